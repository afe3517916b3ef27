package iga.equation;

import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertLowest;
import static iga.equation.Spectra.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Equation;
import iga.cli.Run;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteklovTest {
    private static final Equation STEKLOV = Plugins.installed().find(Equation.class, "steklov");

    @Test
    void theDiskHasTheWholeNumbers() {
        assertLowest(Problem.on(Domain.disk(1)).withEquation(STEKLOV), 0, 1, 1, 2, 2, 3, 3);
    }

    /** The roots of the frequency equations of Girouard and Polterovich, and 1 for the mode x y. */
    @Test
    void theSquareHasItsClosedForms() {
        Problem square = Problem.on(Interval.of(-1, 1), Interval.of(-1, 1)).withEquation(STEKLOV);
        Spectrum spectrum =
                assertLowest(square, 0, 0.68825274233627, 0.68825274233627, 1, 2.3236377534317, 2.3236377534317);
        // The square of x y has the integral 8 / 3 over the four sides.
        assertEquals(
                0.5 * 0.4 / Math.sqrt(8.0 / 3),
                Math.abs(spectrum.eigenfunction(4).at(0.5, 0.4)),
                1e-7);
    }

    @Test
    void aTankSloshesInManyModes() {
        Problem tank = Problem.on(Interval.of(0, 1), Interval.of(0, 0.5))
                .withEquation(STEKLOV)
                .withBoundary(Boundary.neumann())
                .withBoundary(Face.Y1, Boundary.named("steklov"));
        assertLowest(
                tank,
                IntStream.range(0, 12)
                        .mapToDouble(k -> k * Math.PI * Math.tanh(k * Math.PI / 2))
                        .toArray());
    }

    /** The flux of a mode cos(k pi x) sinh(2 k pi y) on the top is 2 k pi coth(2 k pi) times its value; that of y is 1. */
    @Test
    void theCoefficientsAndTheOtherConditionsCount() {
        Problem tank = SQUARE.withEquation(STEKLOV)
                .withDiffusion(Coefficient.matrix(new double[] {4, 0}, new double[] {0, 1}))
                .withDensity(Coefficient.constant(2))
                .withBoundary(Boundary.neumann())
                .withBoundary(Face.Y0, Boundary.dirichlet())
                .withBoundary(Face.Y1, Boundary.named("steklov"));
        assertLowest(tank, 0.5, Math.PI / Math.tanh(2 * Math.PI), 2 * Math.PI / Math.tanh(4 * Math.PI));
    }

    @Test
    void onlyTheUnknownsOnTheFacesHaveEigenvalues() {
        Method bilinear = Method.defaults().withDegree(1).withElements(3);
        Spectrum all = Iga.solve(SQUARE.withEquation(STEKLOV), bilinear, Modes.all());
        assertEquals(16, all.unknowns());
        assertEquals(12, all.count());
        assertEquals(
                12,
                Iga.solve(SQUARE.withEquation(STEKLOV), bilinear, Modes.below(1e3))
                        .count());
        assertEquals(Double.POSITIVE_INFINITY, all.lambdaMax());
        assertTrue(all.criticalTimeStep().isEmpty());
        assertRefused(
                "only 12 unknowns with mass",
                () -> Iga.solve(SQUARE.withEquation(STEKLOV), bilinear, Modes.lowest(13)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --boundary neumann                  | which no face of this domain has
            solve --boundary clamped                  | clamped belongs to equation bending or buckling
            solve --boundary steklov:2                | steklov takes no value
            solve --rigidity 2                        | equation steklov has diffusion, potential and density
            solve --solver lobpcg                     | singular M
            solve --potential -30                     | no lowest eigenvalue
            solve --domain 0:inf                      | equation steklov needs a finite one
            solve --elements 12 --penalty knot-mass   | needs one scalar field with its mass inside
            solve --elements 4 --mass lumped          | needs one scalar field with its mass inside
            solve --elements 4 --basis outlier-free   | not known for equation steklov
            wave --elements 4 --time 1 --initial x    | a wave needs the second-order equation
            """)
    void whatHasNoMeaningIsRefused(String words, String reason, @TempDir Path folder) {
        Run.of(folder, (words + " --equation steklov --dim 2").split(" ", -1)).refused(reason);
    }
}
