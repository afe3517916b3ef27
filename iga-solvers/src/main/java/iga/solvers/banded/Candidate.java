package iga.solvers.banded;

import iga.solvers.elimination.Inertia;
import org.jspecify.annotations.Nullable;

/**
 * An eigenvalue or a pair on its way to being confirmed by determinants in doubles.
 *
 * <p>Each measurement is made just beside the present value. Its count must show the right index, and its determinant
 * tells the distance to the eigenvalue, up to a rounding error that is unknown but independent from one round to the
 * next. A value is confirmed when two more witnesses agree with it: the counts on both sides, or one count and a
 * prediction that is certain. One that disagrees corrects the value, as in the secant method.
 */
final class Candidate {
    /** How far beside a value it is measured, relative to its scale. Two counts so placed enclose it within 1e-13. */
    static final double DISTANCE = 4e-14;

    /** The largest relative discrepancy that is agreement. Rounding causes about 3e-16, and in 1% of cases more. */
    static final double AGREEMENT = 1.5e-14;

    /** The same for a certain prediction, whose own error is known to be small. */
    private static final double AGREEMENT_WITH_PREDICTION = 2 * AGREEMENT;

    /** Rounding seldom causes a larger relative discrepancy than this, so a larger one shows a wrong value. */
    static final double GROSS_ERROR = 1e-11;

    /** Two measurements that lie so many times the distance apart give a slope that rounding has not spoilt. */
    private static final double SECANT_BASE = 30;

    /** A discrepancy that shrinks by less than this factor is rounding, or the work of a close neighbour. */
    private static final double LEAST_GAIN = 2;

    /** The secant method takes up to about six rounds from a rough start, and each witness one more. */
    private static final int MAX_ROUNDS = 10;

    /** One agreement may be chance. A witness is a measurement that agrees, or a prediction that is certain. */
    private static final int WITNESSES = 2;

    enum State {
        OPEN,
        CONFIRMED,

        /** Close to the eigenvalue, but determinants in doubles cannot tell how close. */
        DOUBTFUL,

        /** A count showed another index. */
        LOST
    }

    DeterminantModel model;
    State state;

    /** What errors are relative to. */
    private final double scale;

    private boolean predicted;
    private int witnesses;
    private int rounds;
    private double lastDiscrepancy = Double.POSITIVE_INFINITY;
    private @Nullable Inertia lastMeasured;

    /** A certain prediction is the first witness. */
    Candidate(DeterminantModel model, double scale, boolean certain) {
        this.model = model;
        this.scale = scale;
        predicted = certain;
        witnesses = certain ? 1 : 0;
        state = model.size() <= 2 && Double.isFinite(model.logFactor()) ? State.OPEN : State.DOUBTFUL;
    }

    /** Where to measure next: on alternate sides, or on both for a pair whose split is not known to be zero. */
    double[] shifts() {
        double distance = DISTANCE * scale;
        return model.size() == 1 || (predicted && model.halfSplit() == 0)
                ? new double[] {model.beside(rounds % 2 == 0 ? distance : -distance)}
                : new double[] {model.beside(-distance), model.beside(distance)};
    }

    /** The relative discrepancy of the measurements at {@link #shifts}; NaN if a count rules them out. */
    double discrepancy(Inertia[] measured) {
        double worst = 0;
        for (Inertia inertia : measured) {
            worst = Math.max(worst, model.isNextTo(inertia) ? model.discrepancy(inertia) / scale : Double.NaN);
        }
        return worst;
    }

    /**
     * Takes in the measurements at {@link #shifts}.
     *
     * @param quiet whether the neighbours in the spectrum agree with theirs. If not, rounding may be large here, and an
     *     agreement may be chance.
     */
    void update(Inertia[] measured, double discrepancy, boolean quiet) {
        rounds++;
        if (!Double.isFinite(discrepancy)) {
            state = State.LOST;
        } else if (discrepancy <= AGREEMENT && quiet) {
            witnesses += measured.length;
            average(fitted(measured));
            state = witnesses >= WITNESSES ? State.CONFIRMED : State.OPEN;
        } else if (predicted && quiet && discrepancy < GROSS_ERROR) {
            // A tiny pivot, most likely. The prediction is then better than any measurement, and is kept as it is.
            state = discrepancy <= AGREEMENT_WITH_PREDICTION ? State.CONFIRMED : State.DOUBTFUL;
        } else {
            correct(measured, discrepancy);
        }
        if (state == State.OPEN && rounds == MAX_ROUNDS) {
            state = State.DOUBTFUL;
        }
    }

    private void correct(Inertia[] measured, double discrepancy) {
        boolean onlyOneSideOfAPair = measured.length < model.size();
        predicted = false;
        witnesses = 0;
        if (onlyOneSideOfAPair) {
            return;
        }
        Inertia last = measured[measured.length - 1];
        if (lastMeasured != null && Math.abs(lastMeasured.shift() - last.shift()) > SECANT_BASE * DISTANCE * scale) {
            model = measured.length == 1
                    ? model.withFactorFrom(lastMeasured, last)
                    : model.withFactorFrom(lastMeasured, measured[0], last);
        }
        DeterminantModel fitted = fitted(measured);
        boolean stalled = discrepancy > AGREEMENT && discrepancy * LEAST_GAIN > lastDiscrepancy;
        if (stalled || !Double.isFinite(fitted.centre() + fitted.halfSplit())) {
            state = discrepancy < GROSS_ERROR ? State.DOUBTFUL : State.LOST;
        } else {
            model = fitted;
        }
        lastMeasured = last;
        lastDiscrepancy = discrepancy;
    }

    private DeterminantModel fitted(Inertia[] measured) {
        return measured.length == 1
                ? model.fitted(measured[0])
                : model.fitted(measured[0], measured[1], AGREEMENT * scale);
    }

    /** The mean has less noise than either, and finer predictions are built on it. */
    private void average(DeterminantModel other) {
        model = new DeterminantModel(
                model.first(),
                model.size(),
                model.centre() / 2 + other.centre() / 2,
                other.halfSplit(),
                model.logFactor());
    }
}
