/**
 * Problems that separate. With K = Kx (x) My + Mx (x) Ky and M = Mx (x) My, the eigenvalues are the sums of those of
 * the axes and the modes are the products of theirs, so neither matrix is ever formed.
 */
@NullMarked
package iga.engine.solve.separable;

import org.jspecify.annotations.NullMarked;
