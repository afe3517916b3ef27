package iga.api.spi;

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

    private EigenRequest(
            int first,
            int count,
            boolean vectors,
            Parameters parameters,
            Workers workers,
            @Nullable Eigenpairs estimates) {
        this.first = first;
        this.count = count;
        this.vectors = vectors;
        this.parameters = parameters;
        this.workers = workers;
        this.estimates = estimates;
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
        return new EigenRequest(first, count, false, Parameters.none(), Workers.of(1), null);
    }

    /** {@return this request with the vectors wanted too} */
    public EigenRequest withVectors() {
        return new EigenRequest(first, count, true, parameters, workers, estimates);
    }

    /**
     * {@return this request with values for the solver's parameters}
     *
     * @param parameters the values
     */
    public EigenRequest withParameters(Parameters parameters) {
        return new EigenRequest(first, count, vectors, parameters, workers, estimates);
    }

    /**
     * {@return this request with other workers}
     *
     * @param workers the threads and the progress listener
     */
    public EigenRequest withWorkers(Workers workers) {
        return new EigenRequest(first, count, vectors, parameters, workers, estimates);
    }

    /**
     * {@return this request with approximate eigenvalues, such as those of a coarser mesh}
     *
     * @param estimates for any indices
     */
    public EigenRequest withEstimates(Eigenpairs estimates) {
        return new EigenRequest(first, count, vectors, parameters, workers, estimates);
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
