package iga.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TensorsTest {
    /** Small whole numbers, so that every sum of products is exact. About a third are zero. */
    static double[][] wholeNumbers(Random random, int rows, int columns) {
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            for (int j = 0; j < columns; j++) {
                row[j] = random.nextInt(3) == 0 ? 0 : random.nextInt(19) - 9;
            }
        }
        return matrix;
    }

    @Property(tries = 60, seed = "1")
    void aMapAlongEachAxisIsTheKroneckerProduct(@ForAll long seed) {
        Random random = new Random(seed);
        AxisOperator[] maps = new AxisOperator[1 + random.nextInt(3)];
        double[][] product = {{1}};
        for (int axis = 0; axis < maps.length; axis++) {
            double[][] matrix = wholeNumbers(random, 1 + random.nextInt(7), 1 + random.nextInt(7));
            maps[axis] = AxisOperator.dense(matrix);
            product = kronecker(matrix, product);
        }
        double[] tensor = wholeNumbers(random, 1, product[0].length)[0];
        double[] expected = new double[product.length];
        for (int i = 0; i < expected.length; i++) {
            for (int j = 0; j < tensor.length; j++) {
                expected[i] += product[i][j] * tensor[j];
            }
        }
        double[][] rows = Tensors.split(tensor, maps[maps.length - 1].columns());
        assertArrayEquals(expected, Tensors.joined(Tensors.mapped(maps, rows)), Double.MIN_NORMAL);
    }

    private static double[][] kronecker(double[][] slow, double[][] fast) {
        double[][] product = new double[slow.length * fast.length][slow[0].length * fast[0].length];
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j < product[i].length; j++) {
                product[i][j] = slow[i / fast.length][j / fast[0].length] * fast[i % fast.length][j % fast[0].length];
            }
        }
        return product;
    }

    @Property(tries = 60, seed = "2")
    void aRotationMakesTheSlowestIndexTheFastest(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(11);
        int rest = 1 + random.nextInt(11);
        int rows = 1 + random.nextInt(5);
        double[][] from = wholeNumbers(random, count, rows * rest);
        double[][] to = Tensors.zeros(rows, rest * count);
        Tensors.rotate(from, count, rest, to);
        for (int q = 0; q < count; q++) {
            for (int lane = 0; lane < rows * rest; lane++) {
                assertEquals(from[q][lane], to[lane / rest][lane % rest * count + q]);
            }
        }
        double[][] back = Tensors.zeros(count, rows * rest);
        Tensors.rotateBack(to, count, rest, back);
        assertArrayEquals(from, back);
    }

    @Test
    void theSecondFactorOfAnOuterProductRunsSlower() {
        assertArrayEquals(
                new double[] {10, 20, 30, 100, 200, 300},
                Tensors.outer(new double[] {1, 2, 3}, new double[] {10, 100}));
    }

    @Test
    void aLongDotProductKeepsItsDigits() {
        int length = 1_000_003;
        double[] tenths = new double[length];
        double[] ones = new double[length];
        Arrays.fill(tenths, 0.1);
        Arrays.fill(ones, 1);
        double exact =
                new BigDecimal(tenths[0]).multiply(BigDecimal.valueOf(length)).doubleValue();
        // A plain loop is wrong by 1.3e-11 of the sum.
        assertEquals(exact, Tensors.dot(tenths, ones), 1e-13 * exact);
    }
}
