package iga.coupled;

import static iga.coupled.Shapes.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several tests hide a separable problem in a general function, and hold the result against the Kronecker road's. */
class CoupledBoxTest {
    private static final Interval UNIT = Interval.of(0, 1);
    private static final Problem SQUARE = Problem.on(UNIT, UNIT).withPotential(Coefficient.of((x, y, z) -> 50 * x * y));
    private static final Method PLAIN =
            Method.defaults().withQuadrature("gauss").withPenalty("none");

    private static final Problem SEPARABLE = Problem.on(UNIT, Interval.of(-1, 1), Interval.of(0, 1.5))
            .withBoundary(Face.X1, Boundary.robin(-2))
            .withBoundary(Face.Y0, Boundary.periodic())
            .withBoundary(Face.Y1, Boundary.periodic())
            .withBoundary(Face.Z0, Boundary.neumann())
            .withDiffusion(Coefficient.constant(2))
            .withDensity(Coefficient.constant(3))
            .withPotential(Coefficient.along(0, x -> -40 * x).plus(Coefficient.along(2, z -> 9 * z * z)));

    private static Coefficient hidden(Coefficient coefficient) {
        return Coefficient.of(coefficient::at);
    }

    private static Problem oscillator(Interval... axes) {
        return Problem.on(axes).withPotential(Coefficient.of((x, y, z) -> (1 + x * x) * (1 + y * y) * (1 + z * z)));
    }

    @Test
    void matchesIxaru() {
        // As printed in the tests of Matslise 2D.
        double[] published = {3.1959181, 5.5267439, 5.5267439, 7.5578033, 8.0312723, 8.4445814, 9.9280611, 9.9280611};
        Interval side = Interval.of(-5.5, 5.5);
        Spectrum spectrum = Iga.solve(oscillator(side, side), Method.defaults(), Modes.lowest(8));
        assertArrayEquals(published, spectrum.eigenvalues(), 5e-8);
    }

    @Test
    void matchesArpackAndFindsEveryCopy() {
        // The first and the tenth are from SciPy's eigsh on the same space.
        Interval side = Interval.of(-5, 5);
        Spectrum spectrum = Iga.solve(oscillator(side, side, side), PLAIN.withElements(24), Modes.lowest(10));
        assertEquals(4.5686750949124, spectrum.eigenvalue(1), 1e-13);
        for (int mode = 8; mode <= 10; mode++) {
            assertEquals(10.412425317218, spectrum.eigenvalue(mode), 1e-12);
        }
        assertTrue(spectrum.iterations().orElseThrow() <= 25);
    }

    @Test
    void highDegreeNeedsNoMoreIterations() {
        Interval side = Interval.of(-5, 5);
        Spectrum spectrum = Iga.solve(
                oscillator(side, side, side),
                PLAIN.withDegree(7).withElements(5).withSolver("lobpcg"),
                Modes.lowest(1));
        assertTrue(
                spectrum.iterations().orElseThrow() <= 40, spectrum.iterations().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "bspline, gauss, 3",
        "bspline, optimal, 3",
        "bspline:continuity=1, gauss:points=6, 3",
        "lagrange, lobatto, 2",
        "outlier-free, gauss, 3",
        "bspline, gauss, 1"
    })
    void agreesWithTheKroneckerRoad(String basis, String rule, int degree) {
        Method method =
                PLAIN.withBasis(basis).withQuadrature(rule).withDegree(degree).withElements(4, 5, 6);
        Spectrum expected = Iga.solve(SEPARABLE, method, Modes.lowest(9));
        assertTrue(expected.eigenvalue(1) < 0);
        List<Problem> disguises = basis.equals("outlier-free")
                ? List.of(SEPARABLE.withPotential(hidden(SEPARABLE.potential())))
                : List.of(
                        SEPARABLE.withPotential(hidden(SEPARABLE.potential())),
                        SEPARABLE.withDensity(hidden(SEPARABLE.density())),
                        SEPARABLE.withDiffusion(hidden(SEPARABLE.diffusion())));
        for (Problem problem : disguises) {
            Spectrum spectrum = Iga.solve(problem, method, Modes.lowest(9));
            assertEquals("lanczos", spectrum.method().solver().name());
            assertArrayEquals(expected.eigenvalues(), spectrum.eigenvalues(), 1e-12);
            assertEquals(expected.lambdaMax(), spectrum.lambdaMax(), 1e-9 * expected.lambdaMax());
        }
    }

    @Test
    void variableDiffusionAndDensityMatchAClosedForm() {
        // With w = exp(2 x + 4 y) for both, u = exp(-x - 2 y) v turns the problem into -lap v + 5 v = lambda v.
        Coefficient weight = Coefficient.of((x, y, z) -> Math.exp(2 * x + 4 * y));
        Problem problem = Problem.on(UNIT, UNIT).withDiffusion(weight).withDensity(weight);
        Spectrum spectrum = Iga.solve(problem, PLAIN.withDegree(7).withElements(24), Modes.lowest(3));
        double unit = Math.PI * Math.PI;
        assertClose(new double[] {2 * unit + 5, 5 * unit + 5, 5 * unit + 5}, spectrum.eigenvalues(), 1e-13);
        Eigenfunction mode = spectrum.eigenfunction(1);
        double expected = 2 * Math.exp(-1.5) * Math.sin(0.3 * Math.PI) * Math.sin(0.6 * Math.PI);
        assertEquals(expected, mode.at(0.3, 0.6), 1e-11);
    }

    /** The preconditioner is exact here, so its shifts land on eigenvalues. */
    @Test
    void aDiffusionThatVariesAlongOneAxisGivesTheRodsEigenvalue() {
        Coefficient layers = Coefficient.along(0, x -> x < 0.26 ? 1 : 10);
        Problem strip = Problem.on(UNIT, UNIT)
                .withDiffusion(layers)
                .withBoundary(Face.Y0, Boundary.neumann())
                .withBoundary(Face.Y1, Boundary.neumann());
        Method method = PLAIN.withElements(4);
        assertEquals(
                Iga.solve(Problem.on(UNIT).withDiffusion(layers), method, Modes.lowest(1))
                        .eigenvalue(1),
                Iga.solve(strip, method, Modes.lowest(1)).eigenvalue(1),
                1e-12);
    }

    @Test
    void streamsTheSameMatricesAsTheKroneckerRoad() {
        Method method = PLAIN.withDegree(2).withElements(7, 6, 2);
        Map<List<Long>, double[]> expected =
                entries(Iga.solve(SEPARABLE, method, Modes.lowest(1)).matrices());
        Problem problem = SEPARABLE.withDiffusion(hidden(SEPARABLE.diffusion()));
        Map<List<Long>, double[]> actual =
                entries(Iga.solve(problem, method, Modes.lowest(1)).matrices());
        assertTrue(expected.keySet().containsAll(actual.keySet()));
        expected.forEach(
                (place, values) -> assertArrayEquals(values, actual.getOrDefault(place, new double[2]), 1e-13));
    }

    private static Map<List<Long>, double[]> entries(Matrices matrices) {
        Map<List<Long>, double[]> entries = new HashMap<>();
        matrices.forEach((row, column, stiffness, mass) ->
                assertNull(entries.put(List.of(row, column), new double[] {stiffness, mass})));
        assertEquals(matrices.entries(), entries.size());
        return entries;
    }

    @Test
    void denseSolversGiveAllModes() {
        Method method = PLAIN.withElements(9);
        Spectrum iterated = Iga.solve(SQUARE, method, Modes.range(3, 8));
        for (String solver : List.of("auto", "ejml", "ojalgo", "commons-math", "lobpcg")) {
            Spectrum all = Iga.solve(SQUARE, method.withSolver(solver), Modes.all());
            assertEquals(100, all.count());
            assertEquals(all.eigenvalue(8), iterated.eigenvalue(8), 1e-11);
            assertEquals(all.eigenvalue(1), iterated.lambdaMin(), 1e-12);
            assertEquals(all.eigenvalue(100), iterated.lambdaMax(), 1e-9 * iterated.lambdaMax());
            assertEquals(
                    all.eigenfunction(4).at(0.3, 0.2), iterated.eigenfunction(4).at(0.3, 0.2), 1e-10);
        }
    }

    @Test
    void bytesDoNotDependOnTheThreads() {
        Problem problem = SEPARABLE.withDiffusion(Coefficient.of((x, y, z) -> 2 + x * y * z));
        Method method = PLAIN.withDegree(2).withElements(12);
        Spectrum alone =
                Iga.solve(problem, method, Modes.lowest(3), Context.defaults().withThreads(1));
        Spectrum together =
                Iga.solve(problem, method, Modes.lowest(3), Context.defaults().withThreads(4));
        assertArrayEquals(alone.eigenvalues(), together.eigenvalues());
        assertEquals(alone.lambdaMax(), together.lambdaMax());
        assertEquals(
                alone.eigenfunction(2).at(0.3, 0.1, 0.7),
                together.eigenfunction(2).at(0.3, 0.1, 0.7));
    }

    @Test
    void resultDoesNotDependOnTheLength() {
        Method method = PLAIN.withElements(10);
        Spectrum expected = Iga.solve(SQUARE, method, Modes.lowest(3));
        for (double length : new double[] {1e-30, 1e-9, 1e6, 1e30}) {
            Problem problem = Problem.on(Interval.of(0, length), Interval.of(0, length))
                    .withPotential(Coefficient.of((x, y, z) -> 50 * x * y / Math.pow(length, 4)));
            Spectrum spectrum = Iga.solve(problem, method, Modes.lowest(3));
            assertEquals(expected.eigenvalue(3), spectrum.eigenvalue(3) * length * length, 1e-12);
            assertEquals(expected.lambdaMax(), spectrum.lambdaMax() * length * length, 1e-6);
        }
    }

    @Test
    void failsLoudlyWhenItDoesNotConverge() {
        Method method = PLAIN.withElements(12).withSolver("lobpcg:iterations=2");
        String message = assertThrows(ComputationException.class, () -> Iga.solve(SQUARE, method, Modes.lowest(3)))
                .getMessage();
        assertTrue(message.contains("did not converge in 2 iterations"), message);
    }

    @Test
    void refusesWhatItCannotDoRight() {
        Method method = Method.defaults().withElements(8);
        assertRefused("penalty scale-free", SQUARE, method.withPenalty("scale-free"));
        assertRefused("order 4", SQUARE, method.withBasis("outlier-free").withDegree(5));
        assertRefused("would lose", SQUARE, method.withQuadrature("optimal").withDegree(7));
        assertRefused("singular", Shapes.example("disk"), method.withQuadrature("lobatto"));
        assertRefused("banded", SQUARE, method.withSolver("banded"));
        assertRefused("lobpcg", Problem.on(UNIT), method.withSolver("lobpcg"));
        assertRefused("dense", SQUARE, method.withElements(100).withSolver("ejml"));
        assertRefused("heap", SQUARE, method.withElements(10_000_000));
        assertRefused("must not be negative", SQUARE.withDensity(Coefficient.of((x, y, z) -> x - y)), method);
        assertRefused("must be finite", SQUARE.withPotential(Coefficient.of((x, y, z) -> Math.log(x - y))), method);
    }

    private static void assertRefused(String cause, Problem problem, Method method) {
        String message = assertThrows(IllegalArgumentException.class, () -> Iga.solve(problem, method, Modes.lowest(2)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void reportsAnIndefiniteMassMatrix() {
        Method method = PLAIN.withElements(12).withDegree(2).withQuadrature("blend:eta=50");
        assertRefused("indefinite", SQUARE, method);
    }
}
