package iga.api.spi;

/** Which eigenpairs of a pencil are wanted: a range of indices, counted from 0 in ascending order. */
public final class EigenRequest {
    private final int first;
    private final int count;
    private final boolean vectors;
    private final Parameters parameters;
    private final Workers workers;

    private EigenRequest(int first, int count, boolean vectors, Parameters parameters, Workers workers) {
        this.first = first;
        this.count = count;
        this.vectors = vectors;
        this.parameters = parameters;
        this.workers = workers;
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
        return new EigenRequest(first, count, false, Parameters.none(), Workers.of(1));
    }

    /** {@return this request with the vectors wanted too} */
    public EigenRequest withVectors() {
        return new EigenRequest(first, count, true, parameters, workers);
    }

    /**
     * {@return this request with values for the solver's parameters}
     *
     * @param parameters the values
     */
    public EigenRequest withParameters(Parameters parameters) {
        return new EigenRequest(first, count, vectors, parameters, workers);
    }

    /**
     * {@return this request with other workers}
     *
     * @param workers the threads and the progress listener
     */
    public EigenRequest withWorkers(Workers workers) {
        return new EigenRequest(first, count, vectors, parameters, workers);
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
