package iga.engine.unbounded.endpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A minimum that is narrow beside its distance from the origin of a search. The samples of a {@link LiouvilleSamples} could step over
 * it.
 */
public record Well(double position, double bottom) {
    /** The relative spacing of the search. It is finer at the distances at which people place things. */
    private static final double FINE = 0x1p-12;

    private static final double COARSE = 0x1p-7;
    private static final double FINE_FROM = 1e-1;
    private static final double FINE_TO = 1e7;

    /** A well's rim is this many times higher than the energy of a wave as long as its distance. */
    private static final double NARROW = 10;

    /** A rim lower than this share of the bottom's own value is rounding. */
    private static final double ROUNDING = 1e-9;

    /** More wells than this beyond the fine search are a pattern without end, such as a crystal. */
    private static final int MAX_FAR_WELLS = 16;

    /** A well stands out from such a pattern if it is deeper by this share. */
    private static final double STANDS_OUT = 1e-3;

    /** Each step of the search for the bottom keeps two thirds, so this many reach rounding. */
    private static final int BOTTOM_STEPS = 70;

    /**
     * The wells of a function on one side of an origin, at most one for each sample of a ray.
     *
     * @param kinetic for a position and its distance, the rise that makes a well worth noting
     */
    static List<Well> search(
            DoubleUnaryOperator height, DoubleBinaryOperator kinetic, double origin, int direction, double end) {
        List<Well> wells = new ArrayList<>();
        double to = Math.min(LiouvilleSamples.HORIZON, Math.abs(end - origin));
        double[] last = {Double.NaN, Double.NaN};
        double[] places = {origin, origin};
        double[] bracket = {};
        double lowest = Double.POSITIVE_INFINITY;
        double cellEnd = 0;
        for (double d = Math.max(1 / LiouvilleSamples.HORIZON, LiouvilleSamples.MIN_ULPS * Math.ulp(origin));
                d < to;
                d *= 1 + (d > FINE_FROM && d < FINE_TO ? FINE : COARSE)) {
            double x = origin + direction * d;
            double value = height.applyAsDouble(x);
            if (last[1] < last[0] && last[1] <= value && last[1] < lowest) {
                cellEnd = bracket.length == 0 ? d * (1 + LiouvilleSamples.STEP) : cellEnd;
                lowest = last[1];
                bracket = new double[] {places[0], places[1], x};
            }
            if (bracket.length > 0 && d > cellEnd) {
                Well well = bottomOf(height, bracket);
                double offset = well.position - origin;
                double rim = Math.min(
                        height.applyAsDouble(origin + offset / 2), height.applyAsDouble(origin + 1.5 * offset));
                double needed = NARROW * kinetic.applyAsDouble(well.position, Math.abs(offset));
                // A rim without a value has overflowed.
                if (!(rim - well.bottom <= needed + ROUNDING * Math.abs(well.bottom))) {
                    wells.add(well);
                }
                bracket = new double[0];
                lowest = Double.POSITIVE_INFINITY;
            }
            last[0] = last[1];
            last[1] = value;
            places[0] = places[1];
            places[1] = x;
        }
        return withoutPattern(wells, origin);
    }

    /** Narrows three points, of which the middle one is the lowest, down to a minimum. */
    private static Well bottomOf(DoubleUnaryOperator height, double[] bracket) {
        Well best = new Well(bracket[1], height.applyAsDouble(bracket[1]));
        double reach = Math.abs(bracket[2] - bracket[1]);
        for (int step = 0; step < BOTTOM_STEPS; step++) {
            reach *= 2.0 / 3;
            for (double x : new double[] {best.position - reach, best.position + reach}) {
                double value = height.applyAsDouble(x);
                best = value < best.bottom ? new Well(x, value) : best;
            }
        }
        return best;
    }

    private static List<Well> withoutPattern(List<Well> wells, double origin) {
        int far = 0;
        double pattern = Double.POSITIVE_INFINITY;
        for (Well well : wells) {
            if (Math.abs(well.position - origin) > FINE_TO) {
                far++;
                pattern = Math.min(pattern, well.bottom - STANDS_OUT * Math.abs(well.bottom));
            }
        }
        double threshold = far > MAX_FAR_WELLS ? pattern : Double.POSITIVE_INFINITY;
        wells.removeIf(well -> !(well.bottom < threshold));
        return wells;
    }
}
