package iga.solvers.banded;

import java.util.SplittableRandom;

/**
 * A definite form x'A x as the sum of D(i) (L'x)(i)^2, with (L'x)(i) = c(i) x(i) + sum of L(i+j, i) (x(i+j) - x(i)).
 *
 * <p>Summed from the entries of A, the form of a smooth x loses n^2 ulps, and that of a rough x as many as M's
 * condition number. Differences remove the first loss, and squares take the square root of the second.
 */
final class SumOfSquares {
    private final double[] factor;
    private final int stride;
    private final double[] columnSums;

    SumOfSquares(double[] factor, int stride, double[] columnSums) {
        this.factor = factor;
        this.stride = stride;
        this.columnSums = columnSums;
    }

    /** Adds one row's square to each lane's sum; x[j] holds x(row + j). */
    void addRow(int row, double[][] x, double[] work, double[] sums, int lanes) {
        int start = row * stride;
        int width = stride - 1;
        double[] base = x[0];
        double weight = columnSums[row];
        for (int j = 1; j == 1 || j <= width; j += 3) {
            double a = j <= width ? factor[start + j] : 0;
            double b = j + 1 <= width ? factor[start + j + 1] : 0;
            double c = j + 2 <= width ? factor[start + j + 2] : 0;
            double[] xa = x[Math.min(j, width)];
            double[] xb = x[Math.min(j + 1, width)];
            double[] xc = x[Math.min(j + 2, width)];
            Lanes.differences(work, weight, base, x[0], a, xa, b, xb, c, xc, lanes);
            base = work;
            weight = 1;
        }
        Lanes.addProduct(sums, factor[start], work, work, lanes);
    }

    /** L D^(1/2) times random signs, the same for the same seed. */
    double[] noise(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] noise = new double[columnSums.length + stride];
        for (int row = 0; row < columnSums.length; row++) {
            // The sizes vary too: on a small mesh, signs alone could be exactly symmetric and miss half the modes.
            addColumn(row, Math.sqrt(factor[row * stride]) * random.nextDouble(0.5, 1.5), random.nextBoolean(), noise);
        }
        return noise;
    }

    private void addColumn(int row, double size, boolean negative, double[] sum) {
        double weight = negative ? -size : size;
        sum[row] += weight;
        for (int j = 1; j < stride; j++) {
            sum[row + j] += weight * factor[row * stride + j];
        }
    }
}
