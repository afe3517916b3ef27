/** The entry point of the {@code iga} command. */
@NullMarked
package iga.cli;

import org.jspecify.annotations.NullMarked;
