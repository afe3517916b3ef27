package iga.solvers.elimination;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import org.jspecify.annotations.Nullable;

/** A pencil in the form that the kernels read, checked to be finite and to have a definite M. */
public final class PreparedPencil {
    /** A pivot of M this small beside its diagonal entry is zero, to the accuracy of the basis functions. */
    private static final double LEAST_MASS_PIVOT = 1e-14;

    /** Near zero, an error is relative to the gap to the next eigenvalue, divided by this. */
    private static final double GAP_OVER_SCALE = 100;

    private static final double MAX_SCALE_OVER_SIZE = 1e3;

    /** A multiple zero has no gap. Its scale is this share of the least ratio of K to M, which 32 digits resolve. */
    private static final double LEAST_SCALE = 1e-15;

    public final BandedPencil pencil;
    public final int size;
    final int width;
    final int stride;

    /** For each row, w + 1 pairs from K and M: the row sums, then the entries right of the diagonal. Then the entry of the random load b that inverse iteration starts from. */
    final double[] rows;

    public final CholeskyForms forms;

    /** None for a bandwidth that no basis of degree up to 10 gives; such a pencil gets no inverse iteration. */
    final @Nullable RowKernel kernel;

    /** The least and the greatest ratio of the size of a row in K to its diagonal entry in M. */
    public double leastRatio = Double.POSITIVE_INFINITY;

    public double greatestRatio;

    public PreparedPencil(BandedPencil pencil, Workers workers) {
        this.pencil = pencil;
        size = pencil.size();
        width = pencil.stiffness().bandwidth();
        stride = 2 * width + 3;
        kernel = width >= 1 && width <= RowKernels.MAX_WIDTH ? RowKernels.of(width) : null;
        rows = new double[Math.multiplyExact(size, stride)];
        forms = new CholeskyForms(size, width);
        workers.forEach(2, task -> {
            if (task == 0) {
                for (int row = 0; row < size; row++) {
                    copy(row);
                }
            } else {
                factorMass();
            }
        });
        double[] noise = forms.whiteVector(0);
        for (int row = 0; row < size; row++) {
            rows[row * stride + stride - 1] = noise[row];
        }
    }

    private void factorMass() {
        PreciseFactor factor = PreciseFactor.passing(pencil);
        factor.factor(0, 1, row -> {
            double diagonal = pencil.mass().entry(row, 0);
            if (!(diagonal > 0 && factor.pivot(row) > LEAST_MASS_PIVOT * diagonal)) {
                throw new ComputationException("the mass matrix M is not positive definite");
            }
            forms.setMass(row, factor);
        });
    }

    private void copy(int row) {
        int at = row * stride;
        rows[at] = rowSum(pencil.stiffness(), row);
        rows[at + 1] = rowSum(pencil.mass(), row);
        if (!Double.isFinite(rows[at] + rows[at + 1])) {
            throw new ComputationException("row " + (row + 1) + " of K or M holds NaN or infinity");
        }
        double magnitude = Math.abs(pencil.stiffness().entry(row, 0));
        for (int offset = 1; offset <= width; offset++) {
            rows[at + 2 * offset] = pencil.stiffness().entry(row, offset);
            rows[at + 2 * offset + 1] = pencil.mass().entry(row, offset);
            magnitude += Math.abs(rows[at + 2 * offset]);
        }
        double ratio = magnitude > 0 ? magnitude / pencil.mass().entry(row, 0) : 1;
        leastRatio = ratio < leastRatio ? ratio : leastRatio;
        greatestRatio = ratio > greatestRatio ? ratio : greatestRatio;
    }

    private double rowSum(BandMatrix matrix, int row) {
        double high = 0;
        double low = 0;
        for (int offset = -Math.min(row, width); offset <= width; offset++) {
            int upperRow = row + Math.min(0, offset);
            double entry = matrix.entry(upperRow, Math.abs(offset));
            double sum = high + entry;
            low += PreciseFactor.sumError(high, entry, sum) + matrix.remainder(upperRow, Math.abs(offset));
            high = sum;
        }
        return high + low;
    }

    /** What errors in an eigenvalue are measured against: its size, or near zero a share of the gap to the next. */
    public double scale(double value, double gap) {
        double size = Math.abs(value);
        double least = LEAST_SCALE * leastRatio;
        double ofGap = Double.isFinite(gap) ? gap / GAP_OVER_SCALE : 0;
        // A value that is far below the next, and yet clearly not zero, keeps digits of its own.
        boolean zero = size * MAX_SCALE_OVER_SIZE <= least;
        return Math.max(Math.max(size, least), zero ? ofGap : Math.min(ofGap, MAX_SCALE_OVER_SIZE * size));
    }
}
