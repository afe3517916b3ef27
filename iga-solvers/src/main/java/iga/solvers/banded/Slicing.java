package iga.solvers.banded;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import iga.solvers.elimination.Inertia;
import iga.solvers.elimination.PreparedPencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Locates eigenvalues by index, knowing nothing of them. Inertia counts cut the line into {@link Bracket}s until each
 * holds one eigenvalue or a pair, and a model of the determinant closes in from there. Results are guesses for others
 * to confirm: a count made in doubles can be wrong next to a tiny pivot.
 */
final class Slicing {
    /** A round makes at least so many cuts, to keep a few threads busy. */
    private static final int LEAST_CUTS = 2;

    /** More than bisection needs to cross the range of a double and then find its digits. */
    private static final int MAX_ROUNDS = 200;

    /** The first cuts are so many positive shifts in geometric progression, and two negative ones. */
    private static final int FIRST_CUTS = 8;

    /** The last of them exceeds the greatest ratio of a row of K to M by this factor, or by its powers if need be. */
    private static final double HEADROOM = 1e3;

    /** A model is trusted once two of its shifts lie within this share of the isolating interval from its root. */
    private static final double SUPPORT = 1e-2;

    /**
     * The last step, as a share of the isolating interval, that leaves a start for one inverse step or for the secant
     * method. The model converges faster than linearly, so its root is far better than the step that led to it.
     */
    private static final double STEP_FOR_INVERSE_ITERATION = 1e-7;

    private static final double STEP_FOR_SECANT = 1e-3;

    /** A pair that has not come apart at this relative distance is left to bisection in 32 digits. */
    private static final double PAIR_RESOLUTION = 1e-13;

    /** Counts in doubles cannot divide a bracket of this relative width. */
    private static final double LEAST_WIDTH = 1e-14;

    /** A pair is kept together by cuts at this share of the width on each side of its middle. */
    private static final double PAIR_MARGIN = 1.0 / 40;

    /** Near zero, errors are relative to a gap, and an isolating interval may be this much wider than the gap. */
    private static final double ISOLATION_OVER_GAP = 1e3;

    /** Cuts are aimed where fewer than one in so many eigenvalues is wanted, except in every so many rounds. */
    private static final int SPARSE = 4;

    private final PreparedPencil pencil;
    private final Workers workers;
    private final int[] indices;
    private final boolean forSecant;
    private final DeterminantModel[] models;

    private Slicing(PreparedPencil pencil, int[] indices, boolean forSecant, Workers workers) {
        this.pencil = pencil;
        this.indices = indices;
        this.forSecant = forSecant;
        this.workers = workers;
        models = new DeterminantModel[indices.length];
    }

    /** A close guess for each of some ascending indices, given shifts that are likely to lie around them. */
    static DeterminantModel[] locate(PreparedPencil pencil, int[] indices, double[] hints, Workers workers) {
        return new Slicing(pencil, indices, false, workers).run(hints);
    }

    /** The same, but only close enough for the secant method, and with a tight pair kept together in one model. */
    static DeterminantModel[] isolate(PreparedPencil pencil, int[] indices, double[] hints, Workers workers) {
        return new Slicing(pencil, indices, true, workers).run(hints);
    }

    private DeterminantModel[] run(double[] hints) {
        List<Bracket> open = indices.length == 0 ? List.of() : firstBrackets(hints);
        for (int round = 1; !open.isEmpty(); round++) {
            open = narrow(open, round);
        }
        return models;
    }

    /** The golden ratio keeps shifts off round numbers, where the pivots of a regular mesh can be exactly zero. */
    private List<Bracket> firstBrackets(double[] hints) {
        double bottom = Inertia.GOLDEN * pencil.leastRatio / pencil.size / pencil.size;
        double top = HEADROOM * Inertia.GOLDEN * pencil.greatestRatio;
        for (; Double.isFinite(top); top *= HEADROOM * HEADROOM) {
            double[] shifts = Arrays.copyOf(hints, hints.length + FIRST_CUTS + 2);
            for (int i = 0; i < FIRST_CUTS; i++) {
                shifts[hints.length + i] = bottom * StrictMath.pow(top / bottom, i / (FIRST_CUTS - 1.0));
            }
            shifts[shifts.length - 2] = -bottom;
            shifts[shifts.length - 1] = -top;
            Arrays.sort(shifts);
            Inertia[] cuts = Inertia.at(pencil, shifts, workers);
            Inertia last = cuts[cuts.length - 1];
            if (cuts[0].count() == 0 && last.count() == pencil.size) {
                List<Bracket> brackets = new ArrayList<>();
                Bracket whole = new Bracket(cuts[0], last, last, Double.POSITIVE_INFINITY, top);
                split(whole, Arrays.copyOfRange(cuts, 1, cuts.length - 1), Double.POSITIVE_INFINITY, brackets);
                return brackets;
            }
        }
        throw new ComputationException("the eigenvalues lie beyond the range of a double");
    }

    private List<Bracket> narrow(List<Bracket> open, int round) {
        double[][] points = new double[open.size()][];
        double[] steps = new double[open.size()];
        int share = Math.max(1, LEAST_CUTS / open.size());
        for (int b = 0; b < points.length; b++) {
            Bracket bracket = open.get(b);
            DeterminantModel model = bracket.model();
            double root = Double.isNaN(model.logFactor()) ? Double.NaN : model.centre();
            steps[b] = bracket.step(root);
            if (isSettled(bracket, root) || round == MAX_ROUNDS) {
                Arrays.fill(models, position(bracket.low()), position(bracket.high()), model);
                points[b] = new double[0];
            } else if (steps[b] > 0 && steps[b] < bracket.lastStep() / 2 && steps[b] < bracket.width() / 2) {
                double margin = PAIR_MARGIN * bracket.width();
                boolean together = forSecant && bracket.size() == 2;
                points[b] = together ? new double[] {root - margin, root + margin} : new double[] {root};
                steps[b] = together ? bracket.width() / 2 : steps[b];
            } else {
                steps[b] = Double.POSITIVE_INFINITY;
                points[b] = cuts(bracket, share, round);
            }
        }
        double[] shifts = concatenate(points);
        Inertia[] results = Inertia.at(pencil, shifts, workers);
        List<Bracket> narrower = new ArrayList<>();
        for (int b = 0, used = 0; b < points.length; used += points[b++].length) {
            if (points[b].length > 0) {
                split(open.get(b), Arrays.copyOfRange(results, used, used + points[b].length), steps[b], narrower);
            }
        }
        return narrower;
    }

    private boolean isSettled(Bracket bracket, double root) {
        double scale = pencil.scale(bracket.at(0.5), bracket.isolation() / ISOLATION_OVER_GAP);
        double reach = Math.min(bracket.isolation(), scale);
        boolean supported = bracket.support(root) <= SUPPORT * bracket.isolation();
        boolean close;
        if (bracket.size() == 1) {
            close = bracket.step(root) <= (forSecant ? STEP_FOR_SECANT : STEP_FOR_INVERSE_ITERATION) * reach;
        } else {
            close = forSecant ? bracket.width() <= SUPPORT * reach : bracket.step(root) <= PAIR_RESOLUTION * scale;
        }
        return (supported && close) || bracket.width() <= LEAST_WIDTH * scale;
    }

    /** Cuts aimed at the few eigenvalues wanted among many; even ones otherwise, and now and then in case aim is poor. */
    private double[] cuts(Bracket bracket, int share, int round) {
        int first = position(bracket.low());
        int wanted = position(bracket.high()) - first;
        boolean aimed = bracket.size() > SPARSE * wanted && !bracket.spansMagnitudes() && round % SPARSE != 0;
        double jitter = (round * Inertia.GOLDEN % 1 - 0.5) / 5;
        double[] shifts = new double[aimed ? wanted : Math.max(share, wanted)];
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] =
                    aimed ? bracket.beyond(indices[first + i]) : bracket.evenly((i + 1 + jitter) / (shifts.length + 1));
        }
        Arrays.sort(shifts);
        return shifts;
    }

    static double[] concatenate(double[][] parts) {
        int length = 0;
        for (double[] part : parts) {
            length += part.length;
        }
        double[] all = new double[length];
        length = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, length, part.length);
            length += part.length;
        }
        return all;
    }

    /** Cuts a bracket at new shifts, and keeps the parts that hold a wanted index. */
    private void split(Bracket bracket, Inertia[] inside, double step, List<Bracket> parts) {
        List<Inertia> cuts = new ArrayList<>(List.of(bracket.low()));
        for (Inertia cut : inside) {
            Inertia before = cuts.get(cuts.size() - 1);
            if (cut.count() >= 0
                    && cut.shift() > before.shift()
                    && cut.shift() < bracket.high().shift()) {
                int count = Math.max(before.count(), Math.min(bracket.high().count(), cut.count()));
                cuts.add(new Inertia(cut.shift(), count, cut.logDeterminant()));
            }
        }
        cuts.add(bracket.high());
        for (int c = 1; c < cuts.size(); c++) {
            Inertia low = cuts.get(c - 1);
            Inertia high = cuts.get(c);
            if (position(low) < position(high)) {
                Inertia outside = nearest(low, high, bracket.outside(), c > 1 ? cuts.get(c - 2) : bracket.outside());
                outside = nearest(low, high, outside, c + 1 < cuts.size() ? cuts.get(c + 1) : outside);
                boolean same = high.count() - low.count() == bracket.size();
                parts.add(new Bracket(
                        low,
                        high,
                        outside,
                        same ? step : Double.POSITIVE_INFINITY,
                        same ? bracket.isolation() : high.shift() - low.shift()));
            }
        }
    }

    private static Inertia nearest(Inertia low, Inertia high, Inertia a, Inertia b) {
        double toA = Math.max(low.shift() - a.shift(), a.shift() - high.shift());
        double toB = Math.max(low.shift() - b.shift(), b.shift() - high.shift());
        return toA > 0 && toA <= toB ? a : b;
    }

    /** How many wanted indices lie below a shift. */
    private int position(Inertia inertia) {
        int found = Arrays.binarySearch(indices, inertia.count());
        return found >= 0 ? found : -found - 1;
    }
}
