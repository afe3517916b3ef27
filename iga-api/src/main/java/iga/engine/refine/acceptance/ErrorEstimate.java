package iga.engine.refine.acceptance;

import iga.api.result.Eigenmodes;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The error of an eigenvalue on the finest of three meshes, from how it changed between them.
 *
 * <p>If the error is C N^-a, the two changes give the rate a, and the rate gives what is left. The estimate is twice
 * that, and never less than twice what a rate of 1 would leave: a slow term, as from a corner, can hide behind a fast
 * one on the first meshes. A value whose changes do not shrink has no finite estimate. That is so for a mode parked by
 * the penalty, which quadruples when the elements are halved.
 */
public final class ErrorEstimate {
    /** No eigenvalue is claimed to be better than this. */
    public static final double ROUNDING = 4e-15;

    /** Changes this small can be rounding, and then tell nothing of a rate. */
    public static final double NOISE = 1e-11;

    /** An eigenvalue near zero is measured against this share of the gap. */
    public static final double SHARE_OF_GAP = 0.01;

    public static final double SAFETY = 2;
    private static final double SLOWEST_RATE = 0.05;

    private ErrorEstimate() {}

    /** What an eigenvalue's error is relative to. Neighbours that agree with it to six digits of the span are copies. */
    public static double scale(double[] values, int j) {
        double same = 1e-6 * (values[values.length - 1] - values[0]);
        double size = Math.abs(values[j]);
        if (size >= SHARE_OF_GAP * 1e6 * same) {
            return Math.max(size, Double.MIN_NORMAL);
        }
        double gap = Double.POSITIVE_INFINITY;
        for (int step : new int[] {-1, 1}) {
            int k = j + step;
            while (k >= 0 && k < values.length && Math.abs(values[k] - values[j]) <= same) {
                k += step;
            }
            gap = k >= 0 && k < values.length ? Math.min(gap, Math.abs(values[k] - values[j])) : gap;
        }
        return Math.max(size, SHARE_OF_GAP * gap);
    }

    /** The least {@link #scale} of some modes, which is that of one of those nearest to zero. */
    static double leastScale(Eigenmodes modes) {
        long first = modes.first();
        for (long last = modes.last(); first < last; ) {
            long middle = first + (last - first) / 2;
            if (modes.eigenvalue(middle) < 0) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        double[] near = LongStream.rangeClosed(Math.max(modes.first(), first - 2), Math.min(modes.last(), first + 1))
                .mapToDouble(modes::eigenvalue)
                .toArray();
        return IntStream.range(0, near.length)
                .mapToDouble(j -> scale(near, j))
                .min()
                .orElseThrow();
    }

    /**
     * The relative error after the last change.
     *
     * @param earlier the relative change from the first mesh to the second
     * @param last that from the second to the third
     * @param parts how fine each mesh is
     * @param bestRate the rate that the method cannot beat; a last change that suggests more is a coincidence
     * @param slowRate the rate of the slowest term that is known or feared, at most 1
     */
    public static double after(double earlier, double last, int[] parts, int bestRate, double slowRate) {
        double first = (double) parts[1] / parts[0];
        double second = (double) parts[2] / parts[1];
        double change = Math.max(last, earlier / ratio(first, second, bestRate));
        if (Math.max(earlier, last) <= NOISE && earlier < last * ratio(first, second, 1)) {
            return Math.max(ROUNDING, SAFETY * Math.max(earlier, last) / (second - 1));
        }
        double rate = slowRate;
        while (earlier < change * ratio(first, second, rate)) {
            rate *= 0.9;
            if (rate < SLOWEST_RATE) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Math.max(ROUNDING, SAFETY * change / (Math.pow(second, rate) - 1));
    }

    /** The earlier change over the last one, at some rate. */
    private static double ratio(double first, double second, double rate) {
        return (Math.pow(first, rate) - 1) / (1 - Math.pow(second, -rate));
    }
}
