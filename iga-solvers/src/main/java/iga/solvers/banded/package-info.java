/**
 * Spectrum slicing on the band.
 *
 * <p>A guess for each eigenvalue comes from the request, from its neighbours ({@code Prediction}) or from inertia
 * counts ({@code Slicing}). One step of inverse iteration and a Rayleigh quotient turn the guess into a value with an
 * index and an error bound ({@code InverseStep}). The few values that this cannot vouch for, as in a tight cluster, are
 * bisected in 32 digits ({@code PreciseBisection}), and vectors are found in 32 digits too ({@code Eigenvectors}).
 * {@code Eigenvalues} puts these together. The inner loops are {@code RowKernel}, for one shift in registers, and
 * {@code LaneCount}, for many in SIMD lanes.
 */
@NullMarked
package iga.solvers.banded;

import org.jspecify.annotations.NullMarked;
