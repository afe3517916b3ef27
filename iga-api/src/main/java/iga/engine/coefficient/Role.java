package iga.engine.coefficient;

import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import java.util.Locale;

/** The part that a coefficient plays in the operator, and the values that it may therefore take. */
public enum Role {
    DIFFUSION,
    POTENTIAL,
    DENSITY;

    /** The coefficient that plays this part in a problem. */
    public Coefficient in(Problem problem) {
        return switch (this) {
            case DIFFUSION -> problem.diffusion();
            case POTENTIAL -> problem.potential();
            case DENSITY -> problem.density();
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
