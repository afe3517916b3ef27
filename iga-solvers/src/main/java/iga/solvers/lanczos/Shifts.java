package iga.solvers.lanczos;

import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Workers;
import iga.solvers.sparse.Factor;
import iga.solvers.sparse.FrontTree;
import iga.solvers.sparse.PencilRows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds shifts by their counts: below the spectrum, just below an index, or in a gap. */
final class Shifts {
    /** A shift goes this share of the wanted eigenvalues' spread below the first of them. */
    static final double MARGIN = 0.03;

    /** Finding this many unwanted modes costs about as much as looking for a better shift. */
    private static final int SLACK = 12;

    /** Pivots that grow by more than this cost the vectors their last digits, so another shift is tried. */
    private static final double GOOD_GROWTH = 1e4;

    /** Beyond this, the count itself is in doubt. */
    private static final double MAX_GROWTH = 1e9;

    /** Where in an interval to try a shift. Simple fractions could hit the eigenvalues of a uniform mesh. */
    private static final double[] PLACES = {0.4817, 0.3109, 0.6733, 0.1571, 0.8389};

    /** A search that has found no bracket yet widens by this factor or more. */
    private static final double WIDENING = 4;

    private static final int MAX_TRIALS = 200;

    /** A bracket this narrow beside its ends holds a cluster, which no shift should split. */
    private static final double CLUSTER = 1e-4;

    private final FrontTree tree;
    private final Workers workers;

    /** The Rayleigh quotients of the basis functions, ascending. They follow the upper spectrum within a small factor. */
    private final double[] quotients;

    Shifts(PencilRows rows, FrontTree tree, Workers workers) {
        this.tree = tree;
        this.workers = workers;
        double[] finite = new double[rows.size()];
        int count = 0;
        for (int i = 0; i < finite.length; i++) {
            if (rows.massDiagonal(i) > 0) {
                finite[count++] = rows.stiffnessDiagonal(i) / rows.massDiagonal(i);
            }
        }
        quotients = Arrays.copyOf(finite, count);
    }

    /** A factor whose shift lies between two numbers. */
    Factor between(double low, double high, boolean kept) {
        double bestShift = Double.NaN;
        double bestGrowth = MAX_GROWTH;
        for (double place : PLACES) {
            Factor factor = Factor.of(tree, low + place * (high - low), kept, workers);
            if (factor.growth() <= (kept ? GOOD_GROWTH : MAX_GROWTH)) {
                return factor;
            }
            if (factor.growth() < bestGrowth) {
                bestGrowth = factor.growth();
                bestShift = factor.shift();
            }
        }
        if (Double.isNaN(bestShift)) {
            throw new ComputationException("solver lanczos cannot factor K - s M for any s near " + low
                    + ": the matrices hold a number that is not finite, or are singular to rounding");
        }
        return Factor.of(tree, bestShift, kept, workers);
    }

    /** A factor with no more eigenvalues below its shift than the request's first index, and not many fewer. */
    Factor start(EigenRequest request) {
        int first = request.first();
        if (first + request.count() > quotients.length) {
            throw new ComputationException("mode " + (first + request.count()) + " was asked for, but only "
                    + quotients.length + " unknowns have any mass: the density is 0 on part of the domain");
        }
        if (first <= SLACK) {
            return belowSpectrum(request);
        }
        Arrays.sort(quotients);
        double guess = request.estimate(first).orElse(quotients[first]);
        return search(first, guess, Math.abs(guess) > 0 ? Math.abs(guess) : typicalQuotient());
    }

    /** A factor near the middle of so many of the lowest modes, if the request has estimates that lead to one. */
    @Nullable
    Factor centre(EigenRequest request, int wanted) {
        double low = request.estimate(2 * wanted / 5).orElse(Double.NaN);
        double high = request.estimate(3 * wanted / 5).orElse(Double.NaN);
        if (request.first() > SLACK
                || request.first() + request.count() > quotients.length
                || !(high - low > CLUSTER * Math.abs(high))) {
            return null;
        }
        Factor factor = Factor.of(tree, low + PLACES[0] * (high - low), true, workers);
        boolean inside = factor.below() > 0 && factor.below() < wanted;
        return inside && factor.growth() <= GOOD_GROWTH ? factor : null;
    }

    private Factor belowSpectrum(EigenRequest request) {
        int last = request.first() + request.count() - 1;
        double lowest = request.estimate(0).orElse(0);
        double spread = request.estimate(last).orElse(lowest) - lowest;
        // Without estimates: the spectrum grows as the index to a power between 1 and 2, up to about the quotients.
        double share = (last + 1.0) / quotients.length;
        double distance = Math.max(
                Math.max(MARGIN * spread, CLUSTER * Math.abs(lowest)),
                spread > 0 ? 0 : MARGIN * Math.abs(lowest) + typicalQuotient() * share * Math.sqrt(share) / 3);
        for (double quotient : quotients) {
            lowest = Math.min(lowest, quotient);
        }
        distance = Math.max(distance, -MARGIN * lowest);
        for (double widening = WIDENING; ; widening *= 2) {
            Factor factor = between(lowest - 1.5 * distance, lowest - distance / 2, true);
            if (factor.below() == 0) {
                return factor;
            }
            distance = widened(distance, widening);
        }
    }

    /** The least positive quotient, which belongs to the largest elements; or 1, if there is none. */
    private double typicalQuotient() {
        double least = Double.POSITIVE_INFINITY;
        for (double quotient : quotients) {
            least = quotient == 0 ? least : Math.min(least, Math.abs(quotient));
        }
        return least < Double.POSITIVE_INFINITY ? least : 1;
    }

    private static double widened(double distance, double widening) {
        if (!Double.isFinite(2 * distance * widening)) {
            throw LanczosSolver.indefiniteMass();
        }
        return distance * widening;
    }

    /** Brackets the index by steps away from a guess, and then narrows the bracket by interpolation and bisection. */
    private Factor search(int first, double guess, double scale) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        int lowCount = 0;
        int highCount = quotients.length;
        double next = guess;
        double width = scale;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            Factor factor = between(next - MARGIN * width, next, true);
            if (factor.below() > first) {
                high = factor.shift();
                highCount = factor.below();
            } else if (factor.below() >= first - SLACK) {
                return factor;
            } else {
                low = factor.shift();
                lowCount = factor.below();
            }
            if (high - low <= CLUSTER * Math.abs(low) && Double.isFinite(low)) {
                return between(2 * low - high, low, true);
            }
            if (Double.isInfinite(high - low)) {
                width = widened(width, trial == 0 ? 1.5 : WIDENING);
                next = Double.isInfinite(high) ? low + width : high - width;
            } else {
                double share = trial % 3 == 2 ? 0.5 : (first - SLACK / 2.0 - lowCount) / (highCount - lowCount);
                boolean geometric = low > 0 && high > WIDENING * low;
                next = geometric ? low * Math.pow(high / low, share) : low + share * (high - low);
                width = Math.min(next - low, high - next);
            }
        }
        throw new ComputationException("solver lanczos found no shift below eigenvalue " + (first + 1));
    }

    /** A factor nearer to a target than a given one, with no more than so many eigenvalues below it. */
    Factor towards(Factor from, double target, double margin, int mostBelow) {
        double distance = target - from.shift();
        double back = Math.min(margin, distance / 2);
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            double room = Math.min(back, distance - back) / 2;
            Factor factor = between(target - back - room, target - back + room, true);
            if (factor.below() <= mostBelow) {
                return factor;
            }
            back = Math.min(WIDENING * back, distance - (distance - back) / WIDENING);
        }
        return from;
    }
}
