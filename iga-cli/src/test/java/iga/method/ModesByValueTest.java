package iga.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.api.study.Comparison;
import iga.cli.Run;
import iga.cli.read.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --below} and {@code --near}. The disk's eigenvalues are squared zeros of Bessel functions, from SciPy. */
class ModesByValueTest {
    private static final double PI_SQUARED = Math.PI * Math.PI;
    private static final Problem DISK = Problem.on(Domain.disk(1));
    private static final Problem STRING = Problem.on(Interval.of(0, 1));

    @TempDir
    Path folder;

    private Run run(String arguments) {
        return Run.of(folder, (arguments + " --format csv").split(" "));
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void theDiskHasTheBesselZerosBelowAValue() {
        double[] zeros = {
            5.7831859629,
            14.6819706421,
            14.6819706421,
            26.3746164272,
            26.3746164272,
            30.4712623437,
            40.7064658182,
            40.7064658182,
            49.2184563217,
            49.2184563217,
            57.5829409033,
            57.5829409033,
            70.8499989191,
            70.8499989191,
            74.8870067907,
            76.9389283336,
            76.9389283336,
            95.2775725440,
            95.2775725440,
            98.7262724772,
            98.7262724772
        };
        Spectrum spectrum = Iga.solve(DISK, Method.defaults(), Modes.below(100));
        assertArrayEquals(zeros, spectrum.eigenvalues(), 1e-7);
        assertEquals(List.of(), spectrum.warnings());
        assertThrows(IllegalArgumentException.class, () -> spectrum.eigenvalue(zeros.length + 1));
    }

    @Test
    void theDisksNearestModesHaveTheirTrueIndices() {
        Spectrum spectrum = Iga.solve(DISK, Method.defaults(), Modes.near(300, 4));
        assertEquals(66, spectrum.first());
        assertArrayEquals(
                new double[] {297.259680278, 297.259680278, 310.322259868, 310.322259868},
                spectrum.eigenvalues(),
                1e-6);
    }

    /** Closed forms: (k pi)^2 and its square, sums of them, 2k - 1, -(4 - k)^2, -1 / k^2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --domain 0:pi --near 1e6+500 --modes 2                                  | 1000 | 1000000 1002001
            --domain 0:pi --elements 400 --degree 5 --near 2400 --modes 3           | 48   | 2304 2401 2500
            --domain 0:pi,0:pi --below 9                                            | 1    | 2 5 5 8
            --domain 0:pi,0:pi --near 50.4 --modes 3                                | 31   | 50 50 50
            --domain 0:pi --potential -30 --below -20                               | 1    | -29 -26 -21
            --domain 0:pi --near -5 --modes 2                                       | 1    | 1 4
            --domain 0:pi --equation bending --boundary simply-supported --below 90 | 1    | 1 16 81
            --domain 0:pi --equation buckling --boundary simply-supported --near 21 --modes 1 | 5 | 25
            --domain 0:pi,0:pi --equation bending --boundary simply-supported --near 60 --modes 1 | 4 | 64
            --domain -inf:inf --potential x^2 --near 100.5 --modes 2                | 50   | 99 101
            --domain -inf:inf --potential -12*sech(x)^2 --below -2                  | 1    | -9 -4
            --domain -inf:inf --potential -12*sech(x)^2 --near -3.5 --modes 1       | 2    | -4
            --domain 0:inf --potential -2/x --near -0.0025 --modes 1                | 20   | -0.0025
            --frequency --below 1.7                                                 | 1    | 9.8696044011 39.478417604 88.82643961
            --frequency --near 0.77 --modes 1                                       | 2    | 39.478417604
            """)
    void everyKindOfProblemHasThem(String options, int first, String eigenvalues) {
        Run run = run("solve " + options);
        double[] expected = numbers(eigenvalues);
        assertArrayEquals(
                IntStream.range(first, first + expected.length).asDoubleStream().toArray(), run.column("index"));
        assertArrayEquals(
                expected,
                run.column("eigenvalue"),
                1e-8 * Math.abs(expected[0]) + 1e-8 * Math.abs(expected[expected.length - 1]));
    }

    /** Twenty wells give clusters and gaps, which Weyl's law knows nothing of. The whole spectrum is the reference. */
    @Test
    void aChoiceOnAGivenMeshIsThatFromAllItsModes() {
        Problem wells = STRING.withPotential(x -> 1e5 * Math.cos(40 * Math.PI * x));
        for (Problem problem : List.of(wells, Problem.on(Domain.lShape()))) {
            Method method = Method.defaults().withElements(problem.dimension() == 1 ? 200 : 4);
            double[] all = Iga.solve(problem, method, Modes.all()).eigenvalues();
            Random random = new Random(3);
            for (int trial = 0; trial < 12; trial++) {
                int above = trial == 0 ? all.length : random.nextInt(all.length - 1) + 1;
                while (above < all.length - 1 && all[above] - all[above - 1] < 1e-9 * Math.abs(all[above])) {
                    above++;
                }
                double value = trial == 0 ? 2 * all[above - 1] : 0.3 * all[above - 1] + 0.7 * all[above];
                double slack = 1e-9 * Math.abs(value);
                assertArrayEquals(
                        Arrays.copyOf(all, above),
                        Iga.solve(problem, method, Modes.below(value)).eigenvalues(),
                        1e-4 + slack);
                int count = 1 + random.nextInt(30);
                double[] nearest = Arrays.stream(all)
                        .boxed()
                        .sorted(Comparator.comparingDouble(each -> Math.abs(each - value)))
                        .limit(count)
                        .mapToDouble(each -> each)
                        .sorted()
                        .toArray();
                Spectrum near = Iga.solve(problem, method, Modes.near(value, count));
                assertArrayEquals(nearest, near.eigenvalues(), 1e-4 + slack);
                assertEquals(nearest[0], all[(int) near.first() - 1], 1e-4 + slack);
            }
        }
    }

    @Test
    void anEmptyListIsAnAnswer() {
        assertEquals(0, run("solve --below 9").column("eigenvalue").length);
        assertEquals(0, run("solve --shape disk --elements 4 --below -1").column("eigenvalue").length);
        assertArrayEquals(
                new double[] {1, 1, 2},
                run("sweep --domain 0:L --vary L=1,2,3 --below 5").column("index"));
        run("solve --below 9 --plot modes.png").refused("no mode to draw: none lies below the value");
    }

    @Test
    void aModeWithinItsErrorOfTheValueIsNeverSilentlyInOrOut() {
        Problem square = Problem.on(Interval.of(0, 1), Interval.of(0, 1));
        assertWarns("modes 2..3 ", Iga.solve(square, Method.defaults(), Modes.below(5 * PI_SQUARED)));
        assertWarns("mode 1 ", Iga.solve(DISK, Method.defaults(), Modes.below(5.783185962946783)));
        assertWarns(
                "mode 1 ",
                Iga.solve(
                        STRING.withBoundary(Boundary.neumann()),
                        Method.defaults().withElements(9),
                        Modes.below(0)));
        assertWarns("may be among the 1 nearest", Iga.solve(square, Method.defaults(), Modes.near(50, 1)));
        assertWarns(
                "may be among the 1 nearest", Iga.solve(STRING, Method.defaults(), Modes.near(2.5 * PI_SQUARED, 1)));
        assertWarns("there are only 5", Iga.solve(STRING, Method.defaults().withElements(4), Modes.near(0, 9)));
    }

    private static void assertWarns(String part, Spectrum spectrum) {
        assertTrue(
                spectrum.warnings().stream().anyMatch(warning -> warning.contains(part)),
                spectrum.warnings()::toString);
    }

    @Test
    void aValueInTheContinuumGivesTheBoundStatesAndSaysSo() {
        Problem well = Problem.on(Interval.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .withPotential(x -> -6 / Math.pow(Math.cosh(x), 2));
        Spectrum spectrum = Iga.solve(well, Method.defaults(), Modes.below(3));
        assertArrayEquals(new double[] {-4, -1}, spectrum.eigenvalues(), 1e-7);
        assertWarns("continuous spectrum", spectrum);
    }

    @Test
    void aMissedToleranceCarriesTheModesChosen() {
        Spectrum best = assertThrows(
                        ToleranceException.class,
                        () -> Iga.solve(
                                STRING,
                                Method.defaults()
                                        .withDegree(1)
                                        .withTolerance(1e-14)
                                        .withQuadrature("gauss"),
                                Modes.near(90, 1)))
                .best();
        assertEquals(3, best.first());
        assertArrayEquals(new double[] {9 * PI_SQUARED}, best.eigenvalues(), 1e-4);
    }

    /** The cube has 16,767,882 triples of whole numbers with pi^2 (i^2 + j^2 + k^2) below a million. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --below 5 --near 4                               | either below or near
            --below 5 --modes 4                              | either it or modes
            --near 5 --modes 2..4                            | --modes: with near, modes is a count
            --near 5 --modes 0                               | at least 1
            --below -1 --frequency                           | --below: a frequency must be finite and not negative
            --dim 3 --below 1e6                              | about 16770000 modes lie below 1000000.0
            --dim 3 --elements 1300 --degree 1 --below 1e99  | this one has 2.2e+09
            """)
    void aBadChoiceIsRefused(String options, String cause) {
        run("solve " + options).refused(cause);
    }

    @Test
    void aProblemFileChoosesByValueAndAFlagReplacesThat() throws IOException {
        Path file = Files.writeString(folder.resolve("a.toml"), "below = 1.7\nfrequency = true\n");
        assertEquals(Modes.below(1.7).inHertz(), Inputs.problemFile(file).modes());
        assertArrayEquals(new double[] {0.5, 1, 1.5}, run("solve a.toml").column("frequency"), 1e-8);
        assertArrayEquals(new double[] {1}, run("solve a.toml --modes 1").column("index"));
        assertArrayEquals(
                new double[] {8}, run("solve a.toml --near 4.1 --modes 1").column("index"));
    }

    @Test
    void aStudyNeedsTheNumbersOfItsModes() {
        List<Method> methods =
                List.of(Method.defaults().withElements(4), Method.defaults().withElements(8));
        assertThrows(
                IllegalArgumentException.class,
                () -> Comparison.of(STRING, methods, Modes.below(50), Context.defaults()));
    }

    /** Half the square has no density, so this mesh has 20 modes for its 25 unknowns. */
    @Test
    void aSingularMassMatrixHasFewerModesThanUnknowns() {
        String half = "solve --dim 2 --density step(x-0.5) --elements 4 ";
        Problem problem =
                Problem.on(Interval.of(0, 1), Interval.of(0, 1)).withDensity(Inputs.formula("step(x-0.5)", 2));
        Method method = Method.defaults().withElements(4);
        double[] all = Iga.solve(problem, method, Modes.lowest(20)).eigenvalues();
        Spectrum below = Iga.solve(problem, method, Modes.below((all[18] + all[19]) / 2));
        assertArrayEquals(Arrays.copyOf(all, 19), below.eigenvalues(), 1e-5);
        Run beyond = run(half + "--below 1e9");
        assertEquals(1, beyond.code());
        assertTrue(beyond.err().contains("only 20 unknowns have any mass"), beyond.err());
    }
}
