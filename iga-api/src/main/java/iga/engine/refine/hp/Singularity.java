package iga.engine.refine.hp;

/**
 * A joint at which the modes are singular.
 *
 * @param rate the error of the elements at the joint goes like their width to this power; at a corner it is twice the
 *     exponent of the modes
 */
record Singularity(double rate, Source source) {
    /** Where a rate comes from. A guess serves to choose a mesh, but not to estimate an error. */
    enum Source {
        DERIVED,
        MEASURED,
        GUESSED
    }

    /** At a singular joint the fine mesh is to divide the error by this. */
    private static final double GAIN = 3;

    boolean known() {
        return source != Source.GUESSED;
    }

    /** What holds where two singularities share a joint. A guess is the worse, since it is then measured. */
    Singularity slower(Singularity other) {
        return !known() || (other.known() && rate < other.rate) ? this : other;
    }

    /** How many times narrower the fine mesh's element at the joint is. */
    double depth() {
        return Math.min(1e3, Math.max(known() ? 2 : 4, Math.pow(GAIN, 1 / rate)));
    }
}
