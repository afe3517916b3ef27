package iga.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Second differences between fixed ends, whose eigenvalues are 2 - 2 cos(k pi / (n + 1)). */
class SymmetricBandTest {
    private static final int N = 9;

    /** The sum of the squares of the differences of neighbours, with free ends. */
    private static SymmetricBand differences(int size) {
        SymmetricBand matrix = new SymmetricBand(size, 1);
        for (int i = 1; i < size; i++) {
            matrix.addOuter(1, SparseRow.EMPTY.plus(i - 1, 1).plus(i, -1));
        }
        return matrix;
    }

    private static SymmetricBand secondDifferences() {
        return differences(N + 2).withoutEnds();
    }

    @Test
    void aSineIsAnEigenvector() {
        double angle = 3 * Math.PI / (N + 1);
        double[] sine = IntStream.rangeClosed(1, N)
                .mapToDouble(i -> Math.sin(i * angle))
                .toArray();
        double[] expected = sine.clone();
        Tensors.scale(2 - 2 * Math.cos(angle), expected);
        assertArrayEquals(expected, secondDifferences().times(sine), 1e-14);
        assertArrayEquals(
                expected, Tensors.joined(secondDifferences().asRowMap().times(Tensors.split(sine, N))), 1e-14);
    }

    @Test
    void aUniformLoadGivesAParabolaAndLeavesOtherLinesAlone() {
        double[] lines = new double[2 * N];
        double[] expected = new double[2 * N];
        for (int i = 0; i < N; i++) {
            lines[2 * i] = 7;
            expected[2 * i] = 7;
            lines[2 * i + 1] = 2;
            expected[2 * i + 1] = (i + 1.0) * (N - i);
        }
        secondDifferences().factored().solve(lines, 1, 2);
        assertArrayEquals(expected, lines, 1e-13);
    }

    @Test
    void solvesForEachLaneOfSomeRows() {
        double[][] rows = new double[N][];
        Arrays.setAll(rows, i -> new double[] {2, i == N - 1 ? N + 1 : 0});
        secondDifferences().factored().solve(rows);
        for (int i = 0; i < N; i++) {
            assertArrayEquals(new double[] {(i + 1.0) * (N - i), i + 1}, rows[i], 1e-13);
        }
    }

    @Test
    void negativePivotsCountTheEigenvaluesBelowAShift() {
        SymmetricBand identity = new SymmetricBand(N, 1);
        for (int i = 0; i < N; i++) {
            identity.addOuter(1, SparseRow.EMPTY.plus(i, 1));
        }
        for (int below = 0; below <= N; below++) {
            double shift = 2 - 2 * Math.cos((below + 0.43) * Math.PI / (N + 1));
            assertEquals(
                    below, secondDifferences().plus(-shift, identity).factored().negatives());
        }
    }

    @Test
    void aFreeStringIsNotDefinite() {
        assertTrue(secondDifferences().factored().isDefinite());
        assertFalse(differences(N).factored().isDefinite());
    }
}
