package iga.solvers.banded;

import iga.api.spi.Workers;
import java.util.Arrays;

/**
 * What the pivots of K - shift M tell.
 *
 * @param count the number of eigenvalues below the shift; -1 if a pivot was zero
 * @param logDeterminant the logarithm of |det(K - shift M)|, up to a constant
 */
record Inertia(double shift, int count, double logDeterminant) {
    /** Few enough that a product of so many scaled pivots stays in range. */
    private static final int ROWS_PER_RESCALING = 8;

    static Inertia[] at(PreparedPencil pencil, double[] shifts, Workers workers) {
        Inertia[] results = new Inertia[shifts.length];
        Batches batches = Batches.of(shifts.length, workers.threads());
        workers.forEach(
                batches.count(),
                batch -> sweep(pencil, shifts, batches.start(batch), batches.start(batch + 1), results));
        return results;
    }

    private static void sweep(PreparedPencil pencil, double[] shifts, int from, int to, Inertia[] results) {
        int lanes = to - from;
        LaneFactor factor = new LaneFactor(pencil, lanes, 0);
        factor.start(shifts, from, to);
        double[] products = new double[lanes];
        long[] exponents = new long[lanes];
        Arrays.fill(products, 1);
        for (int row = 0; row < pencil.size; row++) {
            factor.eliminate(row, false);
            Lanes.multiply(products, pencil.rowScales[row], factor.pivots, products, lanes);
            if (row % ROWS_PER_RESCALING == 0) {
                rescale(products, exponents);
            }
        }
        for (int q = 0; q < lanes; q++) {
            double log = StrictMath.log(Math.abs(products[q])) + exponents[q] * StrictMath.log(2);
            results[from + q] = new Inertia(shifts[from + q], factor.count(q), log);
        }
    }

    private static void rescale(double[] products, long[] exponents) {
        for (int q = 0; q < products.length; q++) {
            int exponent = Math.getExponent(products[q]);
            exponents[q] += exponent;
            products[q] *= Double.longBitsToDouble((1023L - exponent) << 52);
        }
    }
}
