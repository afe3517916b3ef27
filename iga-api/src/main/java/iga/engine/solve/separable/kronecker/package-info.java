/** The eigenvalues of a Kronecker sum, which are all sums of one eigenvalue per axis, in order and never all listed. */
@NullMarked
package iga.engine.solve.separable.kronecker;

import org.jspecify.annotations.NullMarked;
