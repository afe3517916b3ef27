package iga.coupled;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mesh and the degree that a tolerance chooses for a problem that does not separate. */
class HpToleranceTest {
    /** Solves for the lowest modes, and holds each true error under its estimate and that under the tolerance. */
    private static Spectrum assertHonest(Problem problem, double tolerance, double... exact) {
        Spectrum spectrum = Iga.solve(problem, Method.defaults().withTolerance(tolerance), Modes.lowest(exact.length));
        for (int mode = 1; mode <= exact.length; mode++) {
            double estimate = spectrum.errorEstimate(mode).orElseThrow();
            double size = exact[mode - 1] == 0 ? exact[mode] / 100 : Math.abs(exact[mode - 1]);
            assertTrue(estimate <= tolerance, "estimate " + estimate);
            assertEquals(exact[mode - 1], spectrum.eigenvalue(mode), estimate * size, "mode " + mode);
        }
        return spectrum;
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1e-5", "0.3, -0.7, 1e-3", "-1.234, 0.01, 1e-1"})
    void findsHydrogenInAPlaneWhereverItsNucleusIs(double a, double b, double tolerance) {
        Problem atom = Problem.on(Interval.of(-10, 10), Interval.of(-10, 10))
                .withDiffusion(Coefficient.constant(0.5))
                .withPotential(Coefficient.of((x, y, z) -> -1 / Math.hypot(x - a, y - b)));
        assertHonest(atom, tolerance, -2);
    }

    @ParameterizedTest
    @CsvSource({"1e-2", "1e-7"})
    void findsATurnedOscillatorInABoxFarWiderThanItsModes(double tolerance) {
        Problem oscillator = Problem.on(Interval.of(-9, 9), Interval.of(-9, 9))
                .withPotential(Coefficient.of((x, y, z) -> x * x + y * y + x * y));
        double slow = Math.sqrt(0.5);
        double fast = Math.sqrt(1.5);
        assertHonest(oscillator, tolerance, slow + fast, 3 * slow + fast, slow + 3 * fast);
    }

    /** The eigenvalue is the square of the first zero of the Bessel function of order pi / angle, from mpmath. */
    @ParameterizedTest
    @CsvSource({"1.5, 1e-9, 11.3947472785787", "1.75, 1e-4, 10.5134484243227"})
    void gradesTowardsTheTipOfASector(double halfTurns, double tolerance, double exact) {
        assertHonest(Problem.on(Domain.sector(1, halfTurns * Math.PI)), tolerance, exact);
    }

    private static Problem checkerboard(double contrast) {
        return Problem.on(Interval.of(-1, 1), Interval.of(-1, 1))
                .withBoundary(Boundary.neumann())
                .withDiffusion(Coefficient.of((x, y, z) -> x * y > 0 ? contrast : 1));
    }

    /** No corner of the domain tells of this singularity. The values are from graded elements of degree 7 in SciPy. */
    @ParameterizedTest
    @CsvSource({"1e-2", "1e-6"})
    void gradesTowardsAPointWhereFourMaterialsMeet(double tolerance) {
        assertHonest(checkerboard(2), tolerance, 0, 3.317548766, 3.366324161, 6.186389560);
    }

    /** The fourth mode goes like r^0.127, so an element of width 1e-12 still holds a thousandth of its energy. */
    @Test
    void saysWhenNoGradingCanReachTheTolerance() {
        Method method = Method.defaults().withTolerance(1e-4);
        ToleranceException shortfall =
                assertThrows(ToleranceException.class, () -> Iga.solve(checkerboard(100), method, Modes.lowest(4)));
        assertTrue(shortfall.getMessage().contains("too singular"), shortfall.getMessage());
    }

    @Test
    void namesALooserToleranceWhenTheFirstMeshWouldBeTooLarge() {
        Interval side = Interval.of(-14, 14);
        Problem atom = Problem.on(side, side, side)
                .withPotential(Coefficient.of((x, y, z) -> -2 / Math.sqrt(x * x + y * y + z * z)));
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> Iga.solve(atom, Method.defaults().withTolerance(1e-11), Modes.lowest(1)))
                .getMessage();
        assertTrue(message.contains("try tolerance 1e-"), message);
    }

    @Test
    void namesALooserToleranceForAPolygonOfAThousandCorners() {
        double[][] vertices = new double[1000][];
        for (int i = 0; i < vertices.length; i++) {
            double angle = 2 * Math.PI * i / vertices.length;
            vertices[i] = new double[] {Math.cos(angle), Math.sin(angle)};
        }
        Problem polygon = Problem.on(Domain.polygon(vertices));
        Method method = Method.defaults().withTolerance(1e-8);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Iga.solve(polygon, method, Modes.lowest(10)))
                .getMessage();
        assertTrue(message.contains("try tolerance 1e-"), message);
    }

    @Test
    void refinesEachAxisOnlyAsFarAsItNeeds() {
        Problem strip = Problem.on(
                Domain.polygon(new double[] {0, 0}, new double[] {40, 0}, new double[] {40, 1}, new double[] {0, 1}));
        double[] exact = new double[20];
        for (int k = 1; k <= exact.length; k++) {
            exact[k - 1] = Math.PI * Math.PI * (1 + k * k / 1600.0);
        }
        Spectrum spectrum = assertHonest(strip, 1e-8, exact);
        assertTrue(spectrum.unknowns() < 1500, spectrum.unknowns() + " unknowns");
    }
}
