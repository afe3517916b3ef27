package iga.coupled;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Quadrature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms whose coefficients are products of functions of one axis take a short cut, which must lose nothing. */
class SeparationTest {
    private static final Interval UNIT = Interval.of(0, 1);
    private static final Problem SQUARE = Problem.on(UNIT, UNIT);

    private static double[] lowest(Problem problem, String solver) {
        Method method = Method.defaults().withDegree(5).withElements(8).withSolver(solver);
        return Iga.solve(problem, method, Modes.lowest(3)).eigenvalues();
    }

    /** A coefficient that no test at a few points tells from a product, but that is none by more than rounding. */
    private static Coefficient spoiled(Coefficient product) {
        return Coefficient.of((x, y, z) -> product.at(x, y, z) * (1 + 2e-13 * Math.sin(1e3 * x * y + 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "lobpcg"})
    void agreesWithThePassOverAllPoints(String solver) {
        Coefficient diffusion = Coefficient.of((x, y, z) -> (1 + x) * Math.exp(y));
        Coefficient potential = Coefficient.of((x, y, z) -> 90 * (x - 0.5) * Math.cos(5 * y));
        Coefficient density = Coefficient.of((x, y, z) -> (2 - x) / (1 + y));
        assertArrayEquals(
                lowest(
                        SQUARE.withDiffusion(spoiled(diffusion))
                                .withPotential(spoiled(potential))
                                .withDensity(spoiled(density)),
                        solver),
                lowest(SQUARE.withDiffusion(diffusion).withPotential(potential).withDensity(density), solver),
                1e-11);
    }

    /** To first order, the lowest eigenvalue moves by the change at the point, times its weight, times the mode's square. */
    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "lobpcg"})
    void seesAChangeAtASingleQuadraturePoint(String solver) {
        Quadrature rule = Quadrature.gaussLegendre(6);
        double at = (4 + rule.nodes()[2]) / 8;
        double weight = rule.weights()[2] / 8;
        Coefficient spike = Coefficient.of((x, y, z) -> Math.hypot(x - at, y - at) < 1e-9 ? 1.01 : 1);
        double shift = 0.01 * Math.pow(2 * weight * Math.pow(Math.sin(Math.PI * at), 2), 2);
        assertEquals(2 * Math.PI * Math.PI + 1 + shift, lowest(SQUARE.withPotential(spike), solver)[0], 1e-4 * shift);
    }

    /** A parallelogram has constant mixed terms. */
    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "lobpcg"})
    void takesMixedTermsBothWaysRound(String solver) {
        Problem skew = Problem.on(Shapes.multilinear(new double[][] {{0, 0}, {2, 0}, {0.7, 1}, {2.7, 1}}));
        assertArrayEquals(
                lowest(skew.withDiffusion(spoiled(Coefficient.constant(1))), solver), lowest(skew, solver), 1e-11);
    }
}
