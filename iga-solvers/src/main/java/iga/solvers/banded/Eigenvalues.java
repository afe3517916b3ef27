package iga.solvers.banded;

import iga.api.spi.EigenRequest;
import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Finds a range of eigenvalues, coarse to fine, and accepts none without proof of its index and a bound on its error.
 *
 * <p>One more is found on each side, to know the gaps. Positions below count from the first of those.
 */
final class Eigenvalues {
    private static final double ACCURACY = 5e-15;

    /** About so many are located by slicing; the rest are first tried by prediction. */
    private static final int ANCHORS = 64;

    private static final int MAX_STEPS = 4;

    /** How many times a quotient may magnify an ulp: within its sums, and by lying far above its origin. */
    private static final double MAX_CANCELLATION = 64;

    private final PreparedPencil pencil;
    private final Workers workers;
    private final EigenRequest request;
    private final int offset;
    private final int from;
    private final int to;
    private final double[] values;
    private final Evidence[] evidence;
    private final AtomicLong stepsTaken = new AtomicLong();
    private @Nullable InverseStep inverseStep;

    Eigenvalues(PreparedPencil pencil, int first, int end, EigenRequest request) {
        this.pencil = pencil;
        this.request = request;
        workers = request.workers();
        offset = Math.max(0, first - 1);
        from = first - offset;
        to = end - offset;
        values = new double[Math.min(pencil.size, end + 1) - offset];
        evidence = new Evidence[values.length];
        Arrays.fill(evidence, Evidence.NONE);
    }

    double[] compute() {
        for (int j = 0; j < values.length; j++) {
            values[j] = request.estimate(offset + j).orElse(Double.NaN);
        }
        int coarsest = Double.isNaN(values[from]) ? Integer.highestOneBit(Math.max(1, values.length / ANCHORS)) : 1;
        find(positions(0, coarsest), coarsest);
        for (int stride = coarsest / 2; stride > 0; stride /= 2) {
            BitSet level = positions(stride, 2 * stride);
            for (int j = stride; j < values.length; j += 2 * stride) {
                values[j] = Prediction.between(values, j, stride);
            }
            find(level, stride);
        }
        BitSet pinned = new BitSet();
        BitSet doubtful = doubtful(pinned);
        keepImprovable(doubtful, 1);
        iterate(doubtful, 1);
        // Pinning a value can narrow its neighbour's gap, and put that one in doubt.
        for (doubtful = doubtful(pinned); !doubtful.isEmpty(); doubtful = doubtful(pinned)) {
            pin(doubtful);
            pinned.or(doubtful);
        }
        double[] result = Arrays.copyOfRange(values, from, to);
        Arrays.sort(result); // members of a cluster can be out of order by less than their accuracy
        return result;
    }

    private BitSet positions(int first, int step) {
        BitSet positions = new BitSet();
        for (int j = first; j < values.length; j += step) {
            positions.set(j);
        }
        return positions;
    }

    /** Finds the values of one level, from their guesses where those lead to the right index. */
    private void find(BitSet level, int stride) {
        BitSet guessed = new BitSet();
        for (int j = level.nextSetBit(0); j >= 0; j = level.nextSetBit(j + 1)) {
            guessed.set(j, !Double.isNaN(values[j]));
        }
        // Those without a guess come first, since a quotient is judged by the gap to its neighbours.
        BitSet lost = (BitSet) level.clone();
        lost.andNot(guessed);
        slice(lost, stride);
        iterate(level, stride);
        for (int j = guessed.nextSetBit(0); j >= 0; j = guessed.nextSetBit(j + 1)) {
            guessed.set(j, !isIdentified(j, gap(j, stride)));
        }
        slice(guessed, stride);
        iterate(guessed, stride);
    }

    private void slice(BitSet positions, int stride) {
        int[] indices = new int[positions.cardinality()];
        double[] hints = new double[2 * indices.length];
        int hinted = 0;
        for (int i = 0, j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            indices[i++] = offset + j;
            double below = j >= stride ? values[j - stride] : Double.NaN;
            double above = j + stride < values.length ? values[j + stride] : Double.NaN;
            if (above > below) {
                double reach = (above - below) * Math.max(0.3 / stride, 0.03);
                hints[hinted++] = (below + above) / 2 - reach;
                hints[hinted++] = (below + above) / 2 + reach;
            }
        }
        double[] guesses = Slicing.locate(pencil, indices, Arrays.copyOf(hints, hinted), workers);
        for (int i = 0; i < indices.length; i++) {
            values[indices[i] - offset] = guesses[i];
            evidence[indices[i] - offset] = Evidence.NONE;
        }
    }

    /** Takes inverse steps from the current values, for as long as they promise a gain. */
    private void iterate(BitSet positions, int stride) {
        BitSet open = (BitSet) positions.clone();
        for (int step = 0; step < MAX_STEPS && !open.isEmpty(); step++) {
            double[] shifts = new double[open.cardinality()];
            for (int i = 0, j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1)) {
                // Right on an eigenvalue, a pivot can be exactly zero.
                shifts[i++] = values[j] + (step + 1) * 1e-10 * Math.min(gap(j, stride), scale(j, stride));
            }
            Evidence[] found = stepFrom(shifts, inverseStep(stride));
            BitSet hopeless = new BitSet();
            for (int i = 0, j = open.nextSetBit(0); j >= 0; j = open.nextSetBit(j + 1), i++) {
                boolean near = Math.abs(found[i].value() - values[j]) < gap(j, stride) / 4 + 1e-11 * scale(j, stride);
                boolean stalled = found[i].distance() > evidence[j].distance() / 4;
                hopeless.set(j, found[i].index() >= 0 && (!near || found[i].index() != offset + j || stalled));
                if (near) {
                    values[j] = found[i].value();
                    evidence[j] = found[i];
                }
            }
            open.andNot(hopeless);
            keepImprovable(open, stride);
        }
    }

    private void keepImprovable(BitSet positions, int stride) {
        for (int j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            positions.set(j, !isAccurate(j, stride) && gap(j, stride) > 1e-13 * scale(j, stride));
        }
    }

    private InverseStep inverseStep(int stride) {
        if (inverseStep == null) {
            double margin = pencil.scale(values[0], gap(0, stride) / stride) / 4;
            inverseStep = new InverseStep(pencil, Math.min(0, values[0]) - margin, workers);
        }
        return inverseStep;
    }

    private Evidence[] stepFrom(double[] shifts, InverseStep step) {
        Evidence[] found = new Evidence[shifts.length];
        workers.forEach(shifts.length, i -> {
            workers.report("finding eigenvalues", Math.min(1, (double) stepsTaken.getAndIncrement() / values.length));
            found[i] = step.from(shifts[i]);
        });
        return found;
    }

    /** The mean distance between eigenvalues, up to the known one that is stride away on the nearer side. */
    private double gap(int j, int stride) {
        double below = j >= stride ? values[j] - values[j - stride] : Double.POSITIVE_INFINITY;
        double above = j + stride < values.length ? values[j + stride] - values[j] : Double.POSITIVE_INFINITY;
        return Math.max(0, Math.min(below, above)) / stride;
    }

    private double scale(int j, int stride) {
        return pencil.scale(values[j], gap(j, stride));
    }

    /** An eigenvalue lies within sqrt(n) distances of the shift; if no other can, the inertia gives its index. */
    private boolean isIdentified(int j, double gap) {
        return evidence[j].index() == offset + j && 8 * Math.sqrt(pencil.size) * evidence[j].distance() < gap;
    }

    private boolean isAccurate(int j, int stride) {
        double gap = gap(j, stride);
        return isIdentified(j, gap)
                && evidence[j].error(Math.min(gap, 1e4 * scale(j, stride))) <= ACCURACY * scale(j, stride);
    }

    /** The wanted values that lack proof, and the two beside them if their index is not sure. */
    private BitSet doubtful(BitSet pinned) {
        BitSet doubtful = new BitSet();
        double origin = inverseStep(1).origin;
        for (int j = 0; j < values.length; j++) {
            double magnified = (4 + evidence[j].cancellation()) * (values[j] - origin);
            boolean sure = (j < from || j >= to)
                    ? isIdentified(j, gap(j, 1))
                    : isAccurate(j, 1) && magnified <= MAX_CANCELLATION * scale(j, 1);
            doubtful.set(j, !sure && !pinned.get(j));
        }
        return doubtful;
    }

    /** Bisects in 32 digits. Values that are close go to one task, where they share counts. */
    private void pin(BitSet positions) {
        double[] scales = new double[values.length];
        List<int[]> groups = new ArrayList<>();
        for (int j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            scales[j] = scale(j, 1);
            if (j > 0 && positions.get(j - 1) && values[j] - values[j - 1] < 1e-12 * scales[j]) {
                groups.get(groups.size() - 1)[1] = j + 1;
            } else {
                groups.add(new int[] {j, j + 1});
            }
        }
        workers.forEach(groups.size(), g -> {
            workers.report("resolving clusters", (double) g / groups.size());
            PreciseBisection bisection = new PreciseBisection(pencil, workers);
            for (int j = groups.get(g)[0]; j < groups.get(g)[1]; j++) {
                double guess = values[j];
                values[j] = bisection.eigenvalue(offset + j, guess, scales[j]);
                // A guess that was far too large set too coarse a scale.
                while (scales[j] > 2 * pencil.scale(values[j], 0) && Math.abs(guess - values[j]) > scales[j] / 4) {
                    guess = values[j];
                    scales[j] = pencil.scale(guess, 0);
                    values[j] = bisection.eigenvalue(offset + j, guess, scales[j]);
                }
            }
        });
    }
}
