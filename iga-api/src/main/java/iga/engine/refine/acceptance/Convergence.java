package iga.engine.refine.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches the errors of the trials, keeps the best, and ends a refinement that will not reach its tolerance. */
final class Convergence {
    /** So many trials that do not halve the error end the refinement, once they are costly or down to rounding. */
    private static final int PATIENCE = 3;

    /** A trial below this share of the greatest size takes about a second, so the next one is always tried. */
    private static final double CHEAP = 0.02;

    /** However cheap they are, so many trials without progress end it. */
    private static final int MAX_STALLED = 12;

    /** The error is given the chance to fall so many times faster than it was seen to. */
    private static final double HOPE = 1.5;

    /** A rate is measured over at least this growth in size. */
    private static final double LEAST_GROWTH = 2;

    private record Step(double size, double excess) {}

    private final double tolerance;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable Supplier<EstimatedSpectrum> best;
    private double bestExcess;
    private double mark = Double.POSITIVE_INFINITY;
    private int stalled;

    Convergence(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The most accurate result so far. */
    EstimatedSpectrum best() {
        return Objects.requireNonNull(best, "no trial has been seen").get();
    }

    /** Notes a trial that fell short, and tells if no later one will do better. */
    void requireProgress(Trial trial, double unseen) throws LimitException {
        double excess = trial.excess(unseen);
        boolean rounding = excess * tolerance <= 10 * ErrorEstimate.NOISE;
        // Above rounding, a larger estimate means that the earlier one was too hopeful.
        if (best == null || !rounding || excess < bestExcess) {
            best = () -> trial.result(unseen);
            bestExcess = excess;
        }
        stalled = excess < mark / 2 ? 0 : stalled + 1;
        mark = stalled == 0 || excess > 2 * mark ? excess : mark;
        steps.add(new Step(trial.size(), excess));
        boolean costly = trial.size() > CHEAP;
        if (excess * tolerance <= ErrorEstimate.ROUNDING || (rounding && stalled >= PATIENCE)) {
            throw new LimitException("rounding errors allow no more");
        }
        if (stalled >= (costly ? PATIENCE : MAX_STALLED) && (Double.isFinite(excess) || !costly)) {
            throw new LimitException("finer meshes gain nothing");
        }
        if (costly && sizeNeeded() > 1) {
            throw new LimitException("at the rate observed, the tolerance needs a larger mesh than it may choose");
        }
    }

    /** The size at which the error would be allowed, if it fell faster than from any earlier step; 0 if too few tell. */
    private double sizeNeeded() {
        Step last = steps.get(steps.size() - 1);
        double rate = 0;
        int measured = 0;
        for (int i = steps.size() - 2; i >= 0 && measured < 2; i--) {
            Step earlier = steps.get(i);
            if (last.size >= LEAST_GROWTH * earlier.size && Double.isFinite(earlier.excess + last.excess)) {
                rate = Math.max(rate, Math.log(earlier.excess / last.excess) / Math.log(last.size / earlier.size));
                measured++;
            }
        }
        return measured < 2 || rate <= 0 ? 0 : last.size * Math.pow(last.excess, 1 / (HOPE * rate));
    }
}
