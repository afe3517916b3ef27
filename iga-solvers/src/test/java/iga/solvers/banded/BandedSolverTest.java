package iga.solvers.banded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.check.Contracts;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Workers;
import iga.solvers.elimination.TestPencil;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BandedSolverTest {
    private static final BandedSolver SOLVER = new BandedSolver();

    /** Each value must lie between two counts in 80 digits, 1e-13 of its size apart; zero, of a given size. */
    private static void assertExact(TestPencil pencil, Eigenpairs pairs, double sizeOfZero) {
        for (int index = pairs.first(); index < pairs.first() + pairs.count(); index++) {
            double value = pairs.value(index);
            double margin = 0.5e-13 * Math.max(Math.abs(value), sizeOfZero);
            assertTrue(
                    pencil.countBelow(value - margin) <= index && pencil.countBelow(value + margin) > index,
                    "eigenvalue " + index + " is not " + value);
        }
    }

    private static void assertOrthonormal(TestPencil pencil, List<double[]> vectors) {
        double[] product = new double[pencil.size()];
        for (int i = 0; i < vectors.size(); i++) {
            pencil.mass().apply(vectors.get(i), product);
            for (int j = 0; j <= i; j++) {
                double[] other = vectors.get(j);
                double overlap = IntStream.range(0, product.length)
                        .mapToDouble(k -> product[k] * other[k])
                        .sum();
                assertEquals(i == j ? 1 : 0, overlap, 1e-13, i + " and " + j);
            }
        }
    }

    private static Eigenpairs whole(TestPencil pencil) {
        Eigenpairs pairs =
                SOLVER.solve(pencil, EigenRequest.of(0, pencil.size()).withVectors());
        assertOrthonormal(
                pencil,
                IntStream.range(0, pencil.size()).mapToObj(pairs::vector).toList());
        for (int index = 0; index < pencil.size(); index++) {
            assertEquals(0, pairs.residual(index), 1e-12 * (1 + Math.abs(pairs.value(index))));
        }
        return pairs;
    }

    @Test
    void keepsTheContract() {
        Contracts.verify(SOLVER);
    }

    @Property(tries = 60, seed = "7")
    void findsAnyRangeOfARandomPencil(
            @ForAll @IntRange(min = 1, max = 50) int size, @ForAll @IntRange(max = 6) int width, @ForAll long seed) {
        TestPencil pencil = TestPencil.random(size, width, seed);
        Random random = new Random(seed);
        int first = random.nextInt(size);
        assertExact(pencil, SOLVER.solve(pencil, EigenRequest.of(first, 1 + random.nextInt(size - first))), 1e-3);
    }

    /** Scaling the unknowns changes no eigenvalue, but makes row sums dwarf the diagonal, as a penalty does. */
    @Property(tries = 60, seed = "11")
    void theScaleOfEachUnknownDoesNotMatter(@ForAll @IntRange(min = 1, max = 6) int width, @ForAll long seed) {
        int size = 16;
        TestPencil plain = TestPencil.random(size, width, seed);
        int[] powers = new Random(seed).ints(size, 0, 4 * width).toArray();
        UnaryOperator<TestPencil.Band> scaled = band -> TestPencil.Band.of(
                size, width, (row, k) -> Math.scalb(band.entry(row, k), powers[row] + powers[row + k]));
        TestPencil pencil = new TestPencil(scaled.apply(plain.stiffness()), scaled.apply(plain.mass()));
        assertExact(plain, SOLVER.solve(pencil, EigenRequest.of(0, size)), 1e-3);
    }

    @Test
    void takesABandWiderThanAnyKernel() {
        TestPencil pencil = TestPencil.random(30, TestPencil.MAX_KERNEL_WIDTH + 3, 1);
        assertExact(pencil, SOLVER.solve(pencil, EigenRequest.of(10, 4)), 0);
    }

    /** The pairs of Wilkinson's matrix close in from a gap of 1 to far below an ulp. */
    @Test
    void separatesPairsAtEveryDistance() {
        TestPencil wilkinson = TestPencil.standard(41, 1, (row, k) -> k == 0 ? Math.abs(row - 20) : 1);
        assertExact(wilkinson, whole(wilkinson), 0);
    }

    /** Eigenvalues of leading blocks coincide with those of the whole, so that exact shifts meet zero pivots. */
    @Test
    void survivesZeroPivotsAndExactMultiples() {
        for (TestPencil pencil : List.of(
                TestPencil.standard(23, 1, (row, k) -> k == 0 ? 2 : -1),
                TestPencil.standard(30, 2, (row, k) -> k == 0 ? 0 : k == 2 ? 1 : 0),
                TestPencil.standard(27, 3, (row, k) -> k == 0 ? 0 : 1),
                TestPencil.standard(12, 2, (row, k) -> k == 0 ? row % 3 - 1 : 0),
                TestPencil.standard(5, 1, (row, k) -> 0))) {
            assertExact(pencil, whole(pencil), 1e-3);
        }
    }

    @Test
    void aClusterStaysOrthogonalWhenRequestsDivideIt() {
        TestPencil triples = TestPencil.standard(30, 3, (row, k) -> k == 0 ? 2 : k == 3 ? -1 : 0);
        List<double[]> vectors = new ArrayList<>();
        for (int index = 0; index < 7; index++) {
            vectors.add(SOLVER.solve(triples, EigenRequest.of(index, 1).withVectors())
                    .vector(index));
        }
        assertOrthonormal(triples, vectors);
    }

    @Test
    void wrongEstimatesChangeNothing() {
        TestPencil pencil = TestPencil.standard(60, 1, (row, k) -> k == 0 ? 2 : -1);
        Eigenpairs right = SOLVER.solve(pencil, EigenRequest.of(0, 12));
        double[] offByOne = IntStream.range(1, 12).mapToDouble(right::value).toArray();
        for (double[] estimates : List.of(offByOne, new double[11], new double[] {-1e30, 1e-30, 1e30})) {
            EigenRequest request = EigenRequest.of(0, 10).withEstimates(Eigenpairs.of(0, estimates));
            assertExact(pencil, SOLVER.solve(pencil, request), 0);
        }
    }

    @Test
    void refusesWhatItCannotSolve() {
        EigenRequest one = EigenRequest.of(0, 1);
        TestPencil withNaN = TestPencil.standard(5, 1, (row, k) -> row == 3 ? Double.NaN : 1);
        assertTrue(assertThrows(ComputationException.class, () -> SOLVER.solve(withNaN, one))
                .getMessage()
                .contains("NaN"));
        TestPencil.Band ones = TestPencil.Band.of(5, 1, (row, k) -> 1);
        assertThrows(ComputationException.class, () -> SOLVER.solve(new TestPencil(ones, ones), one));
        assertThrows(IllegalArgumentException.class, () -> SOLVER.admit(MatrixFreePencil.class, 10, one));
    }

    @Test
    void stopsWhenInterrupted() {
        Thread caller = Thread.currentThread();
        Workers interrupting = Workers.of(2).withListener((stage, fraction) -> caller.interrupt());
        EigenRequest all = EigenRequest.of(0, 500).withWorkers(interrupting);
        assertThrows(CancellationException.class, () -> SOLVER.solve(TestPencil.random(500, 2, 1), all));
        assertTrue(Thread.interrupted());
    }
}
