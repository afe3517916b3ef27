/** Tensors, band matrices and double-double arithmetic, with no knowledge of splines or equations. */
@NullMarked
package iga.engine.algebra;

import org.jspecify.annotations.NullMarked;
