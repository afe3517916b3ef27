package iga.api.problem;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The condition on a face. */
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

    private Boundary(Kind kind, double beta) {
        this.kind = kind;
        this.beta = beta;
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
        return other instanceof Boundary that && kind == that.kind && Double.compare(beta, that.beta) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + Double.hashCode(beta);
    }

    /** {@return {@code dirichlet}, {@code neumann}, {@code periodic} or {@code robin:BETA}} */
    @Override
    public String toString() {
        return kind == Kind.ROBIN ? "robin:" + beta : kind.name().toLowerCase(Locale.ROOT);
    }
}
