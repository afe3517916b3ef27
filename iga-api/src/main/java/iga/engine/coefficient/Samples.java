package iga.engine.coefficient;

import iga.api.problem.Interval;
import java.util.Arrays;

/** A profile's values at many evenly spaced points, which catch narrow features that a fit would step over. */
final class Samples {
    /** No round number is a sample point, so an isolated singularity, such as that of 1/x, is not refused. */
    private static final double PHASE = 0.6180339887498949;

    private static final int FIT_DEGREE = 16;
    private static final double ACCURACY = 1e-13;
    private static final int QUANTILE_POINTS = 64;

    private final Profile profile;
    private final double start;
    private final double step;
    private final double[] values;
    private final double typicalSize;

    Samples(Profile profile, Interval interval, int count) {
        this.profile = profile;
        start = interval.start();
        step = interval.length() / count;
        values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = profile.at(position(i));
        }
        double[] sizes = new double[QUANTILE_POINTS];
        for (int i = 0; i < QUANTILE_POINTS; i++) {
            sizes[i] = Math.abs(values[i * (count / QUANTILE_POINTS)]);
        }
        Arrays.sort(sizes);
        typicalSize = sizes[3 * QUANTILE_POINTS / 4];
    }

    private double position(int i) {
        return start + (i + PHASE) * step;
    }

    /** A size that most values do not exceed; unlike the maximum, a singularity does not inflate it. */
    double typicalSize() {
        return typicalSize;
    }

    /** The largest |f' / f|; infinite if f reaches zero. */
    double relativeSlope() {
        double most = 0;
        for (int i = 1; i < values.length; i++) {
            double least = Math.min(values[i], values[i - 1]);
            most = Math.max(most, least > 0 ? Math.abs(values[i] - values[i - 1]) / least : Double.POSITIVE_INFINITY);
        }
        return most / step;
    }

    /** Whether one polynomial gives the profile to rounding between two points; errors far below floor are none. */
    boolean isSmoothBetween(double from, double to, double floor) {
        Chebyshev fit = new Chebyshev(profile, from, to, FIT_DEGREE, FIT_DEGREE + 1);
        double allowed = ACCURACY * Math.max(fit.magnitude(), Math.max(typicalSize, floor)) + 8 * fit.positionNoise();
        if (!Double.isFinite(allowed) || !(fit.tail() <= allowed)) {
            return false;
        }
        int first = Math.max(0, (int) Math.ceil((from - start) / step - PHASE));
        for (int i = first; i < values.length && position(i) < to; i++) {
            if (Math.abs(fit.at(position(i)) - values[i]) > 100 * allowed) {
                return false;
            }
        }
        return true;
    }
}
