/**
 * The eigensolver for band matrices. Everything rests on one factorisation, K - s M = L D L' at a shift s. The number of
 * negative pivots in D is the number of eigenvalues below s, which proves an index; this is called a count. The product
 * of the pivots is the determinant, which vanishes at each eigenvalue.
 *
 * <p>Start reading at {@code Eigenvalues}. It runs three methods in turn, each on what the one before left in doubt:
 *
 * <ol>
 *   <li>{@code DeterminantSearch}, for long runs of eigenvalues. It interpolates them from their neighbours
 *       ({@code Prediction}), and corrects and confirms each by determinants ({@code Candidate},
 *       {@code DeterminantModel}). High modes keep their digits in another basis ({@code AlternatingPencil}).
 *   <li>{@code InverseStep}: inverse iteration and a Rayleigh quotient, with an estimate of its error
 *       ({@code RayleighEstimate}). The quotient is formed from sums of squares ({@code CholeskyForms}).
 *   <li>{@code PreciseBisection}: counts in 32 digits, for tight clusters.
 * </ol>
 *
 * <p>Where there is no guess to start from, {@code Slicing} finds one by cutting the real line with counts.
 * {@code Eigenvectors} finds the vectors, in 32 digits.
 *
 * <p>This package decides where to factor. The factorisations themselves, the inverse step and the bisection are in
 * {@code iga.solvers.elimination}.
 */
@NullMarked
package iga.solvers.banded;

import org.jspecify.annotations.NullMarked;
