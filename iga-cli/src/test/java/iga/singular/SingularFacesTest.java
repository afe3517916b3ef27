package iga.singular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Singular ends on given meshes, singular faces of problems that do not separate, and the warnings of both. */
class SingularFacesTest {
    /** The first zero of J0, squared (Abramowitz and Stegun). */
    private static final double BESSEL = 5.783185962946785;

    private static final Interval UNIT = Interval.of(0, 1);
    private static final Method MESH = Method.defaults().withElements(40);

    private static void assertWarns(Spectrum spectrum, String words) {
        assertTrue(spectrum.warnings().toString().contains(words), spectrum.warnings()::toString);
    }

    private static void assertRefused(Problem problem, Method method, String words) {
        Exception refusal =
                assertThrows(IllegalArgumentException.class, () -> Iga.solve(problem, method, Modes.lowest(1)));
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }

    @Test
    void aGivenMeshTakesTheBoundedSolution() {
        Problem drum = Problem.on(Interval.of(3, 4)).withDiffusion(x -> 4 - x).withDensity(x -> 4 - x);
        for (Boundary asked : List.of(Boundary.dirichlet(), Boundary.robin(2))) {
            Spectrum spectrum = Iga.solve(drum.withBoundary(Face.X1, asked), MESH, Modes.lowest(1));
            assertEquals(BESSEL, spectrum.eigenvalue(1), 1e-10);
            assertEquals(Boundary.neumann(), spectrum.problem().boundary(Face.X1));
            assertWarns(spectrum, "x = 4.0: " + asked + " cannot hold there");
        }
    }

    /** With 2 / x^2 the modes are x j1(k x), and the first zero of j1 solves tan k = k. */
    @Test
    void aFreeEndIsHeldWhereThePotentialIsAWall() {
        Problem wall = Problem.on(UNIT).withPotential(x -> 2 / (x * x)).withBoundary(Face.X0, Boundary.neumann());
        Spectrum spectrum = Iga.solve(wall, MESH, Modes.lowest(1));
        assertEquals(Math.pow(4.493409457909064, 2), spectrum.eigenvalue(1), 1e-7);
        assertEquals(Boundary.dirichlet(), spectrum.problem().boundary(Face.X0));
    }

    @Test
    void aGivenMeshWarnsOnlyWhereItConvergesSlowly() {
        Problem line = Problem.on(UNIT);
        assertWarns(Iga.solve(line.withPotential(x -> -0.25 / (x * x)), MESH, Modes.lowest(1)), "converge slowly");
        assertWarns(Iga.solve(line.withPotential(Math::log), MESH, Modes.lowest(1)), "converge slowly");
        Problem horn = line.withDiffusion(x -> Math.pow(x, 4)).withDensity(x -> x * x);
        assertWarns(Iga.solve(horn, MESH, Modes.lowest(1)), "continuous spectrum from 2.25");
        assertEquals(
                List.of(),
                Iga.solve(line.withPotential(x -> -1 / x), MESH, Modes.lowest(1))
                        .warnings());
        assertEquals(
                List.of(),
                Iga.solve(line.withPotential(x -> Math.sin(x) / x), MESH, Modes.lowest(1))
                        .warnings());
    }

    @Test
    void anOperatorThatIsUnboundedBelowIsRefusedOnAnyMeshOrDomain() {
        assertRefused(Problem.on(UNIT).withPotential(x -> -1 / (x * x)), MESH, "unbounded below");
        Coefficient falling = Coefficient.of((x, y, z) -> -(1 + y) / (x * x));
        assertRefused(Problem.on(UNIT, UNIT).withPotential(falling), Method.defaults(), "unbounded below");
        Coefficient rim = Coefficient.of((x, y, z) -> -0.26 / Math.pow(3 - Math.hypot(x, y), 2));
        assertRefused(Problem.on(Domain.disk(3)).withPotential(rim), MESH, "unbounded below");
    }

    @Test
    void theAxisOfACylinderIsFreeAtAnyTolerance() {
        Problem cylinder = Problem.on(UNIT, UNIT).withDiffusion(x -> x).withDensity(x -> x);
        for (double tolerance : new double[] {0.1, 1e-8}) {
            Spectrum spectrum = Iga.solve(cylinder, Method.defaults().withTolerance(tolerance), Modes.lowest(1));
            double error = Math.abs(spectrum.eigenvalue(1) / (BESSEL + Math.PI * Math.PI) - 1);
            assertTrue(error <= spectrum.errorEstimate(1).orElseThrow(), "error " + error);
            assertWarns(spectrum, "Friedrichs");
        }
    }

    /** The eigenvalues of -div((1 - r^2) grad u) are n (n + 2) - m^2 for n = m, m + 2, ... */
    @Test
    void aRimWhereTheDiffusionVanishesIsFree() {
        Problem basin = Problem.on(Domain.disk(1)).withDiffusion(Coefficient.of((x, y, z) -> 1 - x * x - y * y));
        Spectrum spectrum = Iga.solve(basin, Method.defaults().withTolerance(1e-5), Modes.lowest(5));
        assertArrayEquals(new double[] {0, 2, 2, 4, 4}, spectrum.eigenvalues(), 4e-5);
        assertWarns(spectrum, "boundary 1: dirichlet cannot hold there");
    }

    @Test
    void aCriticalFaceOfACoupledProblemIsRefusedUnderATolerance() {
        Coefficient critical = Coefficient.of((x, y, z) -> -0.25 / (x * x) + x * y);
        assertRefused(
                Problem.on(UNIT, UNIT).withPotential(critical),
                Method.defaults().withTolerance(1e-2),
                "not smooth at x = 0.0");
    }

    @Test
    void coupledProblemsKeepTheWarningsOfSeparableOnes() {
        Problem square = Problem.on(UNIT, UNIT);
        Problem skin =
                square.withBoundary(Boundary.robin(-200)).withPotential(Coefficient.of((x, y, z) -> 1e-12 * x * y));
        assertWarns(Iga.solve(skin, MESH.withElements(8), Modes.lowest(1)), "binds a mode of depth 0.005");
        Problem layers = square.withDiffusion(x -> x < 0.43 ? 1 : 10);
        Method blended = MESH.withElements(10).withDegree(4).withQuadrature("optimal");
        Spectrum rough = Iga.solve(layers, blended, Modes.lowest(1));
        assertWarns(rough, "not smooth at x = 0.43");
        assertWarns(rough, "quadrature optimal magnifies the error");
        Method broken = MESH.withElements(10).withBreaks(0, 0.43);
        assertEquals(List.of(), Iga.solve(layers, broken, Modes.lowest(1)).warnings());
    }
}
