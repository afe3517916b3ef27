package iga.coupled;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.check.Contracts;
import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.spi.BandedPencil;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Parameters;
import iga.api.spi.Pencil;
import iga.api.spi.SparseMatrix;
import iga.api.spi.SparsePencil;
import iga.solvers.banded.BandedSolver;
import iga.solvers.lanczos.LanczosSolver;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Outside solvers that refuse a matrix-free pencil, and so are offered a sparse one. */
class SparsePluginTest {
    private record Outside(BiFunction<Pencil, EigenRequest, Eigenpairs> body) implements Eigensolver {
        @Override
        public String name() {
            return "outside";
        }

        @Override
        public String description() {
            return "needs entries";
        }

        @Override
        public void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
            if (kind == MatrixFreePencil.class) {
                throw new IllegalArgumentException("it needs entries");
            }
        }

        @Override
        public Eigenpairs solve(Pencil pencil, EigenRequest request) {
            return body.apply(pencil, request);
        }

        double lowestOnARing() {
            Method method =
                    Method.defaults().withElements(6).withSolver(Choice.<Eigensolver>of(this, Parameters.none()));
            return Iga.solve(Shapes.example("quarter-ring"), method, Modes.lowest(1))
                    .eigenvalue(1);
        }

        void assertBreaks(String expected) {
            String message = assertThrows(AssertionError.class, () -> Contracts.verify(this))
                    .getMessage();
            assertTrue(message.contains(expected), message);
        }
    }

    private static double energy(SparseMatrix matrix, double[] x) {
        double sum = 0;
        for (int row = 0; row < matrix.size(); row++) {
            for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
                int column = matrix.column(entry);
                sum += (column == row ? 1 : 2) * x[row] * matrix.value(entry) * x[column];
            }
        }
        return sum;
    }

    @Test
    void theEntriesAreThoseOfThePencilsProducts() {
        double[] quotient = {0};
        double lowest = new Outside((pencil, request) -> {
                    Eigenpairs pairs = new LanczosSolver().solve(pencil, request);
                    SparsePencil sparse = (SparsePencil) pencil;
                    quotient[0] = energy(sparse.stiffness(), pairs.vector(0)) / energy(sparse.mass(), pairs.vector(0));
                    return pairs;
                })
                .lowestOnARing();
        assertEquals(lowest, quotient[0], 1e-12 * lowest);
    }

    @Test
    void aSolverThatKnowsOnlyBandsPassesTheCheckAndRefusesInItsOwnWords() {
        Outside forBands =
                new Outside((pencil, request) -> new BandedSolver().solve(BandedPencil.class.cast(pencil), request));
        Contracts.verify(forBands);
        String message = assertThrows(IllegalArgumentException.class, forBands::lowestOnARing)
                .getMessage();
        assertTrue(message.contains("it needs entries"), message);
    }

    @Test
    void theCheckCatchesASolverThatAssumesOnePattern() {
        new Outside((pencil, request) -> {
                    if (pencil instanceof SparsePencil sparse && !sparse.mass().hasPatternOf(sparse.stiffness())) {
                        throw new ArrayIndexOutOfBoundsException();
                    }
                    return new LanczosSolver().solve(pencil, request);
                })
                .assertBreaks("on a SparsePencil with a diagonal M");
    }

    @Test
    void theCheckCatchesASolverThatTrustsItsStartingVectors() {
        new Outside((pencil, request) -> request.startingVectors().size() < request.count()
                        ? new LanczosSolver().solve(pencil, request)
                        : Eigenpairs.of(
                                0,
                                request.startingVectors().stream()
                                        .mapToDouble(pencil::rayleighQuotient)
                                        .toArray()))
                .assertBreaks("given starting vectors that lack a mode: the eigenvalue of index 3");
    }
}
