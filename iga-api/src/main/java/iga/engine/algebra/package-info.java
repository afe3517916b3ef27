/** Tensors, band matrices and small eigenproblems, with no knowledge of splines or equations. */
@NullMarked
package iga.engine.algebra;

import org.jspecify.annotations.NullMarked;
