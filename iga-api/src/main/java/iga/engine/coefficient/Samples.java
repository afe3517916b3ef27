package iga.engine.coefficient;

import iga.api.problem.Interval;
import iga.engine.coefficient.search.Features;
import java.util.Arrays;

/** A profile's values at many evenly spaced points, and wherever its bounds show detail. They catch narrow features that a fit would step over. */
final class Samples {
    /** No round number is a sample point, so an isolated singularity, such as that of 1/x, is not refused. */
    private static final double PHASE = 0.6180339887498949;

    /** A piece on which this degree suffices is about one element's worth at the degrees in use. */
    private static final int FIT_DEGREE = 16;

    /** What a fit may miss: the least that its own rounding, some hundred ulps, lets it show. */
    private static final double ACCURACY = 1e-13;

    /** The largest of many rounding errors is within this factor of a typical one. */
    private static final double NOISE_MARGIN = 8;

    /** A sample this many times further from a fit than its last terms allow is a feature that the fit stepped over. */
    private static final double OUTLIER = 100;

    /** Noise is measured across this share of the samples' spacing, so that no wave that they resolve counts as noise. */
    private static final double NOISE_WINDOW = 0.25;

    /** So many samples give the typical size. */
    private static final int QUANTILE_POINTS = 64;

    /** Samples are compared with a fit so many at a time, which stay in the first cache. */
    private static final int BLOCK = 512;

    private final AxisCoefficient profile;
    private final double start;
    private final double step;
    private final double[] values;
    private final double typicalSize;

    /** The points at which the bounds show detail, ascending. */
    private double[] probes = {};

    Samples(AxisCoefficient profile, Interval interval, int count) {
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

    /** Adds a sample in the middle of each detail. */
    void probe(Features features) {
        probes = features.details().stream()
                .filter(Features.Detail::plain)
                .mapToDouble(detail -> detail.box().middle(0))
                .sorted()
                .toArray();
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
        double allowed = ACCURACY * Math.max(fit.magnitude(), floor) + NOISE_MARGIN * fit.positionNoise();
        if (fit.tail() > allowed) {
            double middle = from / 2 + to / 2;
            double window = NOISE_WINDOW * Math.min(step, (to - from) / FIT_DEGREE);
            allowed += NOISE_MARGIN * Noise.between(profile::unchecked, middle, middle + window);
        }
        if (!Double.isFinite(allowed) || !(fit.tail() <= allowed)) {
            return false;
        }
        double[] inside = Arrays.copyOfRange(probes, probesBelow(from), probesBelow(to));
        double[] fitted = fit.at(inside);
        for (int i = 0; i < inside.length; i++) {
            if (Math.abs(fitted[i] - profile.unchecked(inside[i])) > OUTLIER * allowed) {
                return false;
            }
        }
        int first = Math.max(0, (int) Math.ceil((from - start) / step - PHASE));
        int end = (int) Math.min(values.length, Math.ceil((to - start) / step - PHASE));
        for (int block = first; block < end; block += BLOCK) {
            if (!isNear(fit, block, Math.min(BLOCK, end - block), OUTLIER * allowed)) {
                return false;
            }
        }
        return true;
    }

    private int probesBelow(double x) {
        int index = Arrays.binarySearch(probes, x);
        return index < 0 ? -index - 1 : index;
    }

    private boolean isNear(Chebyshev fit, int first, int count, double distance) {
        double[] points = new double[count];
        for (int i = 0; i < count; i++) {
            points[i] = position(first + i);
        }
        double[] fitted = fit.at(points);
        for (int i = 0; i < count; i++) {
            if (Math.abs(fitted[i] - values[first + i]) > distance) {
                return false;
            }
        }
        return true;
    }
}
