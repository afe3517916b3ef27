package iga.solvers.elimination;

import static java.lang.Math.fma;

/**
 * Loops over one value per SIMD lane. They have the form that HotSpot vectorises with no flags: one index for every
 * array, no sum across lanes, and at most three products, beyond which it leaves a loop scalar.
 */
public final class Lanes {
    /** Starting the loops of a row costs about as much as the work of so many lanes. */
    public static final int OVERHEAD = 32;

    private Lanes() {}

    /** A length of at least so many lanes. With its header, such an array fills whole cache lines, which saves a fifth. */
    static int padded(int lanes) {
        return (lanes + 1) / 8 * 8 + 6;
    }

    /** How many batches take so many shifts: an even number, for two cores, whatever the threads, so no bit changes. */
    static int batches(int shifts, int mostLanes) {
        return shifts < 2 * OVERHEAD ? Math.min(1, shifts) : 2 * ((shifts + 2 * mostLanes - 1) / (2 * mostLanes));
    }

    static int batchStart(int shifts, int batch, int batches) {
        return (int) ((long) shifts * batch / batches);
    }

    /** out = constant + slope x. */
    static void line(double[] out, double constant, double slope, double[] x) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(slope, x[q], constant);
        }
    }

    /** out = constant + slope x + a b. */
    static void line(double[] out, double constant, double slope, double[] x, double[] a, double[] b) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(a[q], b[q], fma(slope, x[q], constant));
        }
    }

    /** out = constant + slope x + a b + c d. */
    static void line(
            double[] out, double constant, double slope, double[] x, double[] a, double[] b, double[] c, double[] d) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(c[q], d[q], fma(a[q], b[q], fma(slope, x[q], constant)));
        }
    }

    /** out += a b + c d + e f. */
    static void add(double[] out, double[] a, double[] b, double[] c, double[] d, double[] e, double[] f) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(e[q], f[q], fma(c[q], d[q], fma(a[q], b[q], out[q])));
        }
    }

    /** out = x - a - b - c - d - e. */
    static void subtract(double[] out, double[] x, double[] a, double[] b, double[] c, double[] d, double[] e) {
        for (int q = 0; q < out.length; q++) {
            out[q] = (x[q] - a[q]) - (b[q] + c[q]) - (d[q] + e[q]);
        }
    }

    /**
     * Replaces each pivot by -1 / pivot, adds the sign of that to signs, and multiplies products by factor times the
     * pivot. A zero pivot leaves NaN in signs.
     */
    static void invert(double[] pivots, double[] signs, double[] products, double factor) {
        for (int q = 0; q < pivots.length; q++) {
            double pivot = pivots[q];
            double inverse = -1 / pivot;
            double sign = fma(inverse, Math.abs(pivot), signs[q]);
            double product = products[q] * (factor * pivot);
            pivots[q] = inverse;
            signs[q] = sign;
            products[q] = product;
        }
    }

    /** out = a factors. */
    static void multiply(double[] out, double[] a, double[] factors) {
        for (int q = 0; q < out.length; q++) {
            out[q] = a[q] * factors[q];
        }
    }
}
