package iga.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A least-squares fit that grows by one column at a time. Each row must be scaled so that its noise is about 1. */
public final class LeastSquares {
    /** The columns are Q R. */
    private final List<double[]> q = new ArrayList<>();

    /** The columns of R, each followed by the matching entry of Q' times the data. */
    private final List<double[]> r = new ArrayList<>();

    private final double[] residual;

    public LeastSquares(double[] data) {
        residual = data.clone();
    }

    /** Adds a column, by Gram-Schmidt done twice. The array is kept and changed. */
    public void add(double[] column) {
        int k = q.size();
        double[] entries = new double[k + 2];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < k; j++) {
                entries[j] += remove(q.get(j), column);
            }
        }
        entries[k] = Math.sqrt(dot(column, column));
        Tensors.scale(1 / entries[k], column);
        entries[k + 1] = remove(column, residual);
        q.add(column);
        r.add(entries);
    }

    /** Takes the part along a unit vector out of another, and returns its size. */
    private static double remove(double[] unit, double[] from) {
        double part = dot(unit, from);
        for (int i = 0; i < from.length; i++) {
            from[i] -= part * unit[i];
        }
        return part;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The root mean square of what the fit misses, for each degree of freedom. It is about 1 if that is all noise. */
    public double misfit() {
        return Math.sqrt(dot(residual, residual) / (residual.length - q.size()));
    }

    /** The factor of each column. */
    public double[] solution() {
        double[] x = new double[r.size()];
        for (int k = x.length - 1; k >= 0; k--) {
            x[k] = (x[k] + r.get(k)[k + 1]) / r.get(k)[k];
            for (int j = 0; j < k; j++) {
                x[j] -= r.get(k)[j] * x[k];
            }
        }
        return x;
    }

    /** The standard deviation that the noise gives to a combination of the factors. */
    public double deviation(double[] combination) {
        double[] y = new double[r.size()];
        for (int k = 0; k < y.length; k++) {
            y[k] = (combination[k] - dot(Arrays.copyOf(y, k), r.get(k))) / r.get(k)[k];
        }
        return Math.sqrt(dot(y, y));
    }
}
