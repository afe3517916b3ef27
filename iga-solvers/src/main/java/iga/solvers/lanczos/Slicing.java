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
import java.util.ArrayList;
import java.util.List;

/**
 * Sweeps up through the wanted indices in slices. A slice runs from a shift to a cut in a gap of the spectrum, and is
 * accepted only when it holds as many modes as the counts at its two ends differ by. Its cut is the next shift.
 */
final class Slicing {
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

    private final Pencil pencil;
    private final PencilRows rows;
    private final EigenRequest request;
    private final Workers workers;
    private final Shifts shifts;
    private final double tolerance;
    private final int end;
    private final boolean keepsVectors;
    private final List<Mode> found = new ArrayList<>();
    private Factor factor;
    private int iterations;

    Slicing(Pencil pencil, PencilRows rows, FrontTree tree, EigenRequest request) {
        this.pencil = pencil;
        this.rows = rows;
        this.request = request;
        workers = request.workers();
        tolerance = Math.min(request.tolerance(), LOOSEST_TOLERANCE);
        end = request.first() + request.count();
        keepsVectors = LanczosSolver.keepsVectors(request);
        shifts = new Shifts(rows, tree, workers);
        factor = shifts.start(request);
    }

    Eigenpairs run() {
        for (int moves = 0; found.size() < request.count(); ) {
            moves = slice() ? 0 : moves + 1;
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

    /** Finds the modes of one slice, or else moves the shift nearer to them and returns false. */
    private boolean slice() {
        int below = factor.below();
        int most = below == 0 ? MAX_SLICE : INNER_SLICE;
        int wanted = Math.min(end - below, most);
        Krylov krylov = new Krylov(rows, factor, width(wanted), List.of(), workers);
        RitzValues values = iterate(krylov, wanted, (int) (MIN_STEPS_PER_MODE * wanted));
        while (cut(values, wanted) < wanted && canGoOn(krylov, values, wanted) && !isTooFar(values, wanted)) {
            values = iterate(krylov, wanted, krylov.steps() + krylov.steps() / 16 + 1);
        }
        int count = cut(values, wanted);
        if (count == 0 || (count < wanted && isTooFar(values, wanted))) {
            moveShift(values, wanted);
            return false;
        }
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
        addMissing(vectors, proved, cut);
        List<Mode> modes =
                new Finishing(pencil, rows, shifts, factor, cut, tolerance, workers).modes(vectors, proved > count);
        for (int index = request.first() + found.size(); index < Math.min(end, below + proved); index++) {
            found.add(
                    keepsVectors
                            ? modes.get(index - below)
                            : modes.get(index - below).withoutVector());
        }
        factor = next;
        return true;
    }

    private RitzValues iterate(Krylov krylov, int wanted, int steps) {
        int least = Math.max(steps, (int) (MIN_STEPS_PER_MODE * wanted) + MIN_EXTRA_BLOCKS * width(wanted));
        while (krylov.steps() < least && !krylov.isExhausted()) {
            double share = Math.min(1, 2.0 * krylov.steps() / mostSteps(wanted));
            workers.report("iterating", Math.min(1, (found.size() + share * wanted) / request.count()));
            krylov.advance();
            iterations++;
        }
        if (krylov.steps() == 0) {
            throw LanczosSolver.lostInRounding(factor.shift());
        }
        return krylov.ritzValues();
    }

    private boolean canGoOn(Krylov krylov, RitzValues values, int wanted) {
        int converged = values.converged(tolerance);
        boolean swamped = !values.isInRange(converged) && Double.isFinite(values.value(converged));
        return krylov.steps() < mostSteps(wanted) && !krylov.isExhausted() && !swamped;
    }

    /** How many converged values to take: the fewest that are enough and end at a gap, or else the most that do. */
    private int cut(RitzValues values, int wanted) {
        int converged = Math.min(values.converged(tolerance), rows.size() - factor.below());
        int best = 0;
        for (int count = 1; count <= converged && best < wanted; count++) {
            if (factor.below() + count == rows.size() || values.gapAfter(count) > 0) {
                best = count;
            }
        }
        return best;
    }

    private boolean isTooFar(RitzValues values, int wanted) {
        return values.value(0) - factor.shift() > TOO_FAR * spread(values, wanted);
    }

    private static double spread(RitzValues values, int wanted) {
        return values.value(wanted + width(wanted)) - values.value(0);
    }

    private void moveShift(RitzValues values, int wanted) {
        int mostBelow = request.first() + found.size();
        double shift = factor.shift();
        double target = Double.isFinite(values.value(0)) ? values.value(0) : shift + MAX_APPROACH * Math.abs(shift);
        double margin = Math.min(Shifts.MARGIN * spread(values, wanted), (target - shift) / TOO_FAR / TOO_FAR);
        factor = shifts.towards(factor, target, Math.max(margin, (target - shift) / MAX_APPROACH), mostBelow);
    }

    /** A block finds no more copies of an eigenvalue than it is wide. New runs beside the known modes find the rest. */
    private void addMissing(List<double[]> vectors, int proved, double cut) {
        while (vectors.size() < proved) {
            Finishing.normalise(rows, vectors, workers);
            int wanted = Math.min(proved - vectors.size(), INNER_SLICE);
            Krylov krylov = new Krylov(rows, factor, width(wanted), vectors, workers);
            RitzValues values = iterate(krylov, wanted, 0);
            while (values.converged(tolerance) < wanted && canGoOn(krylov, values, wanted)) {
                values = iterate(krylov, wanted, krylov.steps() + krylov.steps() / 8 + 1);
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
