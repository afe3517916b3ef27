package iga.solvers.banded;

import iga.solvers.elimination.Inertia;

/**
 * An interval that holds the eigenvalues with indices from {@code low.count()} up to {@code high.count()}.
 *
 * <p>If these are one eigenvalue or a tight pair, their place r follows from the model |det| = |shift - r|^size
 * exp(a + b shift) through the two ends and a third shift. The exponential stands for all other eigenvalues, whose
 * product varies too fast for a secant.
 *
 * @param outside the nearest shift tried outside the interval
 * @param lastStep how far the last root of the model lay from the shifts before it
 * @param isolation the width of the first interval that held just these eigenvalues
 */
record Bracket(Inertia low, Inertia high, Inertia outside, double lastStep, double isolation) {
    /** Ends whose ratio exceeds this are divided on a logarithmic scale. */
    private static final double WIDE_RATIO = 16;

    /** A root is sought as log(distance to low / distance to high). Beyond this size, it is an end to rounding. */
    private static final double MAX_LOG_RATIO = 36;

    /** Newton's method takes about five steps; bisection, where it leaves the range, takes up to so many. */
    private static final int MAX_STEPS = 50;

    /** Newton's method squares the error, so a step this small leaves only rounding. */
    private static final double LAST_STEP = 1e-8;

    /** A cut aimed past an eigenvalue goes a tenth further than even spacing suggests, and almost half a spacing. */
    private static final double OVERSHOOT_FACTOR = 1.1;

    private static final double OVERSHOOT_SPACINGS = 0.45;

    int size() {
        return high.count() - low.count();
    }

    double width() {
        return high.shift() - low.shift();
    }

    double at(double fraction) {
        return low.shift() + fraction * width();
    }

    boolean spansMagnitudes() {
        double ratio = high.shift() / low.shift();
        return ratio > WIDE_RATIO || (ratio > 0 && ratio < 1 / WIDE_RATIO);
    }

    /** A point at some fraction of the way, on a logarithmic scale if the ends differ much in size. */
    double evenly(double fraction) {
        return spansMagnitudes() ? low.shift() * StrictMath.pow(high.shift() / low.shift(), fraction) : at(fraction);
    }

    /** How far a point inside is from the nearer end. */
    double step(double shift) {
        return Math.min(shift - low.shift(), high.shift() - shift);
    }

    /** How far a point inside is from the second nearest of the three shifts, which is what the model rests on. */
    double support(double shift) {
        return Math.min(width() - step(shift), Math.abs(outside.shift() - shift));
    }

    /** Where an eigenvalue would be if all were evenly spaced, and a little beyond, as seen from the nearer end. */
    double beyond(int index) {
        double below = index + 0.5 - low.count();
        double above = size() - below;
        double fraction = (OVERSHOOT_FACTOR * Math.min(below, above) + OVERSHOOT_SPACINGS) / (size() + 0.5);
        return at(below < above ? fraction : 1 - fraction);
    }

    /** The model at its root; or the middle of the interval, with an unknown factor, if there is no such model. */
    DeterminantModel model() {
        double logRatio = size() <= 2 ? logRatioOfRoot() : Double.NaN;
        if (Double.isNaN(logRatio)) {
            return new DeterminantModel(low.count(), size(), at(0.5), 0, Double.NaN);
        }
        double toLow = 1 / (1 + StrictMath.exp(-logRatio));
        double toHigh = 1 / (1 + StrictMath.exp(logRatio));
        double logFactor = toHigh * (low.logDeterminant() - size() * StrictMath.log(toLow * width()))
                + toLow * (high.logDeterminant() - size() * StrictMath.log(toHigh * width()));
        return new DeterminantModel(low.count(), size(), at(toLow), 0, logFactor);
    }

    /**
     * With the interval mapped to [0, 1] and the outside shift at t, the root r solves
     * log|t - r| - (1 - t) log r - t log(1 - r) = the same combination of the three log determinants, over the size.
     * The left side is monotone in y = log(r / (1 - r)), and nearly linear on each side of 0.
     */
    private double logRatioOfRoot() {
        double t = (outside.shift() - low.shift()) / width();
        double target =
                (outside.logDeterminant() - low.logDeterminant() - t * (high.logDeterminant() - low.logDeterminant()))
                        / size();
        if (!Double.isFinite(target) || (t >= 0 && t <= 1)) {
            return Double.NaN;
        }
        double from = -MAX_LOG_RATIO;
        double to = MAX_LOG_RATIO;
        double y = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double ratio = StrictMath.exp(y);
            double sum = t + (t - 1) * ratio;
            double misfit = StrictMath.log(Math.abs(sum)) + (t - 1) * y - target;
            double change = -misfit / ((t - 1) * (1 + ratio / sum));
            if (Math.abs(change) < LAST_STEP) {
                return y + change;
            }
            from = change > 0 ? y : from;
            to = change > 0 ? to : y;
            y = y + change > from && y + change < to ? y + change : (from + to) / 2;
        }
        return Double.NaN;
    }
}
