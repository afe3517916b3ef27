package iga.api.problem;

import java.util.Locale;

/** The equations that a {@link Problem} can pose. */
public enum EquationKind {
    /** -div(diffusion grad u) + potential u = &lambda; density u: strings, membranes, rooms and quantum wells. */
    SECOND_ORDER,
    /**
     * The vibration of an Euler-Bernoulli beam in 1D, (rigidity u'')'' + potential u = &lambda; density u, or of a
     * Kirchhoff plate in 2D. The potential is the stiffness of an elastic foundation, and &lambda; is the square of the
     * angular frequency.
     */
    BENDING,
    /**
     * The buckling of such a beam, (rigidity u'')'' + potential u = -&lambda; (load u')', or plate. It buckles under
     * &lambda; times the load, which is a compression that is the same in all directions.
     */
    BUCKLING;

    /** {@return {@code second-order}, {@code bending} or {@code buckling}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
