package iga.engine.coefficient;

import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import java.util.List;
import java.util.Locale;

/** The part that a coefficient plays in the operator, and the values that it may therefore take. */
public enum Role {
    DIFFUSION,
    POTENTIAL,
    DENSITY,
    /** In a beam or plate, this takes the place of the diffusion. */
    RIGIDITY,
    /** In buckling, this takes the place of the density. */
    LOAD,

    /** Any other part, and either sign: an entry off the diagonal, a ratio, or a weight on the faces alone. */
    OTHER;

    /** The part of what weights a derivative of some order, in M or in K. */
    public static Role of(boolean inMass, int order) {
        return inMass ? order == 0 ? DENSITY : LOAD : order == 0 ? POTENTIAL : order == 1 ? DIFFUSION : RIGIDITY;
    }

    /** Whether this weights derivatives in K, so that a mode has a kink where it jumps. */
    public boolean isPrincipal() {
        return this == DIFFUSION || this == RIGIDITY || this == OTHER;
    }

    /** The parts in a problem's equation: those in the places of the diffusion, the potential and the density. */
    public static List<Role> allIn(Problem problem) {
        return switch (problem.equation()) {
            case SECOND_ORDER -> List.of(DIFFUSION, POTENTIAL, DENSITY);
            case BENDING -> List.of(RIGIDITY, POTENTIAL, DENSITY);
            case BUCKLING -> List.of(RIGIDITY, POTENTIAL, LOAD);
        };
    }

    /** The coefficient that plays this part in a problem. */
    public Coefficient in(Problem problem) {
        return switch (this) {
            case DIFFUSION, RIGIDITY -> problem.diffusion();
            case POTENTIAL -> problem.potential();
            case DENSITY, LOAD -> problem.density();
            case OTHER -> throw new IllegalStateException("a scalar model has no such coefficient");
        };
    }

    public boolean allows(double value) {
        return Double.isFinite(value) && (this == POTENTIAL || this == OTHER || value >= 0);
    }

    public IllegalArgumentException refusal(String name, double value, String point) {
        String rule = Double.isFinite(value) ? "must not be negative" : "must be finite";
        return new BadValueException(name + " " + rule + ", got " + value + " at " + point);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
