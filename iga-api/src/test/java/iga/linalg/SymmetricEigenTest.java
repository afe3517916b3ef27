package iga.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.spi.Workers;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SymmetricEigenTest {
    /** A diagonal matrix with repeated entries is hidden by random rotations, which keep its eigenvalues. */
    @Property(tries = 60, seed = "5")
    void findsAPlantedSpectrumWithOrthonormalVectors(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(30);
        double unit = Math.pow(10, random.nextInt(41) - 20);
        double[] planted =
                random.ints(n, -5, 6).sorted().mapToDouble(k -> k * unit).toArray();
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            matrix[i][i] = planted[i];
        }
        for (int turns = random.nextInt(4) * (n - 1); turns > 0; turns--) {
            int i = random.nextInt(n - 1);
            rotate(matrix, i, i + 1 + random.nextInt(n - 1 - i), 7 * random.nextDouble());
        }
        SymmetricEigen eigen =
                new SymmetricEigen(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new), Workers.of(1));

        assertArrayEquals(planted, eigen.values(), 1e-13 * unit);
        double[][] vectors = eigen.vectors();
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                assertEquals(planted[k] * vectors[k][i], Tensors.dot(matrix[i], vectors[k]), 1e-13 * unit);
                assertEquals(i == k ? 1 : 0, Tensors.dot(vectors[i], vectors[k]), 1e-13);
            }
        }
    }

    private static void rotate(double[][] matrix, int i, int j, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[] row : matrix) {
            double first = row[i];
            row[i] = cos * first + sin * row[j];
            row[j] = cos * row[j] - sin * first;
        }
        for (int k = 0; k < matrix.length; k++) {
            double first = matrix[i][k];
            matrix[i][k] = cos * first + sin * matrix[j][k];
            matrix[j][k] = cos * matrix[j][k] - sin * first;
        }
    }
}
