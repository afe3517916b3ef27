package iga.solvers.banded;

import iga.api.spi.EigenRequest;
import iga.api.spi.Workers;
import iga.solvers.elimination.InverseStep;
import iga.solvers.elimination.PreciseBisection;
import iga.solvers.elimination.PreparedPencil;
import iga.solvers.elimination.RayleighEstimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds a range of eigenvalues, and accepts none without a count for its index and evidence of its error. Three
 * methods take turns, each slower and surer than the one before and each on what that one left in doubt: determinants
 * in SIMD lanes, Rayleigh quotient iteration, and bisection in 32 digits.
 *
 * <p>One more eigenvalue is found on each side, to know the gaps. Positions below count from the first of those.
 */
final class Eigenvalues {
    /** The relative error that a Rayleigh quotient's estimate must stay below. */
    private static final double ACCURACY = 5e-15;

    /** The iteration converges quadratically from a guess, so a step after these gains nothing. */
    private static final int MAX_STEPS = 4;

    /** A step that does not shrink the distance to the eigenvalue by this factor has stalled. */
    private static final double LEAST_GAIN = 4;

    /** Shifts stay this share of the gap off the value: right on an eigenvalue, a pivot can be exactly zero. */
    private static final double SHIFT_OFFSET = 1e-10;

    /** Rounding in the factorisation mixes the vectors of eigenvalues that are relatively closer than this. */
    private static final double LEAST_GAP = 1e-11;

    /** A gap counts for at most so many times the scale; a single eigenvalue has an infinite one. */
    private static final double MAX_GAP = 1e4;

    /** How many times a quotient may magnify an ulp: within its sums, and by lying far above its origin. */
    private static final double MAX_CANCELLATION = 64;

    /** The ulps that a quotient loses even where nothing cancels. */
    private static final double QUOTIENT_ULPS = 4;

    private final PreparedPencil pencil;
    private final Workers workers;
    private final EigenRequest request;
    private final int offset;
    private final int from;
    private final int to;
    private final double[] values;
    private final RayleighEstimate[] estimates;

    /** The positions that determinants or bisection have vouched for. */
    private final BitSet settled = new BitSet();

    private @Nullable InverseStep inverseStep;

    Eigenvalues(PreparedPencil pencil, int first, int end, EigenRequest request) {
        this.pencil = pencil;
        this.request = request;
        workers = request.workers();
        offset = Math.max(0, first - 1);
        from = first - offset;
        to = end - offset;
        values = new double[Math.min(pencil.size, end + 1) - offset];
        estimates = new RayleighEstimate[values.length];
        Arrays.fill(estimates, RayleighEstimate.NONE);
    }

    double[] compute() {
        for (int j = 0; j < values.length; j++) {
            values[j] = request.estimate(offset + j).orElse(Double.NaN);
        }
        boolean searched = values.length >= DeterminantSearch.LEAST_EIGENVALUES;
        if (searched) {
            settled.or(new DeterminantSearch(pencil, offset, values, workers).run(values));
        }
        iterateFromGuesses(searched);
        BitSet doubtful = doubtful();
        keepImprovable(doubtful);
        iterate(doubtful);
        // Bisecting a value can narrow its neighbour's gap, and put that one in doubt.
        for (doubtful = doubtful(); !doubtful.isEmpty(); doubtful = doubtful()) {
            bisect(doubtful, searched ? Candidate.DISTANCE : ACCURACY);
            settled.or(doubtful);
        }
        double[] result = Arrays.copyOfRange(values, from, to);
        Arrays.sort(result); // members of a cluster can be out of order by less than their accuracy
        return result;
    }

    /** Iterates from each guess, and slices where there is none or where it leads to another index. */
    private void iterateFromGuesses(boolean guessesAreClose) {
        BitSet guessed = new BitSet();
        BitSet unknown = new BitSet();
        for (int j = settled.nextClearBit(0); j < values.length; j = settled.nextClearBit(j + 1)) {
            (Double.isNaN(values[j]) ? unknown : guessed).set(j);
        }
        // Those without a guess come first, since a quotient is judged by the gap to its neighbours.
        slice(unknown);
        if (guessesAreClose) {
            keepImprovable(guessed);
        }
        unknown.or(guessed);
        iterate(unknown);
        for (int j = guessed.nextSetBit(0); j >= 0; j = guessed.nextSetBit(j + 1)) {
            guessed.set(j, !isIdentified(j));
        }
        slice(guessed);
        iterate(guessed);
    }

    private void slice(BitSet positions) {
        int[] indices = new int[positions.cardinality()];
        double[] hints = new double[2 * indices.length];
        int hinted = 0;
        for (int i = 0, j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            indices[i++] = offset + j;
            if (j > 0 && j + 1 < values.length && values[j + 1] > values[j - 1]) {
                double fifth = (values[j + 1] - values[j - 1]) / 5;
                hints[hinted++] = values[j - 1] + fifth;
                hints[hinted++] = values[j + 1] - fifth;
            }
        }
        DeterminantModel[] guesses = Slicing.locate(pencil, indices, Arrays.copyOf(hints, hinted), workers);
        for (int i = 0; i < indices.length; i++) {
            values[indices[i] - offset] = guesses[i].centre();
            estimates[indices[i] - offset] = RayleighEstimate.NONE;
        }
    }

    /** Takes inverse steps from the current values, for as long as they promise a gain. */
    private void iterate(BitSet positions) {
        BitSet open = (BitSet) positions.clone();
        for (int step = 0; step < MAX_STEPS && !open.isEmpty(); step++) {
            double[] shifts = new double[open.cardinality()];
            for (int i = 0, j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1)) {
                shifts[i++] = values[j] + (step + 1) * SHIFT_OFFSET * Math.min(gap(j), scale(j));
            }
            RayleighEstimate[] found = stepFrom(shifts, inverseStep());
            BitSet hopeless = new BitSet();
            for (int i = 0, j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1), i++) {
                boolean near = Math.abs(found[i].value() - values[j]) < gap(j) / 4 + LEAST_GAP * scale(j);
                boolean stalled = found[i].distance() > estimates[j].distance() / LEAST_GAIN;
                hopeless.set(j, found[i].index() >= 0 && (!near || found[i].index() != offset + j || stalled));
                if (near) {
                    values[j] = found[i].value();
                    estimates[j] = found[i];
                }
            }
            open.andNot(hopeless);
            keepImprovable(open);
        }
    }

    private void keepImprovable(BitSet positions) {
        for (int j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            positions.set(j, !isAccurate(j) && gap(j) > LEAST_GAP * scale(j));
        }
    }

    private InverseStep inverseStep() {
        if (inverseStep == null) {
            inverseStep = new InverseStep(pencil, Math.min(0, values[0]) - scale(0) / 4, workers);
        }
        return inverseStep;
    }

    private RayleighEstimate[] stepFrom(double[] shifts, InverseStep step) {
        RayleighEstimate[] found = new RayleighEstimate[shifts.length];
        AtomicInteger taken = new AtomicInteger(values.length - shifts.length);
        workers.forEach(shifts.length, i -> {
            workers.report("finding eigenvalues", (double) taken.getAndIncrement() / values.length);
            found[i] = step.from(shifts[i]);
        });
        return found;
    }

    private double gap(int j) {
        return gap(values, j);
    }

    /** The distance to the nearer neighbour. */
    static double gap(double[] values, int j) {
        double below = j > 0 ? values[j] - values[j - 1] : Double.POSITIVE_INFINITY;
        double above = j + 1 < values.length ? values[j + 1] - values[j] : Double.POSITIVE_INFINITY;
        return Math.max(0, Math.min(below, above));
    }

    private double scale(int j) {
        return pencil.scale(values[j], gap(j));
    }

    private boolean isIdentified(int j) {
        return estimates[j].identifies(offset + j, gap(j), pencil.size);
    }

    private boolean isAccurate(int j) {
        return isIdentified(j) && estimates[j].error(Math.min(gap(j), MAX_GAP * scale(j))) <= ACCURACY * scale(j);
    }

    /** The wanted values that lack proof, and the two beside them if their index is not sure. */
    private BitSet doubtful() {
        BitSet doubtful = new BitSet();
        for (int j = settled.nextClearBit(0); j < values.length; j = settled.nextClearBit(j + 1)) {
            boolean sure = (j < from || j >= to) ? isIdentified(j) : isAccurate(j) && keepsItsDigits(j);
            doubtful.set(j, !sure);
        }
        return doubtful;
    }

    private boolean keepsItsDigits(int j) {
        double magnified = (QUOTIENT_ULPS + estimates[j].cancellation()) * (values[j] - inverseStep().origin);
        return magnified <= MAX_CANCELLATION * scale(j);
    }

    /** Bisects to a relative accuracy, and again wherever a guess that was far too large set too coarse a scale. */
    private void bisect(BitSet positions, double accuracy) {
        BitSet open = (BitSet) positions.clone();
        double[] scales = new double[values.length];
        for (int j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1)) {
            scales[j] = scale(j);
        }
        while (!open.isEmpty()) {
            List<PreciseBisection.Search> searches = new ArrayList<>();
            for (int j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1)) {
                if (j > 0 && open.get(j - 1) && Math.abs(values[j] - values[j - 1]) < accuracy * scales[j]) {
                    values[j] = values[j - 1]; // equal guesses share their counts
                    scales[j] = scales[j - 1];
                }
                searches.add(new PreciseBisection.Search(offset + j, values[j], accuracy * scales[j]));
            }
            new PreciseBisection(pencil.pencil, workers).run(searches);
            for (int i = 0, j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1)) {
                double guess = values[j];
                values[j] = searches.get(i++).value();
                double finer = pencil.scale(values[j], 0);
                open.set(j, scales[j] > 2 * finer && Math.abs(guess - values[j]) > scales[j] / 4);
                scales[j] = finer;
            }
        }
    }
}
