package iga.solvers.banded;

/**
 * The inner loops, each over one value per lane. They have the form that HotSpot vectorises with no flags: one index
 * for every array, no sum across lanes, and at most three products, beyond which it leaves a loop scalar.
 */
final class Lanes {
    private Lanes() {}

    /** out = constant + slope x + the sum of a[j] b[j] for j below terms. */
    static void combine(
            double[] out, double constant, double slope, double[] x, double[][] a, double[][] b, int terms, int n) {
        switch (terms) {
            case 0 -> line(out, constant, slope, x, n);
            case 1 -> line(out, constant, slope, x, a[0], b[0], n);
            case 2 -> line(out, constant, slope, x, a[0], b[0], a[1], b[1], n);
            default -> {
                line(out, constant, slope, x, a[0], b[0], a[1], b[1], a[2], b[2], n);
                int j = 3;
                for (; j + 2 < terms; j += 3) {
                    line(out, 0, 1, out, a[j], b[j], a[j + 1], b[j + 1], a[j + 2], b[j + 2], n);
                }
                if (j + 1 < terms) {
                    line(out, 0, 1, out, a[j], b[j], a[j + 1], b[j + 1], n);
                } else if (j < terms) {
                    line(out, 0, 1, out, a[j], b[j], n);
                }
            }
        }
    }

    private static void line(double[] out, double constant, double slope, double[] x, int n) {
        for (int q = 0; q < n; q++) {
            out[q] = constant + slope * x[q];
        }
    }

    private static void line(double[] out, double constant, double slope, double[] x, double[] a, double[] b, int n) {
        for (int q = 0; q < n; q++) {
            out[q] = constant + slope * x[q] + a[q] * b[q];
        }
    }

    private static void line(
            double[] out,
            double constant,
            double slope,
            double[] x,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            int n) {
        for (int q = 0; q < n; q++) {
            out[q] = constant + slope * x[q] + a[q] * b[q] + c[q] * d[q];
        }
    }

    private static void line(
            double[] out,
            double constant,
            double slope,
            double[] x,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double[] e,
            double[] f,
            int n) {
        for (int q = 0; q < n; q++) {
            out[q] = constant + slope * x[q] + a[q] * b[q] + c[q] * d[q] + e[q] * f[q];
        }
    }

    /** out = x - a - b - c - d - e. */
    static void subtract(double[] out, double[] x, double[] a, double[] b, double[] c, double[] d, double[] e, int n) {
        for (int q = 0; q < n; q++) {
            out[q] = x[q] - (a[q] + b[q] + c[q] + d[q] + e[q]);
        }
    }

    /** inverse = -1 / pivot, whose sign is added to signs. A zero pivot leaves NaN there. */
    static void invert(double[] inverse, double[] signs, double[] pivot, int n) {
        for (int q = 0; q < n; q++) {
            double value = -1 / pivot[q];
            inverse[q] = value;
            signs[q] += value * Math.abs(pivot[q]);
        }
    }

    /** out = factor a b. */
    static void multiply(double[] out, double factor, double[] a, double[] b, int n) {
        for (int q = 0; q < n; q++) {
            out[q] = factor * a[q] * b[q];
        }
    }

    /** out = factor a and otherOut = factor b. */
    static void multiplyTwo(double[] out, double[] a, double[] otherOut, double[] b, double[] factor, int n) {
        for (int q = 0; q < n; q++) {
            double first = factor[q] * a[q];
            double second = factor[q] * b[q];
            out[q] = first;
            otherOut[q] = second;
        }
    }

    /** sums += factor a. */
    static void addMultiple(double[] sums, double factor, double[] a, int n) {
        for (int q = 0; q < n; q++) {
            sums[q] += factor * a[q];
        }
    }

    /** sums += factor a b. */
    static void addProduct(double[] sums, double factor, double[] a, double[] b, int n) {
        for (int q = 0; q < n; q++) {
            sums[q] += factor * a[q] * b[q];
        }
    }

    /** out = weight base + a (xa - x) + b (xb - x) + c (xc - x). */
    static void differences(
            double[] out,
            double weight,
            double[] base,
            double[] x,
            double a,
            double[] xa,
            double b,
            double[] xb,
            double c,
            double[] xc,
            int n) {
        for (int q = 0; q < n; q++) {
            double centre = x[q];
            out[q] = weight * base[q] + a * (xa[q] - centre) + b * (xb[q] - centre) + c * (xc[q] - centre);
        }
    }
}
