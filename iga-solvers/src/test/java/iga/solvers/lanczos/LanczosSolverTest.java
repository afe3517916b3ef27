package iga.solvers.lanczos;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.check.Contracts;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Workers;
import iga.solvers.sparse.GridPencil;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanczosSolverTest {
    private static final LanczosSolver SOLVER = new LanczosSolver();
    private static final GridPencil SQUARE = GridPencil.dirichlet(26, 26);

    private static void assertSolves(GridPencil pencil, EigenRequest request) {
        pencil.assertSolves(request, SOLVER.solve(pencil, request), Math.max(request.tolerance(), 1e-12));
    }

    @Test
    void keepsTheContract() {
        Contracts.verify(SOLVER);
    }

    /** Most eigenvalues of a square are double, so these windows begin and end inside pairs. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 2", "2, 3", "0, 40", "13, 1", "301, 6", "640, 36", "675, 1"})
    void findsAnyWindow(int first, int count) {
        assertSolves(SQUARE, EigenRequest.of(first, count).withVectors());
    }

    @Test
    void findsAWholeSpectrumOfMoreThan500Modes() {
        assertSolves(SQUARE, EigenRequest.of(0, SQUARE.size()));
    }

    /** A block finds only as many copies as it is wide. The count must show that more are missing. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 11", "0, 23", "15, 30", "100, 5"})
    void findsEveryCopyOfAnEigenvalueThatIsRepeatedMoreOftenThanItsBlockIsWide(int first, int count) {
        assertSolves(
                new GridPencil(false, 0, 11, 6, 6),
                EigenRequest.of(first, count).withVectors());
    }

    @Test
    void findsTheSixfoldEigenvaluesOfACube() {
        assertSolves(GridPencil.dirichlet(8, 8, 8), EigenRequest.of(0, 20).withVectors());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 12})
    void findsSeveralZeroEigenvalues(int count) {
        assertSolves(new GridPencil(true, 0, 4, 9, 8), EigenRequest.of(0, count).withVectors());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e4, -0.25, 1e4})
    void findsASpectrumThatIsFarFromZeroOrAroundIt(double potential) {
        assertSolves(new GridPencil(false, potential, 1, 20, 15), EigenRequest.of(0, 12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-6, 1e-10})
    void meetsATolerance(double tolerance) {
        assertSolves(SQUARE, EigenRequest.of(0, 30).withTolerance(tolerance));
        assertSolves(SQUARE, EigenRequest.of(200, 10).withTolerance(tolerance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, 1e-9, 5, 1e6})
    void isNotMisledByEstimates(double estimate) {
        for (int first : new int[] {0, 100}) {
            Eigenpairs estimates = Eigenpairs.of(first, new double[] {estimate, estimate + 1e-3});
            assertSolves(SQUARE, EigenRequest.of(first, 2).withEstimates(estimates));
        }
    }

    private static EigenRequest estimated(GridPencil pencil, int count, double factor) {
        double[] estimates = IntStream.range(0, count)
                .mapToDouble(index -> factor * pencil.exact(index))
                .toArray();
        return EigenRequest.of(0, count).withTolerance(1e-10).withEstimates(Eigenpairs.of(0, estimates));
    }

    @Test
    void takesFewerStepsFromAShiftAmongTheModes() {
        int fromBelow = SOLVER.solve(SQUARE, EigenRequest.of(0, 60).withTolerance(1e-10))
                .iterations()
                .orElseThrow();
        assertTrue(SOLVER.solve(SQUARE, estimated(SQUARE, 60, 1)).iterations().orElseThrow() < 0.9 * fromBelow);
    }

    /** The shift falls below, among and above the modes; and among them are zeros, and more copies than a block finds. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.4, 1, 1.7, 5})
    void findsEveryModeWhereverEstimatesPutTheShift(double factor) {
        for (GridPencil pencil :
                List.of(SQUARE, new GridPencil(true, 0, 2, 14, 13), new GridPencil(false, 0, 5, 7, 8))) {
            assertSolves(pencil, estimated(pencil, 18, factor));
        }
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        GridPencil cube = GridPencil.dirichlet(13, 13, 12);
        EigenRequest request = EigenRequest.of(0, 30).withVectors();
        Eigenpairs alone = SOLVER.solve(cube, request);
        Eigenpairs together = SOLVER.solve(cube, request.withWorkers(Workers.of(3)));
        for (int j = 0; j < request.count(); j++) {
            assertEquals(alone.value(j), together.value(j));
            assertArrayEquals(alone.vector(j), together.vector(j));
        }
    }

    @Test
    void refusesWhatItCannotDo() {
        EigenRequest request = EigenRequest.of(670, 7);
        String tooMany = assertThrows(IllegalArgumentException.class, () -> SOLVER.solve(SQUARE, request))
                .getMessage();
        assertTrue(tooMany.contains("only 676 unknowns"), tooMany);
        assertThrows(IllegalArgumentException.class, () -> SOLVER.admit(MatrixFreePencil.class, 1000, request));
        String tooLarge = assertThrows(
                        IllegalArgumentException.class, () -> SOLVER.admit(GridPencil.class, 1L << 40, request))
                .getMessage();
        assertTrue(tooLarge.contains("MB"), tooLarge);
    }

    @Test
    void stopsWhenInterrupted() {
        Workers interrupting = Workers.of(1).withListener((stage, fraction) -> {
            if (stage.equals("iterating")) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            EigenRequest request = EigenRequest.of(0, 10).withWorkers(interrupting);
            assertThrows(CancellationException.class, () -> SOLVER.solve(SQUARE, request));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
