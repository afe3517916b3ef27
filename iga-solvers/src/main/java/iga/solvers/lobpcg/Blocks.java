package iga.solvers.lobpcg;

import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Arithmetic on blocks of long vectors, a stretch at a time so that a block stays in cache. The stretches depend on
 * the length alone, so the order of every sum is the same for any number of threads.
 */
final class Blocks {
    private static final int STRETCH = 1024;
    private static final int MAX_PARTIAL_SUMS = 16;

    private final int length;
    private final int stretches;
    private final Workers workers;
    private final Queue<double[]> spare = new ConcurrentLinkedQueue<>();

    Blocks(int length, Workers workers) {
        this.length = length;
        this.workers = workers;
        stretches = (length + STRETCH - 1) / STRETCH;
    }

    /** A vector with any contents. */
    double[] take() {
        double[] vector = spare.poll();
        return vector == null ? new double[length] : vector;
    }

    List<double[]> take(int count) {
        List<double[]> vectors = new ArrayList<>();
        while (vectors.size() < count) {
            vectors.add(take());
        }
        return vectors;
    }

    void release(List<double[]> vectors) {
        spare.addAll(vectors);
    }

    /** Entry [i][j] is the scalar product of left i and right j. */
    double[][] products(List<double[]> left, List<double[]> right) {
        double[][] rows = padded(left, 2);
        double[][] columns = padded(right, 4);
        int parts = Math.min(stretches, MAX_PARTIAL_SUMS);
        double[][][] sums = new double[parts][rows.length][columns.length];
        workers.forEach(parts, part -> {
            for (int stretch = part; stretch < stretches; stretch += parts) {
                workers.checkInterrupted();
                addProducts(rows, columns, stretch * STRETCH, Math.min(length, (stretch + 1) * STRETCH), sums[part]);
            }
        });
        double[][] products = new double[left.size()][right.size()];
        for (double[][] sum : sums) {
            for (int i = 0; i < products.length; i++) {
                subtract(products[i], -1, sum[i], products[i]);
            }
        }
        return products;
    }

    /** The vectors, with the first repeated to make their number a multiple of another. */
    private static double[][] padded(List<double[]> vectors, int multiple) {
        double[][] padded = new double[(vectors.size() + multiple - 1) / multiple * multiple][];
        for (int i = 0; i < padded.length; i++) {
            padded[i] = vectors.get(i < vectors.size() ? i : 0);
        }
        return padded;
    }

    private static void addProducts(double[][] rows, double[][] columns, int from, int to, double[][] sums) {
        for (int i = 0; i < rows.length; i += 2) {
            for (int j = 0; j < columns.length; j += 4) {
                addEightProducts(rows, i, columns, j, from, to, sums);
            }
        }
    }

    /** The JVM does not vectorise sums, but eight independent ones keep the processor busy. */
    private static void addEightProducts(
            double[][] rows, int i, double[][] columns, int j, int from, int to, double[][] sums) {
        double[] u = rows[i];
        double[] v = rows[i + 1];
        double[] a = columns[j];
        double[] b = columns[j + 1];
        double[] c = columns[j + 2];
        double[] d = columns[j + 3];
        double ua = 0;
        double ub = 0;
        double uc = 0;
        double ud = 0;
        double va = 0;
        double vb = 0;
        double vc = 0;
        double vd = 0;
        for (int n = from; n < to; n++) {
            ua += u[n] * a[n];
            ub += u[n] * b[n];
            uc += u[n] * c[n];
            ud += u[n] * d[n];
            va += v[n] * a[n];
            vb += v[n] * b[n];
            vc += v[n] * c[n];
            vd += v[n] * d[n];
        }
        sums[i][j] += ua;
        sums[i][j + 1] += ub;
        sums[i][j + 2] += uc;
        sums[i][j + 3] += ud;
        sums[i + 1][j] += va;
        sums[i + 1][j + 1] += vb;
        sums[i + 1][j + 2] += vc;
        sums[i + 1][j + 3] += vd;
    }

    /** New vectors, each a combination of the sources with a row of weights. */
    List<double[]> combinations(double[][] weights, List<double[]> sources) {
        List<double[]> targets = take(weights.length);
        combine(weights, sources, targets, true);
        return targets;
    }

    void addCombinations(double[][] weights, List<double[]> sources, List<double[]> targets) {
        combine(weights, sources, targets, false);
    }

    private void combine(double[][] weights, List<double[]> sources, List<double[]> targets, boolean clear) {
        double[][] vectors = padded(sources, 4);
        double[][] factors = new double[weights.length][];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = Arrays.copyOf(weights[i], vectors.length);
        }
        workers.forEach(stretches, stretch -> {
            int from = stretch * STRETCH;
            int to = Math.min(length, from + STRETCH);
            for (int i = 0; i < factors.length; i++) {
                if (clear) {
                    Arrays.fill(targets.get(i), from, to, 0);
                }
                for (int j = 0; j < vectors.length; j += 4) {
                    addFour(factors[i], vectors, j, targets.get(i), from, to);
                }
            }
        });
    }

    private static void addFour(double[] factors, double[][] vectors, int j, double[] sum, int from, int to) {
        double[] a = vectors[j];
        double[] b = vectors[j + 1];
        double[] c = vectors[j + 2];
        double[] d = vectors[j + 3];
        double fa = factors[j];
        double fb = factors[j + 1];
        double fc = factors[j + 2];
        double fd = factors[j + 3];
        for (int n = from; n < to; n++) {
            sum[n] += (fa * a[n] + fb * b[n]) + (fc * c[n] + fd * d[n]);
        }
    }

    /** Sets result to a - factor b. */
    static void subtract(double[] a, double factor, double[] b, double[] result) {
        for (int n = 0; n < result.length; n++) {
            result[n] = a[n] - factor * b[n];
        }
    }

    /** Summed in stretches, which keeps the rounding of a long sum small. */
    static double dot(double[] a, double[] b) {
        double total = 0;
        for (int from = 0; from < a.length; from += STRETCH / 4) {
            double sum = 0;
            int to = Math.min(a.length, from + STRETCH / 4);
            for (int n = from; n < to; n++) {
                sum += a[n] * b[n];
            }
            total += sum;
        }
        return total;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }
}
