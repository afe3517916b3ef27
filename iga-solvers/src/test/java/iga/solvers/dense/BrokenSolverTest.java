package iga.solvers.dense;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.check.Contracts;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Pencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract checks, on a sound solver that is given one fault at a time. */
class BrokenSolverTest {
    private record Broken(String name, String description) implements Eigensolver {
        @Override
        public Eigenpairs solve(Pencil pencil, EigenRequest request) {
            try {
                return spoil(new EjmlSolver().solve(pencil, request), request);
            } catch (ComputationException failure) {
                if (name.equals("silent")) {
                    return Eigenpairs.of(request.first(), new double[request.count()]);
                }
                throw failure;
            }
        }

        private Eigenpairs spoil(Eigenpairs sound, EigenRequest request) {
            int count = request.count() - (name.equals("short") ? 1 : 0);
            double[] values = new double[count];
            double[] residuals = new double[count];
            List<double[]> vectors = new ArrayList<>();
            for (int j = 0; j < count; j++) {
                int index = request.first() + j;
                values[j] =
                        sound.value(name.equals("skips") ? index + 1 : name.equals("descending") ? count - j : index);
                values[j] *=
                        name.equals("threads") ? 1 + 1e-14 * request.workers().threads() : 1;
                residuals[j] = name.equals("residual") ? 1 : sound.residual(index);
                double factor = name.equals("unscaled") ? 2 : 1;
                vectors.add(Arrays.stream(sound.vector(name.equals("mismatched") ? index ^ 1 : index))
                        .map(entry -> factor * entry)
                        .toArray());
            }
            Eigenpairs pairs = Eigenpairs.of(request.first(), values);
            return name.equals("bare") ? pairs : pairs.withVectors(vectors, residuals);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "skips, the eigenvalue of index 0 must be",
        "descending, eigenvalues must ascend",
        "short, returned indices 0 to 3 when asked for 0 to 4",
        "bare, returned no vectors",
        "unscaled, vectors must be M-orthonormal",
        "mismatched, is not an eigenvector",
        "residual, residual 0 is given as 1.00",
        "threads, must not depend on the threads",
        "silent, holds NaN: solve() must throw a ComputationException"
    })
    void theFaultIsExplained(String fault, String expected) {
        String message = assertThrows(AssertionError.class, () -> Contracts.verify(new Broken(fault, "broken")))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
