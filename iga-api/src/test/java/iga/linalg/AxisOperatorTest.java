package iga.linalg;

import static iga.linalg.TensorsTest.wholeNumbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each operation against three plain loops. The sizes cover every remainder of the kernels' groups of four. */
class AxisOperatorTest {
    private static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                for (int j = 0; j < b[0].length; j++) {
                    product[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return product;
    }

    private static void assertSame(double[][] expected, double[][] actual) {
        assertArrayEquals(Tensors.joined(expected), Tensors.joined(actual), Double.MIN_NORMAL);
    }

    @Property(tries = 150, seed = "3")
    void actsLikeItsMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = wholeNumbers(random, 1 + random.nextInt(13), 1 + random.nextInt(13));
        int lanes = 1 + random.nextInt(9);
        double[][] in = wholeNumbers(random, matrix[0].length, lanes);
        double[][] expected = product(matrix, in);
        for (AxisOperator map : new AxisOperator[] {AxisOperator.dense(matrix), AxisOperator.sparse(matrix, 1e-9)}) {
            assertSame(expected, map.times(in));
            assertSame(Tensors.rotated(expected, lanes), map.timesRotated(in, lanes));

            double[][] out = wholeNumbers(random, matrix.length, lanes);
            map.set(in, out, lanes);
            assertSame(expected, out);
            map.add(in, out, lanes);
            Arrays.stream(out).forEach(row -> Tensors.scale(0.5, row));
            assertSame(expected, out);

            int from = random.nextInt(matrix.length);
            assertSame(
                    Arrays.copyOfRange(expected, from, matrix.length),
                    map.rows(from, matrix.length).times(in));
        }
    }

    @Property(tries = 60, seed = "4")
    void transposesAndSquares(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = wholeNumbers(random, 1 + random.nextInt(13), 1 + random.nextInt(13));
        double[][] transpose = new double[matrix[0].length][matrix.length];
        double[][] squares = new double[matrix.length][matrix[0].length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix[i].length; j++) {
                transpose[j][i] = matrix[i][j];
                squares[i][j] = matrix[i][j] * matrix[i][j];
            }
        }
        AxisOperator map = AxisOperator.sparse(matrix, 1e-9);
        double[][] in = wholeNumbers(random, matrix.length, 3);
        double[][] out = Tensors.zeros(transpose.length, 3);
        map.transposed().set(in, out, 3);
        assertSame(product(transpose, in), out);
        assertSame(product(squares, out), map.squared().times(out));
    }
}
