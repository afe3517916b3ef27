package iga.engine.solve.coupled.precondition;

import java.util.Arrays;

/** Entries of a sparse matrix off its diagonal, in rows. A row may be listed several times, and its entries then add up. */
final class Couplings {
    private int[] targets = new int[16];
    private int[] ends = new int[16];
    private int[] sources = new int[16];
    private double[] weights = new double[16];
    private int rows;
    private int entries;

    /** Starts a row, which the entries that are added next belong to. */
    void startRow(int target) {
        if (rows == targets.length) {
            targets = Arrays.copyOf(targets, 2 * rows);
            ends = Arrays.copyOf(ends, 2 * rows);
        }
        targets[rows] = target;
        ends[rows++] = entries;
    }

    void add(int source, double weight) {
        if (entries == sources.length) {
            sources = Arrays.copyOf(sources, 2 * entries);
            weights = Arrays.copyOf(weights, 2 * entries);
        }
        sources[entries] = source;
        weights[entries++] = weight;
        ends[rows - 1] = entries;
    }

    private double dot(int from, int to, double[] x) {
        double sum = 0;
        for (int entry = from; entry < to; entry++) {
            sum += weights[entry] * x[sources[entry]];
        }
        return sum;
    }

    private void scatter(int from, int to, double factor, double[] y) {
        for (int entry = from; entry < to; entry++) {
            y[sources[entry]] += weights[entry] * factor;
        }
    }

    /** With C this matrix, adds (C + C') x to y. */
    void addSymmetric(double[] x, double[] y) {
        for (int row = 0, from = 0; row < rows; from = ends[row++]) {
            y[targets[row]] += dot(from, ends[row], x);
            scatter(from, ends[row], x[targets[row]], y);
        }
    }

    /** With D the diagonal matrix of the pivots, subtracts inv(D) C x from x. No target may be a source. */
    void extend(double[] pivots, double[] x) {
        for (int row = 0, from = 0; row < rows; from = ends[row++]) {
            x[targets[row]] -= dot(from, ends[row], x) / pivots[targets[row]];
        }
    }

    /** The transpose of {@link #extend}. */
    void condense(double[] pivots, double[] loads) {
        for (int row = 0, from = 0; row < rows; from = ends[row++]) {
            scatter(from, ends[row], -loads[targets[row]] / pivots[targets[row]], loads);
        }
    }

    /** Subtracts C' inv(D) C x from y, if each row is listed once. */
    void subtractEliminated(double[] pivots, double[] x, double[] y) {
        for (int row = 0, from = 0; row < rows; from = ends[row++]) {
            scatter(from, ends[row], -dot(from, ends[row], x) / pivots[targets[row]], y);
        }
    }
}
