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
    LOAD;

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
        };
    }

    public boolean allows(double value) {
        return Double.isFinite(value) && (this == POTENTIAL || value >= 0);
    }

    public IllegalArgumentException refusal(String name, double value, String point) {
        String rule = Double.isFinite(value) ? "must not be negative" : "must be finite";
        return new BadValueException(this + " " + name + " " + rule + ", got " + value + " at " + point);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
