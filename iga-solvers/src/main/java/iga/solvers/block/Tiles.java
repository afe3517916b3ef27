package iga.solvers.block;

/**
 * The two loops in which the factorisation, its solves and all block products spend their time. Each takes three
 * vectors against three, the largest tile that the JVM still vectorises or keeps in registers. There are only two
 * because a run of a second would otherwise end before they were all compiled.
 */
public final class Tiles {
    /** The number of vectors on each side of a tile. */
    public static final int WIDTH = 3;

    private Tiles() {}

    /** The least multiple of {@link #WIDTH} that is no less than a count. */
    public static int padded(int count) {
        return (count + WIDTH - 1) / WIDTH * WIDTH;
    }

    /**
     * Adds weights[3 i + j] times sources[s + j] to targets[t + i], in the entries from one index up to another. The
     * JVM vectorises this loop because every array has the same index.
     */
    public static void combine(
            double[][] targets, int t, double[][] sources, int s, double[] weights, int from, int to) {
        double[] u = targets[t];
        double[] v = targets[t + 1];
        double[] w = targets[t + 2];
        double[] a = sources[s];
        double[] b = sources[s + 1];
        double[] c = sources[s + 2];
        double ua = weights[0];
        double ub = weights[1];
        double uc = weights[2];
        double va = weights[3];
        double vb = weights[4];
        double vc = weights[5];
        double wa = weights[6];
        double wb = weights[7];
        double wc = weights[8];
        for (int n = from; n < to; n++) {
            double x = a[n];
            double y = b[n];
            double z = c[n];
            u[n] = Math.fma(uc, z, Math.fma(ub, y, Math.fma(ua, x, u[n])));
            v[n] = Math.fma(vc, z, Math.fma(vb, y, Math.fma(va, x, v[n])));
            w[n] = Math.fma(wc, z, Math.fma(wb, y, Math.fma(wa, x, w[n])));
        }
    }

    /**
     * Sets products[3 i + j] to the scalar product of left[l + i] and right[r + j], over the entries from one index up
     * to another. The JVM does not vectorise sums, but nine independent ones keep the processor busy.
     */
    public static void multiply(double[][] left, int l, double[][] right, int r, double[] products, int from, int to) {
        double[] u = left[l];
        double[] v = left[l + 1];
        double[] w = left[l + 2];
        double[] a = right[r];
        double[] b = right[r + 1];
        double[] c = right[r + 2];
        double ua = 0;
        double ub = 0;
        double uc = 0;
        double va = 0;
        double vb = 0;
        double vc = 0;
        double wa = 0;
        double wb = 0;
        double wc = 0;
        for (int n = from; n < to; n++) {
            ua += u[n] * a[n];
            ub += u[n] * b[n];
            uc += u[n] * c[n];
            va += v[n] * a[n];
            vb += v[n] * b[n];
            vc += v[n] * c[n];
            wa += w[n] * a[n];
            wb += w[n] * b[n];
            wc += w[n] * c[n];
        }
        products[0] = ua;
        products[1] = ub;
        products[2] = uc;
        products[3] = va;
        products[4] = vb;
        products[5] = vc;
        products[6] = wa;
        products[7] = wb;
        products[8] = wc;
    }
}
