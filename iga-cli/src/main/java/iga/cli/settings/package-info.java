/** Options, and the values that flags and problem files give them. */
@NullMarked
package iga.cli.settings;

import org.jspecify.annotations.NullMarked;
