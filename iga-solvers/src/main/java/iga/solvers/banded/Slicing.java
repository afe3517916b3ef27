package iga.solvers.banded;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Locates eigenvalues by index, knowing nothing of them. Inertia counts cut the line into brackets until each holds
 * one eigenvalue or a pair, and a model of the determinant closes in from there. Results are guesses for {@link
 * InverseStep} to confirm: a count made in doubles can be wrong next to a tiny pivot.
 */
final class Slicing {
    /** A round makes at least so many cuts, to keep a few threads busy. */
    private static final int LEAST_CUTS = 2;

    private static final int MAX_ROUNDS = 200;
    private static final int RUNGS = 8;

    /** Keeps shifts off round numbers, where the pivots of a regular mesh can be exactly zero. */
    private static final double JITTER = 0.6180339887498949;

    private final PreparedPencil pencil;
    private final Workers workers;
    private final int[] indices;
    private final double[] guesses;

    private Slicing(PreparedPencil pencil, int[] indices, Workers workers) {
        this.pencil = pencil;
        this.indices = indices;
        this.workers = workers;
        guesses = new double[indices.length];
    }

    /** A guess for each of some ascending indices. The hints are shifts that are likely to lie close around them. */
    static double[] locate(PreparedPencil pencil, int[] indices, double[] hints, Workers workers) {
        Slicing slicing = new Slicing(pencil, indices, workers);
        List<Bracket> open = indices.length == 0 ? List.of() : slicing.ladder(hints);
        for (int round = 1; !open.isEmpty(); round++) {
            open = slicing.narrow(open, round);
        }
        return slicing.guesses;
    }

    /** The first brackets, between shifts in geometric progression on both sides of zero. */
    private List<Bracket> ladder(double[] hints) {
        double bottom = JITTER * pencil.leastRatio / pencil.size / pencil.size;
        for (double top = 1e3 * JITTER * pencil.greatestRatio; Double.isFinite(top); top *= 1e6) {
            double[] shifts = new double[RUNGS + RUNGS / 4 + hints.length];
            System.arraycopy(hints, 0, shifts, RUNGS + RUNGS / 4, hints.length);
            for (int i = 0; i < RUNGS; i++) {
                shifts[RUNGS / 4 + i] = bottom * StrictMath.pow(top / bottom, i / (RUNGS - 1.0));
            }
            for (int i = 0; i < RUNGS / 4; i++) {
                shifts[i] = -shifts[RUNGS + RUNGS / 4 - 1 - (RUNGS - 1) * i];
            }
            Arrays.sort(shifts);
            Inertia[] rungs = Inertia.at(pencil, shifts, workers);
            Inertia last = rungs[rungs.length - 1];
            if (rungs[0].count() == 0 && last.count() == pencil.size) {
                List<Bracket> brackets = new ArrayList<>();
                Bracket whole = new Bracket(rungs[0], last, last, Double.POSITIVE_INFINITY, top);
                split(whole, Arrays.copyOfRange(rungs, 1, rungs.length - 1), Double.POSITIVE_INFINITY, brackets);
                return brackets;
            }
        }
        throw new ComputationException("the eigenvalues lie beyond the range of a double");
    }

    private List<Bracket> narrow(List<Bracket> open, int round) {
        double[][] points = new double[open.size()][];
        double[] steps = new double[open.size()];
        int share = Math.max(1, LEAST_CUTS / open.size());
        workers.forEach(open.size(), b -> {
            Bracket bracket = open.get(b);
            double root = bracket.size() <= 2 ? bracket.modelRoot() : Double.NaN;
            steps[b] = bracket.step(root);
            if (isSettled(bracket, root) || round == MAX_ROUNDS) {
                Arrays.fill(
                        guesses,
                        position(bracket.low()),
                        position(bracket.high()),
                        Double.isNaN(root) ? bracket.at(0.5) : root);
                points[b] = new double[0];

            } else if (steps[b] > 0 && steps[b] < bracket.lastStep() / 2 && steps[b] < bracket.width() / 2) {
                points[b] = new double[] {root};
            } else {
                steps[b] = Double.POSITIVE_INFINITY;
                points[b] = cuts(bracket, share, round);
            }
        });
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

    /** The model converges faster than linearly, so its root is far better than the step that led to it. */
    private boolean isSettled(Bracket bracket, double root) {
        double scale = pencil.scale(bracket.at(0.5), bracket.isolation() * 1e-3);
        double wanted = bracket.size() == 1 ? 1e-7 * Math.min(bracket.isolation(), scale) : 1e-13 * scale;
        boolean supported = bracket.support(root) <= 1e-2 * bracket.isolation();
        return (supported && bracket.step(root) <= wanted) || bracket.width() <= 1e-14 * scale;
    }

    /** Cuts aimed at the few eigenvalues wanted among many; even ones otherwise, and now and then in case aim is poor. */
    private double[] cuts(Bracket bracket, int share, int round) {
        int first = position(bracket.low());
        int wanted = position(bracket.high()) - first;
        boolean aimed = bracket.size() > 4 * wanted && !bracket.spansMagnitudes() && round % 4 != 0;
        double[] shifts = new double[aimed ? wanted : Math.max(share, wanted)];
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = aimed
                    ? bracket.beyond(indices[first + i])
                    : bracket.evenly((i + 0.9 + 0.2 * (round * JITTER % 1)) / (shifts.length + 1));
        }
        Arrays.sort(shifts);
        return shifts;
    }

    private static double[] concatenate(double[][] parts) {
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
