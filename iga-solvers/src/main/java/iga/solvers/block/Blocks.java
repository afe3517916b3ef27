package iga.solvers.block;

import static iga.solvers.block.Tiles.WIDTH;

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
public final class Blocks {
    /** Six stretches, which is one tile, fit in a first-level cache of 32 kB. */
    private static final int STRETCH = 512;

    private static final int MAX_PARTIAL_SUMS = 16;

    /** Fewer multiplications than this are done before a second thread has woken. */
    private static final double PARALLEL_WORK = 3e5;

    private static final Workers ALONE = Workers.of(1);

    private final int length;
    private final int stretches;
    private final Workers workers;
    private final Queue<double[]> spare = new ConcurrentLinkedQueue<>();

    /** Fills the last tile of a block. It is only ever given zero weights. */
    private final double[] zeros;

    public Blocks(int length, Workers workers) {
        this.length = length;
        this.workers = workers;
        stretches = (length + STRETCH - 1) / STRETCH;
        zeros = new double[length];
    }

    /** The workers, or the calling thread alone if so many multiplications are not worth sharing. */
    public static Workers sharing(Workers workers, double multiplications) {
        return multiplications < PARALLEL_WORK ? ALONE : workers;
    }

    /** A vector with any contents. */
    public double[] take() {
        double[] vector = spare.poll();
        return vector == null ? new double[length] : vector;
    }

    public List<double[]> take(int count) {
        List<double[]> vectors = new ArrayList<>();
        while (vectors.size() < count) {
            vectors.add(take());
        }
        return vectors;
    }

    public void release(List<double[]> vectors) {
        spare.addAll(vectors);
    }

    /** Entry [i][j] is the scalar product of left i and right j. */
    public double[][] products(List<double[]> left, List<double[]> right) {
        double[][] rows = padded(left);
        double[][] columns = padded(right);
        int parts = Math.min(stretches, MAX_PARTIAL_SUMS);
        double[][][] sums = new double[parts][rows.length][columns.length];
        sharing(workers, (double) length * rows.length * columns.length).forEach(parts, part -> {
            for (int stretch = part; stretch < stretches; stretch += parts) {
                workers.checkInterrupted();
                for (int i = 0; i < rows.length; i += WIDTH) {
                    addProducts(rows, i, columns, stretch * STRETCH, sums[part]);
                }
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

    private double[][] padded(List<double[]> vectors) {
        double[][] padded = vectors.toArray(new double[Tiles.padded(vectors.size())][]);
        Arrays.fill(padded, vectors.size(), padded.length, zeros);
        return padded;
    }

    private void addProducts(double[][] rows, int i, double[][] columns, int from, double[][] sums) {
        double[] tile = new double[WIDTH * WIDTH];
        for (int j = 0; j < columns.length; j += WIDTH) {
            Tiles.multiply(rows, i, columns, j, tile, from, Math.min(length, from + STRETCH));
            for (int k = 0; k < tile.length; k++) {
                sums[i + k / WIDTH][j + k % WIDTH] += tile[k];
            }
        }
    }

    /** New vectors, each a combination of the sources with a row of weights. */
    public List<double[]> combinations(double[][] weights, List<double[]> sources) {
        List<double[]> targets = take(weights.length);
        for (double[] target : targets) {
            Arrays.fill(target, 0);
        }
        combine(1, weights, sources, targets);
        return targets;
    }

    /** Takes from each target the combination of the sources with its row of weights. */
    public void subtractCombinations(double[][] weights, List<double[]> sources, List<double[]> targets) {
        combine(-1, weights, sources, targets);
    }

    private void combine(double sign, double[][] weights, List<double[]> sources, List<double[]> targets) {
        double[][] vectors = padded(sources);
        double[][] sums = padded(targets);
        double[][][] tiles = new double[sums.length / WIDTH][vectors.length / WIDTH][WIDTH * WIDTH];
        for (int i = 0; i < targets.size(); i++) {
            spread(sign, weights[i], sources.size(), tiles[i / WIDTH], i % WIDTH);
        }
        sharing(workers, (double) length * sums.length * vectors.length).forEach(stretches, stretch -> {
            for (int i = 0; i < sums.length; i += WIDTH) {
                addCombinations(sums, i, vectors, tiles[i / WIDTH], stretch * STRETCH);
            }
        });
    }

    private static void spread(double sign, double[] weights, int count, double[][] tiles, int row) {
        for (int j = 0; j < count; j++) {
            tiles[j / WIDTH][WIDTH * row + j % WIDTH] = sign * weights[j];
        }
    }

    private void addCombinations(double[][] sums, int i, double[][] vectors, double[][] tiles, int from) {
        for (int j = 0; j < tiles.length; j++) {
            Tiles.combine(sums, i, vectors, WIDTH * j, tiles[j], from, Math.min(length, from + STRETCH));
        }
    }

    /** Sets result to a - factor b. */
    public static void subtract(double[] a, double factor, double[] b, double[] result) {
        for (int n = 0; n < result.length; n++) {
            result[n] = a[n] - factor * b[n];
        }
    }

    public static void scale(double factor, double[] vector) {
        for (int n = 0; n < vector.length; n++) {
            vector[n] *= factor;
        }
    }

    /** Summed in stretches, which keeps the rounding of a long sum small. */
    public static double dot(double[] a, double[] b) {
        double total = 0;
        for (int from = 0; from < a.length; from += STRETCH / 2) {
            total += dot(a, b, from, Math.min(a.length, from + STRETCH / 2));
        }
        return total;
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int n = from; n < to; n++) {
            sum += a[n] * b[n];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }
}
