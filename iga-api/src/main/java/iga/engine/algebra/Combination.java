package iga.engine.algebra;

import java.util.Arrays;

/** A weighted sum of a few unknowns. */
public final class Combination {
    public static final Combination EMPTY = new Combination(new int[0], new double[0]);

    private final int[] unknowns;
    private final double[] weights;

    private Combination(int[] unknowns, double[] weights) {
        this.unknowns = unknowns;
        this.weights = weights;
    }

    public Combination plus(int unknown, double weight) {
        if (weight == 0) {
            return this;
        }
        Combination longer = new Combination(Arrays.copyOf(unknowns, size() + 1), Arrays.copyOf(weights, size() + 1));
        longer.unknowns[size()] = unknown;
        longer.weights[size()] = weight;
        return longer;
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
