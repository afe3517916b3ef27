package iga.solvers.banded;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Workers;
import iga.solvers.elimination.PreciseFactor;
import iga.solvers.elimination.PreparedPencil;
import iga.solvers.elimination.TestPencil;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of eigenvalues long enough for the determinant search. */
class LongSpectrumTest {
    private static final double ACCURACY = 1e-13;

    /** Makes M definite, with a condition number near that of splines of degree 10. */
    private static final double LEAST_MASS = 0x1p-12;

    /**
     * With T the second difference on a chain or a ring, K = T^power and M = (1 - T / 4)^2 + LEAST_MASS. Their entries
     * are exact. A ring is numbered from one point in both directions, as a periodic axis is.
     */
    private static TestPencil differences(int size, boolean ring, int power) {
        double[][] t = new double[size][size];
        int step = ring ? 2 : 1;
        for (int i = 0; i < size; i++) {
            t[i][i] = 2;
            if (i + step < size) {
                t[i][i + step] = -1;
                t[i + step][i] = -1;
            }
        }
        for (int i : ring ? new int[] {0, size - 2} : new int[0]) {
            t[i][i + 1] = -1;
            t[i + 1][i] = -1;
        }
        TestPencil.Band square = TestPencil.Band.of(
                size,
                2 * step,
                (row, k) -> IntStream.range(0, size)
                        .mapToDouble(i -> t[row][i] * t[row + k][i])
                        .sum());
        return new TestPencil(
                power == 2 ? square : TestPencil.Band.of(size, 2 * step, (row, k) -> t[row][row + k]),
                TestPencil.Band.of(
                        size,
                        2 * step,
                        (row, k) -> (k == 0 ? 1 + LEAST_MASS : 0) - t[row][row + k] / 2 + square.entry(row, k) / 16));
    }

    /** Masses joined by springs, with fixed ends. */
    private static TestPencil chain(double[] masses, double[] springs) {
        return new TestPencil(
                TestPencil.Band.of(
                        masses.length, 1, (row, k) -> k == 0 ? springs[row] + springs[row + 1] : -springs[row + 1]),
                TestPencil.Band.of(masses.length, 1, (row, k) -> k == 0 ? masses[row] : 0));
    }

    private static double[] solve(TestPencil pencil, int first, int count, int threads) {
        Eigenpairs pairs =
                new BandedSolver().solve(pencil, EigenRequest.of(first, count).withWorkers(Workers.of(threads)));
        return IntStream.range(first, first + count).mapToDouble(pairs::value).toArray();
    }

    /** The counts in 32 digits are themselves checked against 80 digits in {@code KernelTest}. */
    private static void assertEnclosedByCounts(TestPencil pencil, int first, double[] values) {
        PreciseFactor factor = PreciseFactor.passing(pencil);
        for (int j = 0; j < values.length; j++) {
            double margin = ACCURACY * Math.abs(values[j]);
            assertTrue(
                    factor.countBelow(values[j] - margin) <= first + j
                            && factor.countBelow(values[j] + margin) > first + j,
                    "eigenvalue " + (first + j) + " is not " + values[j]);
        }
    }

    @ParameterizedTest
    @CsvSource({"700, false, 1", "700, true, 1", "501, true, 1", "600, false, 2"})
    void matchesTheClosedFormOfAStringARingAndABeam(int size, boolean ring, int power) {
        double[] values = solve(differences(size, ring, power), 0, size, 2);
        for (int j = ring ? 1 : 0; j < size; j++) {
            int halfWaves = ring ? (j + 1) / 2 * 2 : j + 1;
            int elements = ring ? size : size + 1;
            double sine = Math.sin(Math.PI / 2 * halfWaves / elements);
            double cosine = Math.sin(Math.PI / 2 * (elements - halfWaves) / elements);
            double exact = Math.pow(2 * sine, 2 * power) / (Math.pow(cosine, 4) + LEAST_MASS);
            assertEquals(exact, values[j], ACCURACY * exact, "eigenvalue " + j);
        }
    }

    /** Were the search wrong, the slower methods would still find every value, and only the time would show it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void determinantsConfirmMostOfASmoothSpectrum(boolean ring) {
        int size = 1000;
        PreparedPencil pencil = new PreparedPencil(differences(size, ring, 1), Workers.of(1));
        double[] noEstimates = new double[size];
        Arrays.fill(noEstimates, Double.NaN);
        int confirmed = new DeterminantSearch(pencil, 0, noEstimates, Workers.of(1))
                .run(new double[size])
                .cardinality();
        assertTrue(3 * confirmed > 2 * size, confirmed + " confirmed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"random", "jump", "graded", "one heavy mass", "two wells"})
    void roughCoefficientsCostNoDigits(String kind) {
        int size = 600;
        Random random = new Random(5);
        DoubleUnaryOperator mass = switch (kind) {
            case "random" -> x -> 0.01 + random.nextDouble();
            case "jump" -> x -> x < 0.3 ? 1 : 100;
            case "graded" -> x -> Math.exp(60 * x);
            case "one heavy mass" -> x -> x == 0.25 ? 1 + 1e-9 : 1;
            default -> x -> Math.abs(x - 0.5 + 0.5 / size) < 0.05 ? 1e3 : 1;
        };
        double[] masses = IntStream.range(0, size)
                .mapToDouble(i -> mass.applyAsDouble((double) i / size))
                .toArray();
        TestPencil pencil =
                chain(masses, IntStream.rangeClosed(0, size).mapToDouble(i -> 1).toArray());
        assertEnclosedByCounts(pencil, 0, solve(pencil, 0, size, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "smooth error", "rounding", "noise", "one wrong", "next index", "all equal"})
    void estimatesChangeOnlyTheTime(String kind) {
        int size = 500;
        for (TestPencil pencil : List.of(differences(size, false, 1), differences(size, true, 1))) {
            double[] values = solve(pencil, 0, size, 2);
            Random random = new Random(7);
            IntToDoubleFunction estimate = switch (kind) {
                case "exact" -> j -> values[j];
                case "smooth error" -> j -> values[j] * (1 + 1e-13 * j * j);
                case "rounding" -> j -> values[j] * (1 + 1e-13 * random.nextGaussian());
                case "noise" -> j -> values[j] * (1 + 1e-7 * random.nextGaussian());
                case "one wrong" -> j -> values[j] * (j % 50 == 23 ? 1 + 3e-13 : 1);
                case "next index" -> j -> values[Math.min(size - 1, j + 1)];
                default -> j -> 1;
            };
            double[] estimates =
                    IntStream.range(0, size).mapToDouble(estimate).sorted().toArray();
            EigenRequest request = EigenRequest.of(1, size - 1).withEstimates(Eigenpairs.of(0, estimates));
            Eigenpairs pairs = new BandedSolver().solve(pencil, request);
            assertEnclosedByCounts(
                    pencil,
                    1,
                    IntStream.range(1, size).mapToDouble(pairs::value).toArray());
        }
    }

    @Test
    void aWindowMayDividePairsAndNoBitDependsOnTheThreads() {
        TestPencil ring = differences(600, true, 1);
        double[] window = solve(ring, 202, 300, 1);
        assertEnclosedByCounts(ring, 202, window);
        assertArrayEquals(window, solve(ring, 202, 300, 3));
    }

    @Test
    void everyEigenvalueMayBeTriple() {
        TestPencil triples = TestPencil.standard(300, 3, (row, k) -> k == 0 ? 2 : k == 3 ? -1 : 0);
        assertEnclosedByCounts(triples, 0, solve(triples, 0, 300, 2));
    }

    @Test
    void aBandMayBeWiderThanAnyKernel() {
        TestPencil pencil = TestPencil.random(210, TestPencil.MAX_KERNEL_WIDTH + 2, 3);
        assertEnclosedByCounts(pencil, 0, solve(pencil, 0, 210, 2));
    }
}
