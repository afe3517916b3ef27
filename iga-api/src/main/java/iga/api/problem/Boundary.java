package iga.api.problem;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The condition on a face. The supports of a beam or plate are {@link #clamped}, {@link #simplySupported}, {@link #free}
 * and {@link #sliding}. Their {@link #kind} is Dirichlet if they hold the deflection, and Neumann if not.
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
    private final double beta;

    /** The name of a support; empty for any other condition. */
    private final String support;

    private Boundary(Kind kind, double beta) {
        this.kind = kind;
        this.beta = beta;
        support = "";
    }

    private Boundary(Kind kind, String support) {
        this.kind = kind;
        this.support = support;
        beta = 0;
    }

    /** {@return u = 0} */
    public static Boundary dirichlet() {
        return new Boundary(Kind.DIRICHLET, 0);
    }

    /** {@return du/dn = 0} */
    public static Boundary neumann() {
        return new Boundary(Kind.NEUMANN, 0);
    }

    /**
     * {@return diffusion du/dn + &beta; u = 0, with n the outward normal}
     *
     * @param beta any finite number
     */
    public static Boundary robin(double beta) {
        if (!Double.isFinite(beta)) {
            throw new IllegalArgumentException("a Robin coefficient must be finite, got " + beta);
        }
        return new Boundary(Kind.ROBIN, beta);
    }

    /** {@return the condition that joins a face to the opposite one, which must be periodic too} */
    public static Boundary periodic() {
        return new Boundary(Kind.PERIODIC, 0);
    }

    /** {@return the support that holds the deflection and the slope} */
    public static Boundary clamped() {
        return new Boundary(Kind.DIRICHLET, "clamped");
    }

    /** {@return the support that holds the deflection, and bears no bending moment} */
    public static Boundary simplySupported() {
        return new Boundary(Kind.DIRICHLET, "simply-supported");
    }

    /** {@return the end or edge that bears no bending moment and no transverse force} */
    public static Boundary free() {
        return new Boundary(Kind.NEUMANN, "free");
    }

    /** {@return the support that holds the slope across the face, and bears no transverse force} */
    public static Boundary sliding() {
        return new Boundary(Kind.NEUMANN, "sliding");
    }

    boolean isSupport() {
        return !support.isEmpty();
    }

    /** {@return the kind of condition} */
    public Kind kind() {
        return kind;
    }

    /** {@return the Robin coefficient; 0 for the other kinds} */
    public double beta() {
        return beta;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Boundary that
                && kind == that.kind
                && Double.compare(beta, that.beta) == 0
                && support.equals(that.support);
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + Double.hashCode(beta) + support.hashCode();
    }

    /** {@return {@code dirichlet}, {@code neumann}, {@code periodic}, {@code robin:BETA} or a support's name} */
    @Override
    public String toString() {
        return isSupport()
                ? support
                : kind == Kind.ROBIN ? "robin:" + beta : kind.name().toLowerCase(Locale.ROOT);
    }
}
