package iga.api.problem;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The condition on a face. The supports of a beam or plate are {@link #clamped}, {@link #simplySupported}, {@link #free}
 * and {@link #sliding}. Their {@link #kind} is Dirichlet if they hold the deflection, and Neumann if not. Any
 * other condition that an equation declares is {@link #named}.
 */
public final class Boundary {
    /** The kinds of condition. */
    public enum Kind {
        /** u = 0. */
        DIRICHLET,
        /** du/dn = 0. */
        NEUMANN,
        /** diffusion du/dn + &beta; u = 0, with n the outward normal. */
        ROBIN,
        /** The face is joined to the opposite one. */
        PERIODIC
    }

    private final Kind kind;
    private final String name;
    private final OptionalDouble number;

    private Boundary(Kind kind, String name, OptionalDouble number) {
        this.kind = kind;
        this.name = name;
        this.number = number;
    }

    /**
     * {@return the condition that an equation has declared under a name} The name of one of the other factories gives
     * that condition. The {@link #kind} of any other says nothing, and is Neumann.
     *
     * @param name such as {@code steklov}
     */
    public static Boundary named(String name) {
        Kind kind = switch (name) {
            case "dirichlet", "clamped", "simply-supported" -> Kind.DIRICHLET;
            case "periodic" -> Kind.PERIODIC;
            default -> Kind.NEUMANN;
        };
        return new Boundary(kind, name, OptionalDouble.empty());
    }

    /**
     * {@return a declared condition that comes with a number}
     *
     * @param name such as {@code robin}
     * @param number any finite number
     */
    public static Boundary named(String name, double number) {
        boolean robin = name.equals("robin");
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(
                    (robin ? "a Robin coefficient" : "the number of " + name) + " must be finite, got " + number);
        }
        return new Boundary(robin ? Kind.ROBIN : Kind.NEUMANN, name, OptionalDouble.of(number));
    }

    /** {@return u = 0} */
    public static Boundary dirichlet() {
        return named("dirichlet");
    }

    /** {@return du/dn = 0} */
    public static Boundary neumann() {
        return named("neumann");
    }

    /**
     * {@return diffusion du/dn + &beta; u = 0, with n the outward normal}
     *
     * @param beta any finite number
     */
    public static Boundary robin(double beta) {
        return named("robin", beta);
    }

    /** {@return the condition that joins a face to the opposite one, which must be periodic too} */
    public static Boundary periodic() {
        return named("periodic");
    }

    /** {@return the support that holds the deflection and the slope} */
    public static Boundary clamped() {
        return named("clamped");
    }

    /** {@return the support that holds the deflection, and bears no bending moment} */
    public static Boundary simplySupported() {
        return named("simply-supported");
    }

    /** {@return the end or edge that bears no bending moment and no transverse force} */
    public static Boundary free() {
        return named("free");
    }

    /** {@return the support that holds the slope across the face, and bears no transverse force} */
    public static Boundary sliding() {
        return named("sliding");
    }

    /** {@return the name, without any number} */
    public String name() {
        return name;
    }

    /** {@return the number that comes with the condition, if one does} */
    public OptionalDouble number() {
        return number;
    }

    /** {@return the kind of condition} */
    public Kind kind() {
        return kind;
    }

    /** {@return the Robin coefficient; 0 for the other kinds} */
    public double beta() {
        return kind == Kind.ROBIN ? number.orElseThrow() : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Boundary that && name.equals(that.name) && number.equals(that.number);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + number.hashCode();
    }

    /** {@return the name, followed by any number as in {@code robin:2.0}} */
    @Override
    public String toString() {
        return number.isPresent() ? name + ":" + number.getAsDouble() : name;
    }
}
