package iga.solvers.elimination;

/**
 * The forms of M and of K - origin M as sums of squares: with A = R'R, x'A x is the sum of (R x)(i)^2.
 *
 * <p>Summed from the entries of A, the form of a rough x loses as many ulps as M's condition number, and squares take
 * the square root of that. The energy of a smooth x loses n^2 ulps, which differences avoid: (R x)(i) is the sum of row
 * i of R times x(i), plus R(i, i+j) (x(i+j) - x(i)) for each j. A row that does not nearly add up to zero is left
 * plain. Beside a penalty, its sum can be 1e6 times its diagonal, and differences would lose as much.
 */
public final class CholeskyForms {
    /**
     * For each row, w + 1 pairs from the energy and the mass: the factors of x(i), then the entries right of the
     * diagonal. Then the noise, and then 1 if the energy's row takes differences, else 0.
     */
    final double[] rows;

    private final int size;
    private final int width;
    private final int stride;

    CholeskyForms(int size, int width) {
        this.size = size;
        this.width = width;
        stride = 2 * width + 4;
        rows = new double[Math.multiplyExact(size, stride)];
    }

    /** Sizes vary as well as signs: on a small mesh, signs alone could be symmetric and miss half the modes. */
    private static double noise(long seed, int row) {
        long mixed = (seed << 32 | row) * 0x9e3779b97f4a7c15L + 0x632be59bd9b4e019L; // SplitMix64
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        double uniform = mixed * 0x1p-63;
        return uniform + Math.copySign(0.5, uniform);
    }

    /** Takes a row of R from the factorisation of K - origin M. */
    void setEnergy(int row, PreciseFactor factor) {
        double sum = factor.columnSum(row);
        boolean differences = Math.abs(sum) < 1;
        set(row * stride, row, differences ? sum : 1, factor);
        rows[row * stride + stride - 1] = differences ? 1 : 0;
    }

    /** Takes a row of R from the factorisation of M. */
    void setMass(int row, PreciseFactor factor) {
        set(row * stride + 1, row, 1, factor);
        rows[row * stride + stride - 2] = noise(0, row);
    }

    private void set(int at, int row, double leading, PreciseFactor factor) {
        double root = Math.sqrt(factor.pivot(row));
        rows[at] = root * leading;
        for (int j = 1; j <= width; j++) {
            rows[at + 2 * j] = root * factor.multiplier(row, j);
        }
    }

    /** R' times noise for M = R'R: a vector that favours no eigenvector. Seed 0 gives the noise in the rows. */
    public double[] whiteVector(long seed) {
        double[] vector = new double[size + width];
        for (int row = 0; row < size; row++) {
            addRow(row, noise(seed, row), vector);
        }
        return vector;
    }

    private void addRow(int row, double weight, double[] vector) {
        for (int j = 0; j <= width; j++) {
            vector[row + j] += weight * rows[row * stride + 2 * j + 1];
        }
    }
}
