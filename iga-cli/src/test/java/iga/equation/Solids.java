package iga.equation;

import iga.api.method.Plugins;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.spi.Equation;
import java.util.Arrays;

/** What the tests of solids share. */
final class Solids {
    private Solids() {}

    static Problem as(String equation, Problem shape) {
        return shape.withEquation(Plugins.installed().find(Equation.class, equation));
    }

    /** A solid of revolution. */
    static Problem revolved(int waves, Problem section) {
        return as("elasticity", section.with("azimuthal", Coefficient.constant(waves)));
    }

    static Problem of(Problem solid, double young, double density) {
        return solid.with("young", Coefficient.constant(young)).with("density", Coefficient.constant(density));
    }

    /** At the default ratio of 0.3, shear waves then have the speed 1, and pressure waves in 3D the speed sqrt(3.5). */
    static Problem unit(Problem solid) {
        return of(solid, 2.6, 1);
    }

    static double[] squares(double... omegas) {
        return Arrays.stream(omegas).map(omega -> omega * omega).toArray();
    }

    static double[] fromHertz(double... frequencies) {
        return squares(Arrays.stream(frequencies).map(f -> 2 * Math.PI * f).toArray());
    }
}
