package iga.cli.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.study.Projection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projections against Fourier and Bessel series. */
class ProjectionTest {
    private static final Problem STRING = Problem.on(Interval.of(0, 1));
    private static final Method FINE = Method.defaults().withDegree(7).withElements(40);

    @ParameterizedTest
    @ValueSource(doubles = {0.3137, 0.5, 0.25 + 1e-6, 0.25625 + 1e-5})
    void aStepHasItsSineSeriesWhereverItLies(double edge) {
        Spectrum modes = Iga.solve(STRING, FINE, Modes.range(2, 5));
        Projection step = Projection.of(modes, Coefficient.along(0, x -> x < edge ? 1 : 0));
        for (int k = 2; k <= 5; k++) {
            double exact = Math.sqrt(2) * (1 - Math.cos(k * Math.PI * edge)) / (k * Math.PI);
            assertEquals(exact, step.integrals()[k - 2], 1e-10);
            assertEquals(exact, step.coefficients()[k - 2], 1e-10);
        }
        assertTrue(step.errorEstimate() < 1e-11);
    }

    /** With the density 1 / x^2 on 1:e the modes are sqrt(2 x) sin(k pi ln x). */
    @Test
    void coefficientsAreWeightedByTheDensity() {
        Problem problem = Problem.on(Interval.of(1, Math.E)).withDensity(x -> 1 / (x * x));
        Coefficient second = Coefficient.along(0, x -> 3 * Math.sqrt(2 * x) * Math.sin(2 * Math.PI * Math.log(x)));
        assertArrayEquals(
                new double[] {0, 3, 0},
                Projection.of(Iga.solve(problem, FINE, Modes.lowest(3)), second).coefficients(),
                1e-10);
    }

    /** A cubic lies in the space, so all the modes give it back, although they are far from orthogonal in L2. */
    @Test
    void theWholeSpectrumReproducesAFunctionOfTheSpace() {
        Spectrum all = Iga.solve(STRING, Method.defaults().withDegree(5).withElements(12), Modes.all());
        double[] amplitudes =
                Projection.of(all, Coefficient.along(0, x -> x * x * (1 - x))).coefficients();
        for (double x : new double[] {0.01, 0.4, 0.97}) {
            double sum = IntStream.range(0, amplitudes.length)
                    .mapToDouble(k -> amplitudes[k] * all.eigenfunction(k + 1).at(x))
                    .sum();
            assertEquals(x * x * (1 - x), sum, 1e-11);
        }
    }

    /** The first mode of the unit disk is J0(j r) / (sqrt(pi) J1(j)), whose integral is 2 sqrt(pi) / j. */
    @Test
    void aUniformLoadOnADiskExcitesOnlyRoundModes() {
        Spectrum disk = Iga.solve(
                Problem.on(Domain.disk(1)), Method.defaults().withDegree(5).withElements(6), Modes.lowest(3));
        assertArrayEquals(
                new double[] {2 * Math.sqrt(Math.PI) / 2.404825557695773, 0, 0},
                Projection.of(disk, Coefficient.constant(1)).integrals(),
                1e-7);
    }

    /** The third mode of the L-shape is sin(pi x) sin(pi y), whose square has the integral 3 / 4. */
    @Test
    void patchesAreSummed() {
        Spectrum shape = Iga.solve(
                Problem.on(Domain.lShape()), Method.defaults().withDegree(5).withElements(6), Modes.range(3, 3));
        Coefficient sines = Coefficient.of((x, y, z) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y));
        assertEquals(Math.sqrt(0.75), Math.abs(Projection.of(shape, sines).coefficients()[0]), 1e-8);
    }

    @Test
    void aFunctionThatIsNotFiniteIsRefused() {
        Spectrum modes = Iga.solve(STRING, FINE, Modes.lowest(1));
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> Projection.of(modes, Coefficient.along(0, x -> Math.log(x - 0.5))))
                .getMessage();
        assertTrue(message.contains("must be finite"), message);
    }

    @Test
    void resultsPrintTheirEigenvalues() {
        Problem square = Problem.on(Interval.of(0, Math.PI), Interval.of(0, Math.PI));
        for (Problem problem : List.of(square, square.withPotential(Coefficient.of((x, y, z) -> 0)))) {
            for (Method method : List.of(
                    Method.defaults().withTolerance(1e-4), Method.defaults().withElements(6))) {
                Spectrum spectrum = Iga.solve(problem, method, Modes.lowest(2));
                assertTrue(
                        spectrum.toString().startsWith("modes 1..2 " + Arrays.toString(spectrum.eigenvalues())),
                        spectrum.toString());
                for (Object part :
                        List.of(spectrum, spectrum.eigenfunction(1), spectrum.matrices(), spectrum.exact())) {
                    assertFalse(part.toString().contains("@"), part.toString());
                }
            }
        }
    }
}
