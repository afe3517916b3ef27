package iga.solvers.banded;

import static java.lang.Math.fma;

/**
 * Loops over one value per lane. They have the form that HotSpot vectorises with no flags: one index for every array,
 * no sum across lanes, and at most three products, beyond which it leaves a loop scalar.
 */
final class Lanes {
    private Lanes() {}

    /** out = constant + slope x + the sum of a[j] b[j] for j below terms. */
    static void combine(
            double[] out, double constant, double slope, double[] x, double[][] a, double[][] b, int terms) {
        switch (terms % 3) {
            case 0 -> line(out, constant, slope, x);
            case 1 -> line(out, constant, slope, x, a[0], b[0]);
            default -> line(out, constant, slope, x, a[0], b[0], a[1], b[1]);
        }
        for (int j = terms % 3; j < terms; j += 3) {
            add(out, a[j], b[j], a[j + 1], b[j + 1], a[j + 2], b[j + 2]);
        }
    }

    private static void line(double[] out, double constant, double slope, double[] x) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(slope, x[q], constant);
        }
    }

    private static void line(double[] out, double constant, double slope, double[] x, double[] a, double[] b) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(a[q], b[q], fma(slope, x[q], constant));
        }
    }

    private static void line(
            double[] out, double constant, double slope, double[] x, double[] a, double[] b, double[] c, double[] d) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(c[q], d[q], fma(a[q], b[q], fma(slope, x[q], constant)));
        }
    }

    private static void add(double[] out, double[] a, double[] b, double[] c, double[] d, double[] e, double[] f) {
        for (int q = 0; q < out.length; q++) {
            out[q] = fma(e[q], f[q], fma(c[q], d[q], fma(a[q], b[q], out[q])));
        }
    }

    /** out = x - a - b - c. */
    static void subtract(double[] out, double[] x, double[] a, double[] b, double[] c) {
        for (int q = 0; q < out.length; q++) {
            out[q] = (x[q] - a[q]) - (b[q] + c[q]);
        }
    }

    /** inverse = -1 / pivot, whose sign is added to signs. A zero pivot leaves NaN there. */
    static void invert(double[] inverse, double[] signs, double[] pivot) {
        for (int q = 0; q < inverse.length; q++) {
            double value = -1 / pivot[q];
            double sign = value * Math.abs(pivot[q]);
            inverse[q] = value;
            signs[q] += sign;
        }
    }

    /** out = factor a b. */
    static void multiply(double[] out, double factor, double[] a, double[] b) {
        for (int q = 0; q < out.length; q++) {
            out[q] = factor * a[q] * b[q];
        }
    }
}
