package iga.engine.axis;

import iga.api.problem.Boundary;

/** The conditions on a beam or plate. Each cancels two of deflection, slope, moment and shear: the orders 0 to 3. */
public enum Support {
    CLAMPED(Boundary.clamped(), 0, 1),
    SIMPLY_SUPPORTED(Boundary.simplySupported(), 0, 2),
    FREE(Boundary.free(), 2, 3),
    SLIDING(Boundary.sliding(), 1, 3);

    @SuppressWarnings("ImmutableEnumChecker") // a Boundary is immutable
    private final Boundary condition;

    private final int lower;
    private final int higher;

    Support(Boundary condition, int lower, int higher) {
        this.condition = condition;
        this.lower = lower;
        this.higher = higher;
    }

    /** The support on a face. A periodic face has none, and counts as free. */
    public static Support of(Boundary condition) {
        for (Support support : values()) {
            if (support.condition.equals(condition)) {
                return support;
            }
        }
        return FREE;
    }

    public Boundary condition() {
        return condition;
    }

    public boolean cancels(int order) {
        return order == lower || order == higher;
    }

    public boolean holdsDeflection() {
        return cancels(0);
    }

    public boolean holdsSlope() {
        return cancels(1);
    }

    /** Whether a mode continues past a straight face as its own mirror image, with or without a change of sign. */
    public boolean isMirror() {
        return higher - lower == 2;
    }
}
