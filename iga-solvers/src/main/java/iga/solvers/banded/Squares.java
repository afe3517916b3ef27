package iga.solvers.banded;

/**
 * The forms of M and of K - origin M as sums of squares: with A = R'R, x'A x is the sum of (R x)(i)^2, and (R x)(i) is
 * the sum of row i of R times x(i), plus R(i, i+j) (x(i+j) - x(i)) for each j.
 *
 * <p>Summed from the entries of A, the form of a smooth x loses n^2 ulps, and that of a rough x as many as M's
 * condition number. Differences remove the first loss, and squares take the square root of the second.
 */
final class Squares {
    /** The place of each form within a pair of {@link #rows}. */
    static final int ENERGY = 0;

    static final int MASS = 1;

    /** For each row, w + 1 pairs: the row sums, then the entries right of the diagonal. Then that of the noise. */
    final double[] rows;

    private final int size;
    private final int width;
    private final int stride;

    Squares(int size, int width) {
        this.size = size;
        this.width = width;
        stride = 2 * width + 3;
        rows = new double[Math.multiplyExact(size, stride)];
        for (int row = 0; row < size; row++) {
            rows[row * stride + stride - 1] = noise(0, row);
        }
    }

    /** Sizes vary as well as signs: on a small mesh, signs alone could be symmetric and miss half the modes. */
    private static double noise(long seed, int row) {
        long mixed = (seed << 32 | row) * 0x9e3779b97f4a7c15L + 0x632be59bd9b4e019L; // SplitMix64
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        double uniform = mixed * 0x1p-63;
        return uniform + Math.copySign(0.5, uniform);
    }

    /** Takes a row of R from the factorisation of one of the two forms. */
    void set(int form, int row, PreciseFactor factor) {
        double root = Math.sqrt(factor.pivot(row));
        rows[row * stride + form] = root * factor.columnSum(row);
        for (int j = 1; j <= width; j++) {
            rows[row * stride + 2 * j + form] = root * factor.multiplier(row, j);
        }
    }

    /** R' times noise for M = R'R: a vector that favours no eigenvector. Seed 0 gives the noise in the rows. */
    double[] whiteVector(long seed) {
        double[] vector = new double[size + width];
        for (int row = 0; row < size; row++) {
            addRow(row, noise(seed, row), vector);
        }
        return vector;
    }

    private void addRow(int row, double weight, double[] vector) {
        vector[row] += weight * rows[row * stride + MASS];
        for (int j = 1; j <= width; j++) {
            double term = weight * rows[row * stride + 2 * j + MASS];
            vector[row] -= term;
            vector[row + j] += term;
        }
    }
}
