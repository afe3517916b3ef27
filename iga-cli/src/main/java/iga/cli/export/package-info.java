/** Matrices and mode shapes in the formats that other programs read. */
@NullMarked
package iga.cli.export;

import org.jspecify.annotations.NullMarked;
