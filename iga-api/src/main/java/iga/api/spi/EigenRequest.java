package iga.api.spi;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Which eigenpairs of a pencil are wanted: a range of indices, counted from 0 in ascending order. */
public final class EigenRequest {
    private final int first;
    private final int count;
    private final boolean vectors;
    private final Parameters parameters;
    private final Workers workers;
    private final @Nullable Eigenpairs estimates;
    private final double tolerance;
    private final List<double[]> startingVectors;

    private EigenRequest(
            int first,
            int count,
            boolean vectors,
            Parameters parameters,
            Workers workers,
            @Nullable Eigenpairs estimates,
            double tolerance,
            List<double[]> startingVectors) {
        this.first = first;
        this.count = count;
        this.vectors = vectors;
        this.parameters = parameters;
        this.workers = workers;
        this.estimates = estimates;
        this.tolerance = tolerance;
        this.startingVectors = startingVectors;
    }

    /**
     * {@return a request for eigenvalues alone, with no parameters, on one thread}
     *
     * @param first the lowest index wanted
     * @param count how many, at least 1
     */
    public static EigenRequest of(int first, int count) {
        if (first < 0 || count < 1) {
            throw new IllegalArgumentException(
                    "a request needs a first index of at least 0 and a count of at least 1, got " + first + " and "
                            + count);
        }
        return new EigenRequest(first, count, false, Parameters.none(), Workers.of(1), null, 0, List.of());
    }

    /** {@return this request with the vectors wanted too} */
    public EigenRequest withVectors() {
        return new EigenRequest(first, count, true, parameters, workers, estimates, tolerance, startingVectors);
    }

    /**
     * {@return this request with values for the solver's parameters}
     *
     * @param parameters the values
     */
    public EigenRequest withParameters(Parameters parameters) {
        return new EigenRequest(first, count, vectors, parameters, workers, estimates, tolerance, startingVectors);
    }

    /**
     * {@return this request with other workers}
     *
     * @param workers the threads and the progress listener
     */
    public EigenRequest withWorkers(Workers workers) {
        return new EigenRequest(first, count, vectors, parameters, workers, estimates, tolerance, startingVectors);
    }

    /**
     * {@return this request with approximate eigenvalues, such as those of a coarser mesh}
     *
     * @param estimates for any indices
     */
    public EigenRequest withEstimates(Eigenpairs estimates) {
        return new EigenRequest(first, count, vectors, parameters, workers, estimates, tolerance, startingVectors);
    }

    /**
     * {@return this request with an error allowed in the eigenvalues, so that an iterative solver may stop early}
     *
     * @param tolerance relative to each eigenvalue, below 1; 0 asks for all the digits that rounding leaves
     */
    public EigenRequest withTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException(
                    "a request's tolerance must be at least 0 and below 1, got " + tolerance);
        }
        return new EigenRequest(first, count, vectors, parameters, workers, estimates, tolerance, startingVectors);
    }

    /**
     * {@return this request with approximate eigenvectors, such as those of a coarser mesh}
     *
     * @param startingVectors of the pencil's size, for the indices from {@link #first} on; they are not copied, so do
     *     not change them afterwards
     */
    public EigenRequest withStartingVectors(List<double[]> startingVectors) {
        return new EigenRequest(
                first, count, vectors, parameters, workers, estimates, tolerance, List.copyOf(startingVectors));
    }

    /**
     * {@return the error allowed in each eigenvalue, relative to it; 0, the default, allows only rounding} The error of
     * a vector may be about the square root of this.
     */
    public double tolerance() {
        return tolerance;
    }

    /**
     * {@return copies of approximate eigenvectors for the indices from {@link #first} on: any number, by default none}
     * A solver may ignore them. They need not be orthonormal, and an eigenvector may be missing from their span.
     */
    public List<double[]> startingVectors() {
        double[][] copies = new double[startingVectors.size()][];
        for (int j = 0; j < copies.length; j++) {
            copies[j] = startingVectors.get(j).clone();
        }
        return List.of(copies);
    }

    /**
     * {@return an approximation of an eigenvalue, if one is known} It may save a solver time, and may be far off.
     *
     * @param index any index
     */
    public OptionalDouble estimate(int index) {
        return estimates != null && index >= estimates.first() && index - estimates.first() < estimates.count()
                ? OptionalDouble.of(estimates.value(index))
                : OptionalDouble.empty();
    }

    /** {@return the lowest index wanted} */
    public int first() {
        return first;
    }

    /** {@return how many eigenpairs are wanted} */
    public int count() {
        return count;
    }

    /** {@return whether the vectors are wanted} */
    public boolean vectors() {
        return vectors;
    }

    /** {@return values for the solver's parameters} */
    public Parameters parameters() {
        return parameters;
    }

    /** {@return the threads to use, and where to report progress} */
    public Workers workers() {
        return workers;
    }
}
