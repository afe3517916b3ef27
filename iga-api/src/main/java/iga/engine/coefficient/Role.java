package iga.engine.coefficient;

/** What a coefficient multiplies in the weak form, and the values that it may therefore take. */
public enum Role {
    /** First derivatives in K, as a diffusion or a modulus does. */
    SLOPE_STIFFNESS,

    /** Second derivatives in K, as the rigidity of a beam or plate does. */
    CURVATURE_STIFFNESS,

    /** The values in K. It may have either sign. */
    POTENTIAL,

    /** The values in M. */
    MASS,

    /** First derivatives in M, as the load on a column does. */
    SLOPE_MASS,

    /** Anything else, of either sign: an entry off the diagonal, a ratio, or a weight on the faces alone. */
    OTHER;

    /** The role of what weights a derivative of some order, in M or in K. */
    public static Role of(boolean inMass, int order) {
        if (inMass) {
            return order == 0 ? MASS : SLOPE_MASS;
        }
        return order == 0 ? POTENTIAL : order == 1 ? SLOPE_STIFFNESS : CURVATURE_STIFFNESS;
    }

    /** Whether this may weight derivatives in K, so that a mode has a kink where it jumps. */
    public boolean isPrincipal() {
        return this == SLOPE_STIFFNESS || this == CURVATURE_STIFFNESS || this == OTHER;
    }

    public boolean allows(double value) {
        return Double.isFinite(value) && (this == POTENTIAL || this == OTHER || value >= 0);
    }
}
