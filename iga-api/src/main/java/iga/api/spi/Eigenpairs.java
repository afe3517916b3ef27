package iga.api.spi;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** Consecutive eigenvalues of a pencil, perhaps with their vectors and residuals. Indices are the pencil's own. */
public final class Eigenpairs {
    private final int first;
    private final double[] values;
    private final List<double[]> vectors;
    private final double[] residuals;
    private final OptionalInt iterations;

    private Eigenpairs(int first, double[] values, List<double[]> vectors, double[] residuals, OptionalInt iterations) {
        this.first = first;
        this.values = values;
        this.vectors = vectors;
        this.residuals = residuals;
        this.iterations = iterations;
    }

    /**
     * {@return eigenvalues without vectors}
     *
     * @param first the index of the first
     * @param values finite and ascending
     * @throws ComputationException if they are not
     */
    public static Eigenpairs of(int first, double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j])) {
                throw new ComputationException("eigenvalue " + (first + j + 1) + " came out as " + values[j]);
            }
            if (j > 0 && values[j] < values[j - 1]) {
                throw new ComputationException(
                        "eigenvalues must ascend, got " + values[j - 1] + " before " + values[j]);
            }
        }
        return new Eigenpairs(first, values.clone(), List.of(), new double[0], OptionalInt.empty());
    }

    /**
     * {@return these eigenvalues with their vectors}
     *
     * @param vectors one for each value, M-orthonormal; they are not copied, so do not change them afterwards
     * @param residuals one for each value: the 2-norm of K x - &lambda; M x over that of M x
     * @throws ComputationException if one is missing or not finite
     */
    public Eigenpairs withVectors(List<double[]> vectors, double[] residuals) {
        if (vectors.size() != values.length || residuals.length != values.length) {
            throw new ComputationException(values.length + " eigenvalues need as many vectors and residuals, got "
                    + vectors.size() + " and " + residuals.length);
        }
        for (int j = 0; j < values.length; j++) {
            boolean finite = Double.isFinite(residuals[j]);
            for (double entry : vectors.get(j)) {
                finite &= Double.isFinite(entry);
            }
            if (!finite) {
                throw new ComputationException("eigenvector " + (first + j + 1) + " or its residual is not finite");
            }
        }
        return new Eigenpairs(first, values, List.copyOf(vectors), residuals.clone(), iterations);
    }

    /**
     * {@return these eigenpairs with the count of an iterative solver, which results then report}
     *
     * @param iterations how many it took
     */
    public Eigenpairs withIterations(int iterations) {
        return new Eigenpairs(first, values, vectors, residuals, OptionalInt.of(iterations));
    }

    /** {@return how many iterations it took, if the solver said} */
    public OptionalInt iterations() {
        return iterations;
    }

    /** {@return the lowest index held} */
    public int first() {
        return first;
    }

    /** {@return how many eigenvalues are held} */
    public int count() {
        return values.length;
    }

    /** {@return whether vectors and residuals are held} */
    public boolean hasVectors() {
        return !vectors.isEmpty();
    }

    /**
     * {@return an eigenvalue}
     *
     * @param index from {@link #first} on
     */
    public double value(int index) {
        return values[Objects.checkIndex(index - first, values.length)];
    }

    /**
     * {@return a copy of an eigenvector}
     *
     * @param index from {@link #first} on
     */
    public double[] vector(int index) {
        return vectors.get(index - first).clone();
    }

    /**
     * {@return the 2-norm of K x - &lambda; M x over that of M x}
     *
     * @param index from {@link #first} on
     */
    public double residual(int index) {
        return residuals[Objects.checkIndex(index - first, residuals.length)];
    }
}
