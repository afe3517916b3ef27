package iga.equation;

import static iga.equation.Solids.revolved;
import static iga.equation.Solids.squares;
import static iga.equation.Solids.unit;
import static iga.equation.Spectra.PI_SQUARED;
import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertLowest;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies of revolution, against the closed forms of cylinders and balls. */
class RevolutionTest {
    /** The first zeros of the Bessel functions J_0, J_1 and J_2. */
    private static final double[] BESSEL = {2.404825557695773, 3.831705970207512, 5.135622301840683};

    /** A quarter of a disk, whose side 1 is the equator of a ball. */
    private static final Problem QUARTER = Problem.on(Domain.sector(1, Math.PI / 2));

    private static final Method HIGH = Method.defaults().withDegree(8).withElements(3);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aCylinderHasTheZerosOfBesselFunctions(int waves) {
        double radial = BESSEL[waves] * BESSEL[waves];
        Problem cylinder = SQUARE.with("azimuthal", Coefficient.constant(waves));
        assertEquals("axis", cylinder.boundary(Face.X0).name());
        assertLowest(cylinder, radial + PI_SQUARED);
    }

    /** The mode sin(k r) / r of a ball of radius 1 has k cot(k) = 1 - beta, so beta = 1 gives k = pi / 2. */
    @Test
    void aRobinFaceIsWeightedByTheRadius() {
        Problem ball = QUARTER.with("azimuthal", Coefficient.constant(0))
                .withBoundary(Boundary.robin(1))
                .withBoundary(1, Boundary.neumann());
        assertLowest(ball, HIGH, 1e-9, PI_SQUARED / 4);
    }

    /** The half section of a cone with a right angle at its tip, cut into patches. The constant is its only zero. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0"})
    void theAxisIsFoundAmongSeveralPatches(int waves, long zeros) {
        Problem cone = Problem.on(Domain.polygon(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1}))
                .withBoundary(Boundary.neumann())
                .with("azimuthal", Coefficient.constant(waves));
        assertEquals(zeros, zeros(cone));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 2", "2, 0"})
    void aFreeCylinderHasItsRigidMotions(int waves, long zeros) {
        assertEquals(zeros, zeros(revolved(waves, SQUARE).withBoundary(Boundary.free())));
    }

    private static long zeros(Problem problem) {
        Spectrum spectrum = Iga.solve(problem, Method.defaults().withDegree(3).withElements(2), Modes.lowest(4));
        return Arrays.stream(spectrum.eigenvalues()).filter(value -> value == 0).count();
    }

    /** Lamb's modes of a free ball that are even about the equator. One of degree n appears for every m up to n. */
    @Test
    void aFreeBallHasLambsModes() {
        assertLowest(halfBall(0), HIGH, 1e-8, squares(0, 2.6462170348717));
        assertLowest(halfBall(1), HIGH, 1e-8, squares(0, 2.5011326204094, 3.5299873006398));
        assertLowest(halfBall(2), HIGH, 1e-8, squares(2.6462170348717));
    }

    private static Problem halfBall(int waves) {
        return unit(revolved(waves, QUARTER)).withBoundary(Boundary.free()).withBoundary(1, Boundary.sliding());
    }

    /** A ball that slides in its socket turns freely, and twists as a free one does. */
    @Test
    void aCurvedFaceSlidesUpToTheAxis() {
        double[] found = Iga.solve(halfBall(1).withBoundary(Boundary.sliding()), HIGH, Modes.lowest(3))
                .eigenvalues();
        double twist = squares(2.5011326204094)[0];
        assertTrue(Arrays.stream(found).anyMatch(value -> Math.abs(value / twist - 1) < 1e-8), Arrays.toString(found));
    }

    /** A thin disk between sliding faces breathes as U = J_1(k r), whose two strains in the plane agree on the axis. */
    @Test
    void theStressOnTheAxisIsItsLimit() {
        Problem disk = unit(revolved(0, Problem.on(Interval.of(0, 1), Interval.of(0, 0.1))))
                .withBoundary(Boundary.sliding());
        Spectrum spectrum = assertLowest(disk, HIGH, 1e-9, 0, BESSEL[2] * BESSEL[2], 3.5 * BESSEL[1] * BESSEL[1]);
        Eigenfunction mode = spectrum.eigenfunction(3);
        double[][] onAxis = {{0}, {0.05}};
        double strain = mode.component(0).gradients(onAxis)[0][0];
        assertEquals(1, mode.output("stress_zz", onAxis)[0] / (5 * strain), 1e-6);
    }
}
