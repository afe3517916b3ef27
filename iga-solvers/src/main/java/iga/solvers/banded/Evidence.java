package iga.solvers.banded;

/**
 * What one step of inverse iteration found.
 *
 * @param value the Rayleigh quotient of the new vector
 * @param index the index of the eigenvalue next to the shift, by the inertia; -1 if the step broke down
 * @param distance one over the growth of the vector: about how far the shift was from that eigenvalue
 * @param rounding how far the rounding errors of the factorisation moved that eigenvalue
 * @param cancellation by what factor the terms of the quotient cancelled, which magnifies its own rounding
 */
record Evidence(double value, int index, double distance, double rounding, double cancellation) {
    static final Evidence NONE = new Evidence(Double.NaN, -1, Double.NaN, Double.NaN, Double.NaN);

    /**
     * An estimate, on the safe side, of the error of the value. Both disturbances are of first order in the vector
     * and so of second order in its quotient; the factors cover the sum over all other eigenvectors.
     */
    double error(double gap) {
        return 30 * distance * (distance / gap) + 1e4 * rounding * (rounding / gap);
    }
}
