package iga.solvers.banded;

/**
 * An interval that holds the eigenvalues with indices from {@code low.count()} up to {@code high.count()}.
 *
 * @param outside the nearest shift tried outside the interval
 * @param lastStep how far the last root of the model lay from the shifts before it
 * @param isolation the width of the first interval that held just these eigenvalues
 */
record Bracket(Inertia low, Inertia high, Inertia outside, double lastStep, double isolation) {
    private static final int BISECTIONS = 60;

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
        return ratio > 16 || (ratio > 0 && ratio < 1.0 / 16);
    }

    /** A point at some fraction of the way, on a logarithmic scale if the ends differ much in size. */
    double evenly(double fraction) {
        return spansMagnitudes() ? low.shift() * StrictMath.pow(high.shift() / low.shift(), fraction) : at(fraction);
    }

    /** How far a point inside is from the nearer end. */
    double step(double shift) {
        return Math.min(shift - low.shift(), high.shift() - shift);
    }

    /**
     * The root r of the model |det| = |shift - r|^size exp(a + b shift) through the three shifts. The exponential
     * stands for all other eigenvalues, whose product varies too fast for a secant. The root is NaN if there is none.
     */
    double modelRoot() {
        double atLow = misfit(0x1p-60);
        if (!(atLow * misfit(1 - 0x1p-53) < 0)) {
            return Double.NaN;
        }
        double from = 0;
        double to = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (from + to) / 2;
            if (misfit(middle) * atLow > 0) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return at(from);
    }

    /** How far a point inside is from the second nearest of the three shifts, which is what the model rests on. */
    double support(double shift) {
        return Math.min(width() - step(shift), Math.abs(outside.shift() - shift));
    }

    /** Where an eigenvalue would be if all were evenly spaced, and a little beyond, as seen from the nearer end. */
    double beyond(int index) {
        double below = index + 0.5 - low.count();
        double above = size() - below;
        return below < above
                ? at((1.1 * below + 0.45) / (size() + 0.5))
                : at(1 - (1.1 * above + 0.45) / (size() + 0.5));
    }

    /** How far the outside shift is from the line a + b shift, if the root lies at a fraction of the width. */
    private double misfit(double root) {
        double t = (outside.shift() - low.shift()) / width();
        double atLow = low.logDeterminant() - size() * StrictMath.log(root);
        double atHigh = high.logDeterminant() - size() * StrictMath.log(1 - root);
        return outside.logDeterminant() - size() * StrictMath.log(Math.abs(t - root)) - atLow - t * (atHigh - atLow);
    }
}
