package iga.linalg;

import java.util.Arrays;

/** A weighted sum of a few unknowns. */
public final class SparseRow {
    public static final SparseRow EMPTY = new SparseRow(new int[0], new double[0]);

    private final int[] unknowns;
    private final double[] weights;

    private SparseRow(int[] unknowns, double[] weights) {
        this.unknowns = unknowns;
        this.weights = weights;
    }

    public SparseRow plus(int unknown, double weight) {
        return plus(weight, new SparseRow(new int[] {unknown}, new double[] {1}));
    }

    /** This plus a multiple of another, with each unknown still listed once. */
    public SparseRow plus(double factor, SparseRow other) {
        int[] all = Arrays.copyOf(unknowns, size() + other.size());
        double[] sums = Arrays.copyOf(weights, all.length);
        int count = size();
        for (int term = 0; term < other.size() && factor != 0; term++) {
            all[count] = other.unknowns[term];
            int place = 0;
            while (all[place] != all[count]) {
                place++;
            }
            sums[place] += factor * other.weights[term];
            count = Math.max(count, place + 1);
        }
        return count == all.length
                ? new SparseRow(all, sums)
                : new SparseRow(Arrays.copyOf(all, count), Arrays.copyOf(sums, count));
    }

    /** The map from so many unknowns whose rows are some combinations. */
    public static AxisOperator asRowMap(int columns, SparseRow[] rows) {
        int[][] sources = new int[rows.length][];
        double[][] weights = new double[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            sources[r] = rows[r].unknowns;
            weights[r] = rows[r].weights;
        }
        return AxisOperator.of(columns, sources, weights);
    }

    /** This sum with each unknown i replaced by unknown i * stride + offset. */
    public SparseRow renumbered(int stride, int offset) {
        int[] others = new int[size()];
        for (int term = 0; term < others.length; term++) {
            others[term] = unknowns[term] * stride + offset;
        }
        return new SparseRow(others, weights);
    }

    /** The value of this sum. */
    public double of(double[] values) {
        double sum = 0;
        for (int term = 0; term < size(); term++) {
            sum += weights[term] * values[unknowns[term]];
        }
        return sum;
    }

    /** Adds a multiple of each weight to its unknown's entry of a vector. */
    public void addTo(double[] vector, double factor) {
        for (int term = 0; term < size(); term++) {
            vector[unknowns[term]] += factor * weights[term];
        }
    }

    /** The lowest unknown; the largest int if there is none. */
    public int lowest() {
        int lowest = Integer.MAX_VALUE;
        for (int unknown : unknowns) {
            lowest = Math.min(lowest, unknown);
        }
        return lowest;
    }

    /** The highest unknown; -1 if there is none. */
    public int highest() {
        int highest = -1;
        for (int unknown : unknowns) {
            highest = Math.max(highest, unknown);
        }
        return highest;
    }

    public int size() {
        return unknowns.length;
    }

    public int unknown(int term) {
        return unknowns[term];
    }

    public double weight(int term) {
        return weights[term];
    }
}
