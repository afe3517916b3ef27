package iga.equation;

import static iga.equation.Spectra.assertLowest;
import static iga.equation.Spectra.timesPiSquared;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.form.Declaration;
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
import iga.api.spi.Equation;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vector fields, through {@link LameEquation}. With both constants 1, pressure waves are sqrt(3) times as fast as shear waves. */
class VectorFieldTest {
    private static final Equation LAME = new LameEquation();

    /** Between sliding faces, the gradient of a Neumann mode and the curl of a Dirichlet mode are both modes. */
    @Test
    void aTurnedSquareSlidesAlongItsSides() {
        Domain turned = Domain.polygon(
                new double[] {0, 0}, new double[] {0.8, 0.6}, new double[] {0.2, 1.4}, new double[] {-0.6, 0.8});
        Spectrum spectrum = assertLowest(
                Problem.on(turned).withEquation(LAME).withBoundary(Boundary.sliding()),
                timesPiSquared(2, 3, 3, 5, 5, 6));
        Eigenfunction mode = spectrum.eigenfunction(1);
        assertEquals(2, mode.components());
        // The middle of a side moves along it, with the amplitude of a curl of sines of norm 1.
        double x = mode.component(0).atPosition(0.4, 0.3);
        double y = mode.component(1).atPosition(0.4, 0.3);
        assertEquals(0, 0.8 * y - 0.6 * x, 1e-12);
        assertEquals(Math.sqrt(2), Math.hypot(x, y), 1e-4);
        assertThrows(IllegalStateException.class, () -> mode.atPosition(0.4, 0.3));
    }

    /** The disk turns freely, twists where J_2 vanishes, and breathes where J_1 does. */
    @Test
    void aDiskSlidesAlongItsRim() {
        Problem disk = Problem.on(Domain.disk(1)).withEquation(LAME).withBoundary(Boundary.sliding());
        double[] found = Iga.solve(disk, Method.defaults(), Modes.lowest(16)).eigenvalues();
        assertEquals(0, found[0]);
        assertTrue(found[1] > 1);
        for (double expected : new double[] {Math.pow(5.135622301840683, 2), 3 * Math.pow(3.831705970207512, 2)}) {
            assertEquals(
                    1,
                    Arrays.stream(found)
                            .filter(value -> Math.abs(value / expected - 1) < 1e-8)
                            .count(),
                    Arrays.toString(found));
        }
    }

    /** A plane wave cos(k x) from a free face to a spring has 3 k tan(k) = K. */
    @Test
    void aSpringActsAlongTheNormal() {
        Problem bar = Problem.on(Interval.of(0, 1), Interval.of(0, 0.1))
                .withEquation(LAME)
                .withBoundary(Boundary.sliding())
                .withBoundary(Face.X0, Boundary.free())
                .withBoundary(Face.X1, Boundary.named("spring", 3 * Math.tan(1)));
        assertLowest(bar, 3);
    }

    @Test
    void rigidMotionsAreExactZerosWhateverTheScale() {
        Method coarse = Method.defaults().withDegree(2).withElements(2);
        Problem brick = Problem.on(Interval.of(5, 5.002), Interval.of(0, 1e-3), Interval.of(0, 3e-3))
                .withEquation(LAME)
                .with("shear", Coefficient.constant(8e10))
                .withBoundary(Boundary.free());
        assertEquals(6, zeros(brick, coarse));
        assertEquals(3, zeros(brick.withBoundary(Face.Z0, Boundary.sliding()), coarse));
        assertEquals(3, zeros(brick.withBoundary(Face.Z0, Boundary.named("spring", 1e12)), coarse));
        assertEquals(
                4,
                zeros(
                        brick.withBoundary(Face.Z0, Boundary.periodic()).withBoundary(Face.Z1, Boundary.periodic()),
                        coarse));
        assertEquals(
                3, zeros(Problem.on(Domain.annulus(1, 2)).withEquation(LAME).withBoundary(Boundary.free()), coarse));
    }

    private static long zeros(Problem problem, Method method) {
        return Arrays.stream(Iga.solve(problem, method, Modes.lowest(8)).eigenvalues())
                .filter(value -> value == 0)
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "lobpcg"})
    void aCubeSlidesAlongItsFaces(String solver) {
        Problem cube = Problem.on(Interval.of(0, 1), Interval.of(0, 1), Interval.of(0, 1))
                .withEquation(LAME)
                .withBoundary(Boundary.sliding());
        Method method = Method.defaults().withDegree(4).withElements(3).withSolver(solver);
        assertLowest(cube, method, 1e-5, timesPiSquared(2, 2, 2, 3, 3, 3, 3, 3));
    }

    @Test
    void anEquationSetsTheDefaultToleranceAndNoOther() {
        Declaration solid = Problem.on(Domain.ball(1)).withEquation(LAME).declaration();
        assertEquals(
                1e-4,
                Method.defaults()
                        .withDegree(3)
                        .withDefaultsOf(solid)
                        .tolerance()
                        .orElseThrow());
        assertEquals(
                1e-8,
                Method.defaults()
                        .withTolerance(1e-8)
                        .withDefaultsOf(solid)
                        .tolerance()
                        .orElseThrow());
        assertTrue(Method.defaults()
                .withElements(2)
                .withDefaultsOf(solid)
                .tolerance()
                .isEmpty());
    }
}
