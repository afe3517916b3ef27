package iga.solvers.elimination;

/**
 * What one step of inverse iteration found.
 *
 * @param value the Rayleigh quotient of the new vector
 * @param index the index of the eigenvalue next to the shift, by the inertia; -1 if the step broke down
 * @param distance one over the growth of the vector: about how far the shift was from that eigenvalue
 * @param rounding how far the rounding errors of the factorisation moved that eigenvalue
 * @param cancellation by what factor the terms of the quotient cancelled, which magnifies its own rounding
 */
public record RayleighEstimate(double value, int index, double distance, double rounding, double cancellation) {
    public static final RayleighEstimate NONE =
            new RayleighEstimate(Double.NaN, -1, Double.NaN, Double.NaN, Double.NaN);

    /** Covers the sum over all other eigenvectors, whose shares of the random start vary. */
    private static final double DISTANCE_SAFETY = 30;

    /** The same for rounding, of which only the effect along the eigenvector is seen, and that may be small by chance. */
    private static final double ROUNDING_SAFETY = 1e4;

    /** Covers the size of the start vector's entries, up to 1.5, and a gap that is itself only estimated. */
    private static final double INDEX_SAFETY = 8;

    /** An eigenvalue lies within sqrt(unknowns) distances of the shift; if no other can, the inertia gives its index. */
    public boolean identifies(int wantedIndex, double gap, int unknowns) {
        return index == wantedIndex && INDEX_SAFETY * Math.sqrt(unknowns) * distance < gap;
    }

    /**
     * An estimate, on the safe side, of the error of the value. The distance and the rounding both disturb the vector
     * in first order, and so its quotient in second order.
     */
    public double error(double gap) {
        return DISTANCE_SAFETY * distance * (distance / gap) + ROUNDING_SAFETY * rounding * (rounding / gap);
    }
}
