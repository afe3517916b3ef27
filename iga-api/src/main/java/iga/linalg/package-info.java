/** Tensors, band matrices and small eigenproblems, with no knowledge of splines or equations. */
@NullMarked
package iga.linalg;

import org.jspecify.annotations.NullMarked;
