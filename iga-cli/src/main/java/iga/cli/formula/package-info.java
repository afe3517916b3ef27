/** Arithmetic formulas in x, y and z. */
@NullMarked
package iga.cli.formula;

import org.jspecify.annotations.NullMarked;
