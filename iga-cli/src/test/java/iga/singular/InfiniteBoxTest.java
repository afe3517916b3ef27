package iga.singular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import org.junit.jupiter.api.Test;

/** Infinite axes in the library. A coefficient given as a field makes a problem coupled, whatever its formula. */
class InfiniteBoxTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Interval LINE = Interval.of(-INF, INF);
    private static final double TOLERANCE = 1e-6;
    private static final Method METHOD = Method.defaults().withTolerance(TOLERANCE);

    private static Problem plane(Coefficient.Field potential) {
        return Problem.on(LINE, LINE).withPotential(Coefficient.of(potential));
    }

    private static void assertEigenvalues(Spectrum spectrum, double... exact) {
        assertEquals(exact.length, spectrum.count());
        for (int mode = 1; mode <= exact.length; mode++) {
            double estimate = spectrum.errorEstimate(mode).orElseThrow();
            assertTrue(estimate <= TOLERANCE);
            assertEquals(exact[mode - 1], spectrum.eigenvalue(mode), estimate * Math.abs(exact[mode - 1]));
        }
    }

    private static void assertRefused(Problem problem, Method method, Modes modes, String words) {
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> Iga.solve(problem, method, modes));
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }

    /** The ground state of -u'' - u / x is x exp(-x / 2) / sqrt(2). */
    @Test
    void aModeOnAHalfLineCanBeReadAnywhere() {
        Problem hydrogen = Problem.on(Interval.of(0, INF)).withPotential(x -> -1 / x);
        Spectrum spectrum = Iga.solve(hydrogen, Method.defaults().withTolerance(1e-10), Modes.lowest(1));
        assertEquals(0, spectrum.continuum().orElseThrow());
        Eigenfunction mode = spectrum.eigenfunction(1);
        for (double x : new double[] {0, 1e-9, 0.3, 2, 30, 1e6}) {
            double decay = Math.exp(-x / 2) / Math.sqrt(2);
            assertEquals(x * decay, mode.at(x), 1e-6);
            assertEquals((1 - x / 2) * decay, mode.gradients(new double[] {x})[0][0], 1e-3, "slope at " + x);
        }
    }

    /** Along its principal axes the bowl has the frequencies sqrt(1/2) and sqrt(3/2). */
    @Test
    void aTiltedBowlIsFoundFarFromTheOrigin() {
        Problem bowl = plane((x, y, z) -> Math.pow(x - 100, 2) + Math.pow(y + 30, 2) + (x - 100) * (y + 30));
        double ground = Math.sqrt(0.5) + Math.sqrt(1.5);
        Spectrum spectrum = Iga.solve(bowl, METHOD, Modes.lowest(3));
        assertEigenvalues(spectrum, ground, ground + Math.sqrt(2), ground + Math.sqrt(6));
        assertTrue(spectrum.continuum().isEmpty());
        assertEquals(
                Math.pow(0.75, 0.125) / Math.sqrt(Math.PI),
                spectrum.eigenfunction(1).at(100, -30),
                1e-4);
        assertEquals(0, spectrum.eigenfunction(1).at(0, 0));
    }

    /** In the coordinates r and z, the oscillator in space has the levels 3, 5, 7 and 7 that are even about the axis. */
    @Test
    void aHalfPlaneMayHaveASingularEdge() {
        Problem oscillator = Problem.on(Interval.of(0, INF), LINE)
                .withDiffusion(r -> r)
                .withDensity(r -> r)
                .withPotential(Coefficient.of((r, z, unused) -> r * (r * r + z * z)));
        assertEigenvalues(Iga.solve(oscillator, METHOD, Modes.lowest(4)), 3, 5, 7, 7);
    }

    /** Along the guide -6 sech^2 binds at -4 and -1, with sech^2 as its ground state. Across it a wave adds pi^2. */
    @Test
    void aWaveguideListsWhatLiesBelowItsThreshold() {
        Problem guide = Problem.on(LINE, Interval.of(0, 1))
                .withPotential(Coefficient.of((x, y, z) -> -6 / Math.pow(Math.cosh(x), 2)));
        double threshold = Math.PI * Math.PI;
        Spectrum spectrum = Iga.solve(guide, METHOD, Modes.atMost(10));
        assertEigenvalues(spectrum, threshold - 4, threshold - 1);
        assertEquals(threshold, spectrum.continuum().orElseThrow(), 1e-9);
        assertTrue(spectrum.warnings().get(0).startsWith("only 2 eigenvalues lie below the continuous spectrum"));
        double value = Math.sqrt(1.5) / Math.pow(Math.cosh(1.5), 2);
        Eigenfunction ground = spectrum.eigenfunction(1);
        assertEquals(value, ground.at(1.5, 0.5), 1e-4);
        assertEquals(-2 * Math.tanh(1.5) * value, ground.gradients(new double[] {1.5}, new double[] {0.5})[0][0], 1e-3);
        assertRefused(guide, METHOD, Modes.lowest(3), "only 2 eigenvalues");
    }

    /** Each edge binds exp(-distance) at -1. Modes that run along one edge make a continuum, and the corner holds one more. */
    @Test
    void aCornerBindsAModeBelowThoseOfItsEdges() {
        Problem quadrant = Problem.on(Interval.of(0, INF), Interval.of(0, INF))
                .withBoundary(Face.X0, Boundary.robin(-1))
                .withBoundary(Face.Y0, Boundary.robin(-1))
                .withPotential(Coefficient.of((x, y, z) -> 1e-13 * Math.exp(-x - y)));
        Spectrum spectrum = Iga.solve(quadrant, METHOD, Modes.lowest(1));
        assertEigenvalues(spectrum, -2);
        assertEquals(-1, spectrum.continuum().orElseThrow(), 1e-9);
    }

    /** The well is -6 sech^2 x, whose tail falls in steps since the formula cancels. */
    @Test
    void aNamedSolverIsObeyedAndRoundingInATailIsNoJump() {
        Problem guide = Problem.on(LINE, Interval.of(0, 1))
                .withPotential(Coefficient.of((x, y, z) -> 6 * (Math.pow(Math.tanh(x), 2) - 1)));
        Spectrum spectrum = Iga.solve(guide, METHOD.withSolver("lanczos"), Modes.lowest(1));
        assertEigenvalues(spectrum, Math.PI * Math.PI - 4);
        assertEquals("lanczos", spectrum.method().solver().name());
        assertRefused(guide, METHOD.withSolver("banded"), Modes.lowest(1), "banded");
    }

    @Test
    void aBarrierHasNoEigenvalues() {
        Spectrum spectrum = Iga.solve(plane((x, y, z) -> 2 + Math.exp(-x * x - y * y)), METHOD, Modes.atMost(1));
        assertEquals(0, spectrum.count());
        assertEquals(2, spectrum.continuum().orElseThrow());
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        Problem henonHeiles = plane((x, y, z) -> x * x + y * y + 0.02 * x * (y * y - x * x / 3));
        assertRefused(henonHeiles, METHOD, Modes.lowest(1), "unbounded below");
        Problem bowl = plane((x, y, z) -> x * x + y * y);
        assertRefused(bowl, METHOD.withElements(10), Modes.lowest(1), "no given mesh can cover it");
        assertRefused(bowl, METHOD, Modes.all(), "infinitely many");
    }
}
