/** Reads formulas, geometry files and problem files for a program that embeds iga. */
@NullMarked
package iga.cli.read;

import org.jspecify.annotations.NullMarked;
