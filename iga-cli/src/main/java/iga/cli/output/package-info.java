/** The console, output files and their formats. */
@NullMarked
package iga.cli.output;

import org.jspecify.annotations.NullMarked;
