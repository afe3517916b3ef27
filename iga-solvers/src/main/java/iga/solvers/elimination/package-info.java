/**
 * Gaussian elimination of a band matrix K - s M without pivoting, and what it yields: the number of eigenvalues below s
 * and the determinant ({@code Inertia}), or a step of inverse iteration ({@code InverseStep}).
 *
 * <p>There are four kernels. In doubles, {@code RowKernel} takes one shift s, and {@code LaneCount} takes many, one in
 * each SIMD lane. {@code PreciseFactor} and {@code PreciseLaneCount} do the same in 32 digits, for
 * {@code PreciseBisection} and for eigenvectors.
 */
@NullMarked
package iga.solvers.elimination;

import org.jspecify.annotations.NullMarked;
