/** A spectrum, in each format of {@code iga solve}. */
@NullMarked
package iga.cli.report;

import org.jspecify.annotations.NullMarked;
