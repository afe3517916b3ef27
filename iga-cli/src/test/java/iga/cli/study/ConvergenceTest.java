package iga.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.study.Convergence;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    private static final Interval UNIT = Interval.of(0, 1);
    private static final Problem STRING = Problem.on(UNIT);
    private static final Method CUBIC = Method.defaults().withDegree(3);

    private static Convergence study(Problem problem, Method method, Modes modes, int... elements) {
        return Convergence.of(
                problem, IntStream.of(elements).mapToObj(method::withElements).toList(), modes, Context.defaults());
    }

    private static void assertRates(Convergence.Row row, double eigenvalue, double l2, double h1, double slack) {
        assertEquals(eigenvalue, row.eigenvalueError().rate().orElseThrow(), slack);
        assertEquals(l2, row.l2Error().rate().orElseThrow(), slack);
        assertEquals(h1, row.h1Error().rate().orElseThrow(), slack);
    }

    /** The values are those of table 2 in Deng and Calo's paper. */
    @Test
    void errorsAreThePublishedOnes() {
        Convergence study = study(STRING, CUBIC, Modes.lowest(1), 10, 20);
        Convergence.Row coarse = study.rows().get(0);
        assertEquals(1.32e-9, coarse.eigenvalueError().error(), 5e-12);
        assertEquals(9.25e-6, coarse.l2Error().error(), 5e-9);
        assertEquals(5.75e-4, coarse.h1Error().error(), 5e-7);
        assertTrue(coarse.l2Error().rate().isEmpty());
        assertRates(study.rows().get(1), 8, 4, 3, 0.06);
        assertTrue(study.finerSolution().isEmpty());
    }

    @Test
    void ratesHoldForAnyRatioOfMeshesAndRestartWithEachDegree() {
        Method quadratic = CUBIC.withDegree(2);
        List<Method> methods = List.of(quadratic.withElements(12), quadratic.withElements(17), CUBIC.withElements(20));
        List<Convergence.Row> rows = Convergence.of(STRING, methods, Modes.lowest(1), Context.defaults())
                .rows();
        assertRates(rows.get(1), 6, 3, 2, 0.05);
        assertTrue(rows.get(2).h1Error().rate().isEmpty());
    }

    /** With exact integrals, (lambda_h - lambda) + lambda |e|^2 = |grad e|^2 (Strang and Fix), whatever the domain. */
    private static void assertPythagoras(Convergence study, double tolerance) {
        for (Convergence.Row row : study.rows()) {
            double left = row.reference()
                    * (row.eigenvalueError().error() + Math.pow(row.l2Error().error(), 2));
            assertEquals(1, Math.pow(row.h1Error().error(), 2) / left, tolerance, "mode " + row.mode());
        }
    }

    @Test
    void aRangeMayCutAnEigenspaceAtBothEnds() {
        Method plain = CUBIC.withQuadrature("gauss").withPenalty("none");
        // Modes 12 to 17 of the cube share 14 pi^2.
        Convergence cube = study(Problem.on(UNIT, UNIT, UNIT), plain, Modes.range(14, 15), 16, 32);
        assertRates(cube.rows().get(3), 6, 4, 3, 0.2);
        assertPythagoras(cube, 1e-5);
        assertPythagoras(study(STRING.withBoundary(Boundary.periodic()), plain, Modes.range(3, 4), 9), 1e-5);
    }

    @Test
    void aCoupledProblemIsMeasuredAgainstAFinerSolution() {
        Problem square = Problem.on(UNIT, UNIT);
        Method plain = CUBIC.withQuadrature("gauss").withPenalty("none");
        Problem disguised = square.withPotential(Coefficient.of((x, y, z) -> 0));
        Convergence finer = study(disguised, plain, Modes.range(2, 2), 6);
        Convergence.Row exact =
                study(square, plain, Modes.range(2, 2), 6).rows().get(0);
        assertTrue(finer.finerSolution().isPresent());
        assertEquals(
                1,
                finer.rows().get(0).eigenvalueError().error()
                        / exact.eigenvalueError().error(),
                1e-3);
        assertEquals(1, finer.rows().get(0).l2Error().error() / exact.l2Error().error(), 1e-2);
        assertEquals(1, finer.rows().get(0).h1Error().error() / exact.h1Error().error(), 1e-2);
    }

    /** With density 1 / (1 + x)^2 the eigenvalues are 1/4 + (k pi / ln 2)^2. */
    @Test
    void aFinerSolutionStandsInForAnUnknownAnswer() {
        Problem problem = STRING.withDensity(x -> 1 / ((1 + x) * (1 + x)));
        Convergence.Row row = study(problem, CUBIC.withQuadrature("gauss").withPenalty("none"), Modes.lowest(1), 16, 32)
                .rows()
                .get(1);
        assertEquals(0.25 + Math.pow(Math.PI / Math.log(2), 2), row.reference(), 1e-12);
        assertRates(row, 6, 4, 3, 0.15);
    }

    @Test
    void roundingIsMarkedAndHasNoRate() {
        for (Method method : List.of(CUBIC.withDegree(8), CUBIC.withDegree(8).withSolver("ejml"))) {
            for (Convergence.Row row : study(STRING.withBoundary(Boundary.neumann()), method, Modes.lowest(2), 50, 150)
                    .rows()) {
                for (Convergence.Measurement error : List.of(row.eigenvalueError(), row.l2Error(), row.h1Error())) {
                    assertEquals(Convergence.Level.ROUNDING, error.level());
                    assertTrue(error.rate().isEmpty());
                }
            }
        }
    }

    @Test
    void anErrorNearTheReferencesOwnHasNoRate() {
        // Without a break at the jump, no degree converges fast.
        Problem jump = STRING.withDiffusion(x -> x < 1 / Math.PI ? 1 : 10);
        Convergence.Measurement h1 =
                study(jump, CUBIC, Modes.lowest(1), 16, 32).rows().get(1).h1Error();
        assertEquals(Convergence.Level.REFERENCE, h1.level());
        assertTrue(h1.rate().isEmpty());
    }

    @Test
    void allMeansTheModesThatEveryMeshHas() {
        assertEquals(2 * 5, study(STRING, CUBIC, Modes.all(), 4, 8).rows().size());
        assertThrows(IllegalArgumentException.class, () -> study(STRING, CUBIC, Modes.lowest(6), 4, 8));
        assertThrows(IllegalArgumentException.class, () -> study(STRING, CUBIC, Modes.lowest(1)));
    }
}
