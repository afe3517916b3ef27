package iga.solvers.lobpcg;

import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.check.Contracts;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.solvers.sparse.GridPencil;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LobpcgSolverTest {
    private static final LobpcgSolver SOLVER = new LobpcgSolver();
    private static final GridPencil SQUARE = GridPencil.dirichlet(14, 14);
    private static final EigenRequest SIX = EigenRequest.of(0, 6);

    private static int iterations(EigenRequest request) {
        Eigenpairs pairs = SOLVER.solve(SQUARE, request);
        SQUARE.assertSolves(request, pairs, Math.max(request.tolerance(), 1e-12));
        return pairs.iterations().orElseThrow();
    }

    /** The vectors of the lowest modes but one. */
    private static List<double[]> vectorsWithout(int missing) {
        Eigenpairs pairs = SOLVER.solve(SQUARE, EigenRequest.of(0, 7).withVectors());
        return IntStream.range(0, 7)
                .filter(index -> index != missing)
                .mapToObj(pairs::vector)
                .toList();
    }

    @Test
    void keepsTheContract() {
        Contracts.verify(SOLVER);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-7, 1e-10})
    void iteratesNoFurtherThanAToleranceNeeds(double tolerance) {
        assertTrue(iterations(SIX.withTolerance(tolerance)) < iterations(SIX));
    }

    @Test
    void isQuickerFromGoodVectors() {
        assertTrue(iterations(SIX.withStartingVectors(vectorsWithout(6))) < iterations(SIX));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 5})
    void findsAModeThatExactStartingVectorsLack(int missing) {
        assertTrue(iterations(SIX.withStartingVectors(vectorsWithout(missing)).withTolerance(1e-6)) > 0);
    }
}
