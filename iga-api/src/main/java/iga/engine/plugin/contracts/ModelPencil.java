package iga.engine.plugin.contracts;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Pencil;
import iga.api.spi.SparseMatrix;
import iga.api.spi.SparsePencil;
import java.util.Arrays;

/**
 * Two Toeplitz matrices with one pair of off-diagonals, as linear elements give. At distance d those describe d
 * interleaved copies of a rod, so that each eigenvalue occurs d times.
 */
class ModelPencil implements Pencil {
    static final int SIZE = 120;

    final Toeplitz stiffness;
    final Toeplitz mass;

    record Toeplitz(double diagonal, double offDiagonal, int bandwidth) implements BandMatrix {
        @Override
        public int size() {
            return SIZE;
        }

        @Override
        public double entry(int row, int offset) {
            if (offset == 0) {
                return diagonal;
            }
            return offset == bandwidth && row + offset < SIZE ? offDiagonal : 0;
        }

        @Override
        public double remainder(int row, int offset) {
            return 0;
        }

        void multiply(double[] x, double[] product) {
            for (int i = 0; i < SIZE; i++) {
                double neighbours =
                        (i >= bandwidth ? x[i - bandwidth] : 0) + (i + bandwidth < SIZE ? x[i + bandwidth] : 0);
                product[i] = diagonal * x[i] + offDiagonal * neighbours;
            }
        }

        /** Off-diagonal zeros are left out, so a diagonal M has another pattern than K. */
        SparseMatrix sparse() {
            int[] starts = new int[SIZE + 1];
            int[] columns = new int[2 * SIZE];
            double[] values = new double[2 * SIZE];
            int count = 0;
            for (int row = 0; row < SIZE; row++) {
                columns[count] = row;
                values[count++] = diagonal;
                if (entry(row, bandwidth) != 0) {
                    columns[count] = row + bandwidth;
                    values[count++] = offDiagonal;
                }
                starts[row + 1] = count;
            }
            return SparseMatrix.of(starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
        }

        /** The eigenvalue of the sine that belongs to an index. */
        double symbol(int index) {
            int waves = index / bandwidth + 1;
            int rodSize = SIZE / bandwidth;
            return diagonal + 2 * offDiagonal * Math.cos(Math.PI * waves / (rodSize + 1));
        }
    }

    private ModelPencil(Toeplitz stiffness, Toeplitz mass) {
        this.stiffness = stiffness;
        this.mass = mass;
    }

    static ModelPencil of(Class<? extends Pencil> kind, Toeplitz stiffness, Toeplitz mass) {
        if (kind == BandedPencil.class) {
            return new Banded(stiffness, mass);
        }
        return kind == SparsePencil.class ? new Sparse(stiffness, mass) : new MatrixFree(stiffness, mass);
    }

    /** The sine that belongs to an index, for a single rod. */
    static double[] eigenvector(int index) {
        double[] sine = new double[SIZE];
        Arrays.setAll(sine, i -> Math.sin(Math.PI * (index + 1) * (i + 1) / (SIZE + 1)));
        return sine;
    }

    double eigenvalue(int index) {
        return stiffness.symbol(index) / mass.symbol(index);
    }

    @Override
    public int size() {
        return SIZE;
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        stiffness.multiply(x, stiffnessProduct);
        mass.multiply(x, massProduct);
    }

    @Override
    public double rayleighQuotient(double[] x) {
        double[] stiffnessProduct = new double[SIZE];
        double[] massProduct = new double[SIZE];
        apply(x, stiffnessProduct, massProduct);
        return dot(x, stiffnessProduct) / dot(x, massProduct);
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    private static final class Banded extends ModelPencil implements BandedPencil {
        Banded(Toeplitz stiffness, Toeplitz mass) {
            super(stiffness, mass);
        }

        @Override
        public BandMatrix stiffness() {
            return stiffness;
        }

        @Override
        public BandMatrix mass() {
            return mass;
        }
    }

    private static final class Sparse extends MatrixFree implements SparsePencil {
        Sparse(Toeplitz stiffness, Toeplitz mass) {
            super(stiffness, mass);
        }

        @Override
        public SparseMatrix stiffness() {
            return stiffness.sparse();
        }

        @Override
        public SparseMatrix mass() {
            return mass.sparse();
        }
    }

    private static class MatrixFree extends ModelPencil implements MatrixFreePencil {
        MatrixFree(Toeplitz stiffness, Toeplitz mass) {
            super(stiffness, mass);
        }

        /** Solves with the nearest definite Toeplitz matrix, by elimination. */
        @Override
        public void precondition(double[] residual, double[] result) {
            int d = stiffness.bandwidth();
            double off = stiffness.offDiagonal();
            double[] pivots = new double[SIZE];
            for (int i = 0; i < SIZE; i++) {
                double factor = i < d ? 0 : off / pivots[i - d];
                pivots[i] = 2.001 * Math.abs(off) - factor * off;
                result[i] = residual[i] - (i < d ? 0 : factor * result[i - d]);
            }
            for (int i = SIZE - 1; i >= 0; i--) {
                result[i] = (result[i] - (i + d < SIZE ? off * result[i + d] : 0)) / pivots[i];
            }
        }
    }
}
