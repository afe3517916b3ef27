package iga.solvers.elimination;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;

/**
 * The pencil D K D, D M D, where the diagonal matrix D changes the sign of every other basis function along the axis.
 * It has the same eigenvalues and determinants, but its highest modes are smooth vectors. The row sums that keep the
 * digits of the lowest modes (see {@link RowKernel}) then keep theirs, where M is nearly singular at a high degree.
 */
public final class AlternatingPencil implements BandedPencil {
    private final BandedPencil original;
    private final double[] signs;
    private final BandMatrix stiffness;
    private final BandMatrix mass;

    public AlternatingPencil(BandedPencil original) {
        this.original = original;
        signs = signs(original.mass());
        stiffness = new Signed(original.stiffness(), signs);
        mass = new Signed(original.mass(), signs);
    }

    /** Each function opposes the earlier one that it overlaps most. On a periodic axis, that is two rows above it. */
    private static double[] signs(BandMatrix mass) {
        double[] signs = new double[mass.size() + mass.bandwidth()];
        for (int row = 0; row < signs.length; row++) {
            signs[row] = 1;
            double largest = 0;
            for (int offset = 1; offset <= Math.min(row, mass.bandwidth()) && row < mass.size(); offset++) {
                double overlap = mass.entry(row - offset, offset);
                if (Math.abs(overlap) > largest) {
                    largest = Math.abs(overlap);
                    signs[row] = -Math.signum(overlap) * signs[row - offset];
                }
            }
        }
        return signs;
    }

    @Override
    public BandMatrix stiffness() {
        return stiffness;
    }

    @Override
    public BandMatrix mass() {
        return mass;
    }

    @Override
    public int size() {
        return original.size();
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        original.apply(signed(x.clone()), stiffnessProduct, massProduct);
        signed(stiffnessProduct);
        signed(massProduct);
    }

    @Override
    public double rayleighQuotient(double[] x) {
        return original.rayleighQuotient(signed(x.clone()));
    }

    private double[] signed(double[] vector) {
        for (int i = 0; i < size(); i++) {
            vector[i] *= signs[i];
        }
        return vector;
    }

    private static final class Signed implements BandMatrix {
        private final BandMatrix matrix;
        private final double[] signs;

        Signed(BandMatrix matrix, double[] signs) {
            this.matrix = matrix;
            this.signs = signs;
        }

        @Override
        public int size() {
            return matrix.size();
        }

        @Override
        public int bandwidth() {
            return matrix.bandwidth();
        }

        @Override
        public double entry(int row, int offset) {
            return signs[row] * signs[row + offset] * matrix.entry(row, offset);
        }

        @Override
        public double remainder(int row, int offset) {
            return signs[row] * signs[row + offset] * matrix.remainder(row, offset);
        }
    }
}
