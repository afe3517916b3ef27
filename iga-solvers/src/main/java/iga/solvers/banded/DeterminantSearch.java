package iga.solvers.banded;

import iga.api.spi.Workers;
import iga.solvers.elimination.AlternatingPencil;
import iga.solvers.elimination.Inertia;
import iga.solvers.elimination.Lanes;
import iga.solvers.elimination.PreparedPencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a long run of eigenvalues from determinants in SIMD lanes, at about one determinant each where the spectrum is
 * smooth.
 *
 * <p>It works from coarse to fine in the index. A few eigenvalues spread over the run are found by {@link Slicing}.
 * Each level then fills in those halfway between the known ones, by {@link Prediction} or else by slicing, and
 * measures them as {@link Candidate}s. Even and odd indices are interpolated apart, since in a symmetric or periodic
 * problem they lie on two curves. Close estimates, as from another mesh, take the place of slicing and sharpen the
 * predictions. Positions count from the start of the run.
 */
final class DeterminantSearch {
    /** A shorter run does not fill the lanes. */
    static final int LEAST_EIGENVALUES = 200;

    /** The first level has at least so many positions of each parity: enough for a few stencils. */
    private static final int FIRST_LEVEL = 24;

    /** The secant method starts well from an error below this share of the spacing. */
    private static final double USEFUL_SHARE_OF_SPACING = 0.02;

    /** Its first step takes the determinant's slope from the prediction, whose logarithm must be this well known. */
    private static final double USEFUL_LOG_FACTOR = 0.3;

    /** A prediction is certain if it would change a measurement by less than about a third of the agreement. */
    private static final double CERTAIN_VALUE = Candidate.AGREEMENT / 3;

    /** The same for the logarithm of the slope, whose error acts over the distance of the measurement. */
    private static final double CERTAIN_LOG_FACTOR = 0.05;

    /** Rounding is judged small where, of so many neighbours on each side, three quarters agree closely. */
    private static final int NEIGHBOURS = 8;

    /** Stricter than agreement, so that neighbours that only just agree do not vouch for each other. */
    private static final double CLOSE_AGREEMENT = Candidate.AGREEMENT * 2 / 3;

    /** Slicing starts so many spacings from the linear interpolant, or this share of the stride if that is more. */
    private static final double HINT_SPACINGS = 0.6;

    private static final double HINT_SHARE_OF_STRIDE = 0.06;

    /** An estimate is tested this share of its gap to each side. So close, the determinant is a straight line. */
    private static final double ESTIMATE_REACH = 1e-4;

    /** From this share of the spectrum on, a mode is closer to alternating in sign than to being smooth. */
    private static final double ALTERNATING_FROM = 0.6;

    private final PreparedPencil pencil;
    private final Workers workers;
    private final int offset;
    private final double[] estimates;
    private final Candidate[] candidates;
    private final DeterminantModel[] models;
    private @Nullable PreparedPencil alternating;
    private int round;

    /** The run starts at the index offset, and has an estimate or NaN for each position. */
    DeterminantSearch(PreparedPencil pencil, int offset, double[] estimates, Workers workers) {
        int count = estimates.length;
        this.estimates = estimates.clone();
        this.pencil = pencil;
        this.offset = offset;
        this.workers = workers;
        candidates = new Candidate[count];
        models = new DeterminantModel[count];
    }

    /** Writes a value for each position, NaN where the search was lost, and returns the positions confirmed. */
    BitSet run(double[] values) {
        int coarsest = Integer.highestOneBit(Math.max(2, models.length / FIRST_LEVEL));
        slice(encloseEstimates(level(0, coarsest)), coarsest);
        for (int stride = coarsest / 2; stride >= 2; stride /= 2) {
            measure();
            BitSet level = level(stride, 2 * stride);
            slice(encloseEstimates(predict(level, stride)), stride);
        }
        boolean busy = true;
        while (busy) {
            busy = measure();
        }
        BitSet confirmed = new BitSet();
        for (int j = 0; j < values.length; j++) {
            confirmed.set(j, candidates[j].state == Candidate.State.CONFIRMED);
            values[j] = candidates[j].state == Candidate.State.LOST ? Double.NaN : models[j].eigenvalue(offset + j);
        }
        return confirmed;
    }

    /** Two neighbouring positions at every step, but for those that came along as the partner in a pair. */
    private BitSet level(int start, int step) {
        BitSet positions = new BitSet();
        for (int even = start; even < models.length; even += step) {
            for (int j = even; j < Math.min(models.length, even + 2); j++) {
                positions.set(j, candidates[j] == null);
            }
        }
        return positions;
    }

    /** Returns the positions that have no useful prediction. */
    private BitSet predict(BitSet level, int stride) {
        BitSet unknown = new BitSet();
        for (int j = level.nextSetBit(0); j >= 0; j = level.nextSetBit(j + 1)) {
            if (candidates[j] == null && !predict(j, stride)) {
                unknown.set(j);
            }
        }
        return unknown;
    }

    private boolean predict(int j, int stride) {
        Prediction prediction = Prediction.at(models, estimates, j, stride);
        double spacing = spacing(j, stride);
        if (prediction == null
                || !(prediction.uncertainty() < USEFUL_SHARE_OF_SPACING * spacing)
                || !(prediction.factorUncertainty() < USEFUL_LOG_FACTOR)) {
            return false;
        }
        double scale = pencil.scale(prediction.model().centre(), 0);
        boolean certain =
                prediction.uncertainty() < CERTAIN_VALUE * scale && prediction.factorUncertainty() < CERTAIN_LOG_FACTOR;
        place(new Candidate(prediction.model(), scale, certain));
        return true;
    }

    /** The mean distance between eigenvalues around a position of a level. */
    private double spacing(int j, int stride) {
        int above = j + stride < models.length ? j + stride : j - stride;
        return (models[above].centre() - models[above - 2 * stride].centre()) / (2 * stride);
    }

    /** Counts just below and above each estimate. Returns the positions whose eigenvalue was not between the two. */
    private BitSet encloseEstimates(BitSet positions) {
        int[] tried = new int[positions.cardinality()];
        double[] shifts = new double[2 * tried.length];
        int count = 0;
        for (int j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            double reach = ESTIMATE_REACH * Eigenvalues.gap(estimates, j);
            if (reach > Candidate.GROSS_ERROR * Math.abs(estimates[j])) {
                shifts[2 * count] = estimates[j] - reach;
                shifts[2 * count + 1] = estimates[j] + reach;
                tried[count++] = j;
            }
        }
        Inertia[] found = Inertia.at(pencil, Arrays.copyOf(shifts, 2 * count), workers);
        BitSet missed = (BitSet) positions.clone();
        for (int i = 0; i < count; i++) {
            if (found[2 * i].count() == offset + tried[i] && found[2 * i + 1].count() == offset + tried[i] + 1) {
                DeterminantModel model = DeterminantModel.between(found[2 * i], found[2 * i + 1]);
                place(new Candidate(model, pencil.scale(model.centre(), 0), false));
                missed.clear(tried[i]);
            }
        }
        return missed;
    }

    /** Locates positions by counts alone, starting between their neighbours a stride away. */
    private void slice(BitSet positions, int stride) {
        int[] indices = new int[positions.cardinality()];
        double[] hints = new double[2 * indices.length];
        int hinted = 0;
        for (int i = 0, j = positions.nextSetBit(0); j >= 0; j = positions.nextSetBit(j + 1)) {
            indices[i++] = offset + j;
            if (j >= stride && j + stride < models.length && models[j - stride] != null && models[j + stride] != null) {
                // The two positions of a step need only the cuts around both.
                double middle = models[j - stride].centre() / 2 + models[j + stride].centre() / 2;
                double reach = spacing(j, stride) * Math.max(HINT_SPACINGS, HINT_SHARE_OF_STRIDE * stride);
                if (j % 2 == 0 || !positions.get(j - 1)) {
                    hints[hinted++] = middle - reach;
                }
                if (j % 2 == 1 || !positions.get(j + 1)) {
                    hints[hinted++] = middle + reach;
                }
            }
        }
        for (DeterminantModel model : Slicing.isolate(pencil, indices, Arrays.copyOf(hints, hinted), workers)) {
            place(new Candidate(model, pencil.scale(model.centre(), 0), false));
        }
    }

    /** Gives a candidate those of its positions that are still free. */
    private void place(Candidate candidate) {
        int first = candidate.model.first() - offset;
        for (int j = Math.max(0, first); j < Math.min(models.length, first + candidate.model.size()); j++) {
            if (candidates[j] == null) {
                candidates[j] = candidate;
                models[j] = candidate.model;
            }
        }
    }

    /** Measures every open candidate once, unless they are too few to be worth the lanes. */
    private boolean measure() {
        List<Candidate> open = new ArrayList<>();
        int placed = 0;
        for (int j = 0; j < candidates.length; j++) {
            Candidate candidate = candidates[j];
            if (candidate != null && candidate.state != Candidate.State.OPEN) {
                placed++;
            } else if (candidate != null && (j == 0 || candidate != candidates[j - 1])) {
                open.add(candidate);
            }
        }
        if (open.size() < Lanes.OVERHEAD / 2) {
            return false;
        }
        workers.report("finding eigenvalues", (double) placed / candidates.length);
        double[][] shifts = new double[open.size()][];
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = open.get(i).shifts();
        }
        Inertia[] results = inLanes(open, shifts);
        Inertia[][] measured = new Inertia[shifts.length][];
        double[] discrepancies = new double[shifts.length];
        for (int i = 0, used = 0; i < shifts.length; used += shifts[i++].length) {
            measured[i] = Arrays.copyOfRange(results, used, used + shifts[i].length);
            discrepancies[i] = open.get(i).discrepancy(measured[i]);
        }
        for (int i = 0; i < shifts.length; i++) {
            open.get(i).update(measured[i], discrepancies[i], isQuiet(discrepancies, i));
        }
        for (int j = 0; j < candidates.length; j++) {
            if (candidates[j] != null) {
                models[j] = candidates[j].model;
            }
        }
        return true;
    }

    /** The results at the shifts of all candidates in turn, each from the form of the pencil that rounds less. */
    private Inertia[] inLanes(List<Candidate> open, double[][] shifts) {
        int low = 0;
        for (int i = 0; i < shifts.length && open.get(i).model.first() < ALTERNATING_FROM * pencil.size; i++) {
            low += shifts[i].length;
        }
        double[] all = Slicing.concatenate(shifts);
        Inertia[] results =
                Arrays.copyOf(Inertia.inLanes(pencil, Arrays.copyOf(all, low), ++round, workers), all.length);
        if (low < all.length) {
            if (alternating == null) {
                alternating = new PreparedPencil(new AlternatingPencil(pencil.pencil), workers);
            }
            Inertia[] high = Inertia.inLanes(alternating, Arrays.copyOfRange(all, low, all.length), round, workers);
            System.arraycopy(high, 0, results, low, high.length);
        }
        return results;
    }

    /** Whether rounding is small around one measurement, to judge by how well those beside it agree. */
    private static boolean isQuiet(double[] discrepancies, int at) {
        int from = Math.max(0, Math.min(at - NEIGHBOURS, discrepancies.length - 2 * NEIGHBOURS));
        int agreeing = 0;
        for (int i = from; i < from + 2 * NEIGHBOURS; i++) {
            agreeing += discrepancies[i] <= CLOSE_AGREEMENT ? 1 : 0;
        }
        return 4 * agreeing >= 3 * 2 * NEIGHBOURS;
    }
}
