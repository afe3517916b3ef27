package iga.solvers.lanczos;

import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Pencil;
import iga.api.spi.Workers;
import iga.solvers.block.Tiles;
import iga.solvers.sparse.Factor;
import iga.solvers.sparse.FrontTree;
import iga.solvers.sparse.PencilRows;
import iga.solvers.sparse.RowPanels;
import java.util.ArrayList;
import java.util.List;

/**
 * Sweeps up through the wanted indices in slices. A slice runs from a shift to a cut in a gap of the spectrum, and is
 * accepted only when it holds as many modes as the counts at its two ends differ by. Its cut is the next shift.
 *
 * <p>The lowest slice may have its shift in its middle, which takes a third fewer steps: the modes below the shift have
 * nothing unwanted on their side, and those above it are half as far away.
 */
final class SpectrumSlicing {
    /** Orthogonalising a longer run would cost more than a new factorisation. */
    static final int MAX_SLICE = 200;

    /** Inside the spectrum a run converges on both sides of its shift, so a slice takes twice the steps. */
    private static final int INNER_SLICE = 80;

    /** From this many modes on, a block of two tiles takes hardly more vectors than one, and it suits two cores. */
    private static final int WIDE_BLOCK = 24;

    /** A run that has not converged after this many vectors for each mode, and this many blocks more, is cut short. */
    private static final int MAX_STEPS_PER_MODE = 5;

    private static final int MAX_EXTRA_BLOCKS = 40;

    /** No run converges in fewer vectors for each mode, and blocks more, so it is not tested before. */
    private static final double MIN_STEPS_PER_MODE = 1.8;

    private static final int MIN_EXTRA_BLOCKS = 6;

    /** A shift is moved up if it is this many times further from the modes than they are from each other. */
    private static final double TOO_FAR = 3;

    /** A shift moves at most this many times nearer at once; the Ritz value that it aims at is not more accurate. */
    private static final double MAX_APPROACH = 300;

    private static final int MAX_MOVES = 40;

    /** Convergence is so fast at the end that a looser tolerance would save next to nothing. */
    private static final double LOOSEST_TOLERANCE = 1e-7;

    /** Fewer modes than this gain too little from a shift in their middle. */
    private static final int MIN_CENTRED = 8;

    /** A run from the middle that takes this share of the most steps has met a cluster, and gives way to one from below. */
    private static final double CENTRED_PATIENCE = 0.6;

    private final Pencil pencil;
    private final PencilRows rows;
    private final RowPanels mass;
    private final EigenRequest request;
    private final Workers workers;
    private final Shifts shifts;
    private final double tolerance;
    private final int end;
    private final boolean keepsVectors;
    private final List<Mode> found = new ArrayList<>();
    private int slices;
    private int iterations;

    SpectrumSlicing(Pencil pencil, PencilRows rows, FrontTree tree, EigenRequest request) {
        this.pencil = pencil;
        this.rows = rows;
        this.request = request;
        workers = request.workers();
        tolerance = Math.min(request.tolerance(), LOOSEST_TOLERANCE);
        end = request.first() + request.count();
        keepsVectors = LanczosSolver.keepsVectors(request);
        shifts = new Shifts(rows, tree, workers);
        mass = rows.massPanels(workers);
    }

    Eigenpairs run() {
        Factor factor = start();
        for (int moves = 0; found.size() < request.count(); ) {
            int known = slices;
            factor = slice(factor);
            moves = slices > known ? 0 : moves + 1;
            if (moves > MAX_MOVES) {
                throw new ComputationException("solver lanczos did not converge at eigenvalue " + (factor.below() + 1)
                        + ", near " + factor.shift());
            }
        }
        double[] values = new double[found.size()];
        double[] residuals = new double[found.size()];
        List<double[]> vectors = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            values[j] = found.get(j).value();
            residuals[j] = found.get(j).residual();
            vectors.add(found.get(j).vector());
        }
        Eigenpairs pairs = Eigenpairs.of(request.first(), values).withIterations(iterations);
        return keepsVectors ? pairs.withVectors(vectors, residuals) : pairs;
    }

    /** The most vectors that a run for so many modes holds, each with its product. */
    static int mostSteps(int wanted) {
        return MAX_STEPS_PER_MODE * wanted + MAX_EXTRA_BLOCKS * width(wanted);
    }

    private static int width(int wanted) {
        return wanted < WIDE_BLOCK ? Tiles.WIDTH : 2 * Tiles.WIDTH;
    }

    /** Returns the factor to go on from, after finding the lowest slice from its middle if that can be done. */
    private Factor start() {
        int wanted = Math.min(end, MAX_SLICE);
        // Pivots of both signs cost a few digits, which only a tolerance can spare.
        Factor centre = tolerance > 0 && wanted >= MIN_CENTRED ? shifts.centre(request, wanted) : null;
        if (centre != null) {
            Krylov krylov = new Krylov(rows, mass, centre, width(wanted), List.of(), workers);
            RitzValues values = iterate(krylov, centre.below(), wanted, 0);
            while (cut(values, 0, wanted) < wanted
                    && krylov.steps() < CENTRED_PATIENCE * mostSteps(wanted)
                    && !krylov.isExhausted()) {
                values = iterate(krylov, centre.below(), wanted, krylov.steps() + krylov.steps() / 16 + 1);
            }
            if (cut(values, 0, wanted) >= wanted) {
                return finish(centre, krylov, values, 0, cut(values, 0, wanted));
            }
        }
        return shifts.start(request);
    }

    /** Finds the modes of the slice above a shift, or else moves the shift nearer to them. Returns the next factor. */
    private Factor slice(Factor factor) {
        int below = factor.below();
        int wanted = Math.min(end - below, below == 0 ? MAX_SLICE : INNER_SLICE);
        Krylov krylov = new Krylov(rows, mass, factor, width(wanted), List.of(), workers);
        RitzValues values = iterate(krylov, 0, wanted, 0);
        while (cut(values, below, wanted) < wanted
                && canGoOn(krylov, values, wanted)
                && !isTooFar(factor, values, wanted)) {
            values = iterate(krylov, 0, wanted, krylov.steps() + krylov.steps() / 16 + 1);
        }
        int count = cut(values, below, wanted);
        return count == 0 || (count < wanted && isTooFar(factor, values, wanted))
                ? moveShift(factor, values, wanted)
                : finish(factor, krylov, values, below, count);
    }

    /** Proves and keeps so many converged modes, which have so many others below them. Returns the factor at the cut. */
    private Factor finish(Factor factor, Krylov krylov, RitzValues values, int below, int count) {
        List<double[]> vectors = krylov.ritzVectors(values, count);
        double last = values.value(count - 1);
        Factor next = factor;
        double cut = last + (last - factor.shift());
        if (below + count < rows.size()) {
            double gap = values.gapAfter(count);
            next = shifts.between(last + gap / 8, last + gap * 5 / 8, below + count < end);
            cut = next.shift();
        }
        int proved = below + count < rows.size() ? next.below() - below : count;
        if (proved < count) {
            throw LanczosSolver.lostInRounding(last);
        }
        addMissing(factor, vectors, proved, cut);
        List<Mode> modes = new RitzRefinement(pencil, rows, shifts, factor, cut, tolerance, workers)
                .modes(vectors, RitzRefinement.normalise(mass, vectors), proved > count);
        for (int index = request.first() + found.size(); index < Math.min(end, below + proved); index++) {
            found.add(
                    keepsVectors
                            ? modes.get(index - below)
                            : modes.get(index - below).withoutVector());
        }
        slices++;
        return next;
    }

    private RitzValues iterate(Krylov krylov, int belowShift, int wanted, int steps) {
        int least = Math.max(steps, (int) (MIN_STEPS_PER_MODE * wanted) + MIN_EXTRA_BLOCKS * width(wanted));
        while (krylov.steps() < least && !krylov.isExhausted()) {
            double share = Math.min(1, 2.0 * krylov.steps() / mostSteps(wanted));
            workers.report("iterating", Math.min(1, (found.size() + share * wanted) / request.count()));
            krylov.advance();
            iterations++;
        }
        return krylov.ritzValues(belowShift);
    }

    private boolean canGoOn(Krylov krylov, RitzValues values, int wanted) {
        int converged = values.converged(tolerance);
        boolean swamped = !values.isInRange(converged) && Double.isFinite(values.value(converged));
        return krylov.steps() < mostSteps(wanted) && !krylov.isExhausted() && !swamped;
    }

    /** How many converged values to take: the fewest that are enough and end at a gap, or else the most that do. */
    private int cut(RitzValues values, int below, int wanted) {
        int converged = Math.min(values.converged(tolerance), rows.size() - below);
        int best = 0;
        for (int count = 1; count <= converged && best < wanted; count++) {
            if (below + count == rows.size() || values.gapAfter(count) > 0) {
                best = count;
            }
        }
        return best;
    }

    private static boolean isTooFar(Factor factor, RitzValues values, int wanted) {
        return values.value(0) - factor.shift() > TOO_FAR * spread(values, wanted);
    }

    private static double spread(RitzValues values, int wanted) {
        return values.value(wanted + width(wanted)) - values.value(0);
    }

    private Factor moveShift(Factor factor, RitzValues values, int wanted) {
        int mostBelow = request.first() + found.size();
        double shift = factor.shift();
        double target = Double.isFinite(values.value(0)) ? values.value(0) : shift + MAX_APPROACH * Math.abs(shift);
        double margin = Math.min(Shifts.MARGIN * spread(values, wanted), (target - shift) / TOO_FAR / TOO_FAR);
        return shifts.towards(factor, target, Math.max(margin, (target - shift) / MAX_APPROACH), mostBelow);
    }

    /** A block finds no more copies of an eigenvalue than it is wide. New runs beside the known modes find the rest. */
    private void addMissing(Factor factor, List<double[]> vectors, int proved, double cut) {
        while (vectors.size() < proved) {
            RitzRefinement.normalise(mass, vectors);
            int wanted = Math.min(proved - vectors.size(), INNER_SLICE);
            Krylov krylov = new Krylov(rows, mass, factor, width(wanted), vectors, workers);
            RitzValues values = iterate(krylov, 0, wanted, 0);
            while (values.converged(tolerance) < wanted && canGoOn(krylov, values, wanted)) {
                values = iterate(krylov, 0, wanted, krylov.steps() + krylov.steps() / 8 + 1);
            }
            int count = Math.min(values.converged(tolerance), proved - vectors.size());
            while (count > 0 && values.value(count - 1) > cut) {
                count--;
            }
            if (count == 0) {
                throw LanczosSolver.lostInRounding(cut);
            }
            vectors.addAll(krylov.ritzVectors(values, count));
        }
    }
}
