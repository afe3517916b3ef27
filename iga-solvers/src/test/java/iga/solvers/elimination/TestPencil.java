package iga.solvers.elimination;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;

/** A banded pencil from two formulas in row and offset, with an inertia count in 80 digits to check against. */
public record TestPencil(Band stiffness, Band mass) implements BandedPencil {
    /** The greatest bandwidth that has a generated kernel. */
    public static final int MAX_KERNEL_WIDTH = RowKernels.MAX_WIDTH;

    private static final MathContext DIGITS = new MathContext(80);

    public record Band(double[][] rows) implements BandMatrix {
        public static Band of(int size, int width, ToDoubleBiFunction<Integer, Integer> entry) {
            double[][] rows = new double[size][width + 1];
            for (int row = 0; row < size; row++) {
                for (int offset = 0; offset <= width && row + offset < size; offset++) {
                    rows[row][offset] = entry.applyAsDouble(row, offset);
                }
            }
            return new Band(rows);
        }

        @Override
        public int size() {
            return rows.length;
        }

        @Override
        public int bandwidth() {
            return rows[0].length - 1;
        }

        @Override
        public double entry(int row, int offset) {
            return rows[row][offset];
        }

        @Override
        public double remainder(int row, int offset) {
            return 0;
        }

        public void apply(double[] x, double[] product) {
            for (int i = 0; i < size(); i++) {
                product[i] = 0;
                for (int j = Math.max(0, i - bandwidth()); j <= Math.min(size() - 1, i + bandwidth()); j++) {
                    product[i] += entry(Math.min(i, j), Math.abs(i - j)) * x[j];
                }
            }
        }
    }

    public static TestPencil standard(int size, int width, ToDoubleBiFunction<Integer, Integer> stiffness) {
        return new TestPencil(Band.of(size, width, stiffness), Band.of(size, width, (row, k) -> k == 0 ? 1 : 0));
    }

    /** An indefinite K and a diagonally dominant M. */
    public static TestPencil random(int size, int width, long seed) {
        Random random = new Random(seed);
        return new TestPencil(
                Band.of(size, width, (row, k) -> random.nextGaussian()),
                Band.of(size, width, (row, k) -> k == 0 ? width + 1 : random.nextDouble() - 0.5));
    }

    @Override
    public int size() {
        return mass.size();
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        stiffness.apply(x, stiffnessProduct);
        mass.apply(x, massProduct);
    }

    @Override
    public double rayleighQuotient(double[] x) {
        throw new UnsupportedOperationException("banded has its own quotient");
    }

    public int countBelow(double shift) {
        int width = mass.bandwidth();
        BigDecimal[][] a = new BigDecimal[size()][width + 1];
        for (int row = 0; row < size(); row++) {
            for (int k = 0; k <= width; k++) {
                a[row][k] = new BigDecimal(stiffness.entry(row, k))
                        .subtract(new BigDecimal(shift).multiply(new BigDecimal(mass.entry(row, k))), DIGITS);
            }
        }
        int negative = 0;
        for (int row = 0; row < size(); row++) {
            negative += a[row][0].signum() < 0 ? 1 : 0;
            for (int j = 1; j <= width && row + j < size(); j++) {
                BigDecimal multiplier = a[row][j].divide(a[row][0], DIGITS);
                for (int k = j; k <= width; k++) {
                    a[row + j][k - j] = a[row + j][k - j].subtract(multiplier.multiply(a[row][k]), DIGITS);
                }
            }
        }
        return negative;
    }
}
