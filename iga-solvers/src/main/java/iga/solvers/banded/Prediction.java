package iga.solvers.banded;

/**
 * Guesses an eigenvalue from known ones at evenly spaced indices. The spectrum of a differential operator is mostly a
 * smooth function of the index, and then the guess is often good to the last digits.
 */
final class Prediction {
    private static final int POINTS = 10;

    /** Inverse iteration from a guess that is off by this share of the gap still finds the right eigenvalue. */
    private static final double USEFUL = 0.01;

    private Prediction() {}

    /**
     * The value at an odd multiple of stride, from those at the even multiples, by Neville's scheme. It is NaN if the
     * last two orders disagree.
     */
    static double between(double[] values, int position, int stride) {
        int known = (values.length - 1) / (2 * stride) + 1;
        int points = Math.min(POINTS, known);
        int first = Math.max(0, Math.min(known - points, position / (2 * stride) + 1 - points / 2));
        double[] table = new double[points];
        for (int i = 0; i < points; i++) {
            table[i] = values[2 * stride * (first + i)];
        }
        double at = position / (2.0 * stride) - first;
        int below = Math.max(0, Math.min(points - 2, (int) at));
        double gap = points < 2 ? 0 : (table[below + 1] - table[below]) / (2 * stride);
        double change = Double.NaN;
        for (int order = 1; order < points; order++) {
            for (int i = 0; i + order < points; i++) {
                change = (table[i + 1] - table[i]) * (at - i) / order;
                table[i] += change;
            }
        }
        return Math.abs(change) < USEFUL * gap ? table[0] : Double.NaN;
    }
}
