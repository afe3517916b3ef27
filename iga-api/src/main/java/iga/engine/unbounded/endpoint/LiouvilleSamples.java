package iga.engine.unbounded.endpoint;

import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.BadValueException;
import iga.engine.coefficient.search.PotentialWells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The operator on the way to an end, in the variable s that grows by 1 whenever the distance d from an origin changes by
 * a factor e. The origin is the end itself if that is finite. With P = diffusion / d, the function v = sqrt(P) u obeys
 *
 * <pre>v'' = (barrier - lambda weight) v,  weight = density d / P,  barrier = potential d / P + drift^2 + drift',</pre>
 *
 * <p>where drift = P' / 2P. Where the coefficients are powers of d, the barrier tends to a constant or the weight grows.
 * Samples run towards the end, for as long as the coefficients have values that doubles can hold.
 */
public final class LiouvilleSamples {
    /** The spacing of the samples in s. */
    static final double STEP = 1.0 / 8;

    /** A ray to a finite end runs to this share of its reach, so that even d^0.1 has died away. */
    private static final double DEPTH = 1e-140;

    /** A ray to infinity runs from the inverse of this distance to it. */
    public static final double HORIZON = PotentialWells.HORIZON;

    /** Nearer than so many ulps to the origin, distances have too few digits. */
    public static final double MIN_ULPS = 0x1p24;

    /** Coefficients must stay this far from overflow and underflow, since they are multiplied by distances. */
    private static final double HUGE = 1e250;

    /** The steps of the differences of ln P. The wide one has less rounding, and serves where P is a plain power. */
    private static final double WIDE = 0.25;

    private static final double NARROW = 1.0 / 512;
    private static final double PLAIN_POWER = 1e-6;

    public final double[] distance;
    final double[] flux;
    final double[] drift;
    final double[] barrier;
    public final double[] weight;

    /** The term potential d / P of the barrier. */
    final double[] load;

    private final List<AxisCoefficient> profiles;
    private final List<DoubleUnaryOperator> values;
    private final double origin;
    private final int direction;

    /** 1 if d grows towards the end, and -1 if it shrinks. */
    private final int growth;

    /** The distance of the first sample that could not be used; NaN if all could. */
    private final double lost;

    private LiouvilleSamples(
            List<AxisCoefficient> profiles,
            List<DoubleUnaryOperator> values,
            double origin,
            int direction,
            double from,
            double to) {
        this.profiles = profiles;
        this.values = values;
        this.origin = origin;
        this.direction = direction;
        growth = to > from ? 1 : -1;
        int count = 1 + (int) (Math.abs(Math.log(to / from)) / STEP);
        double[][] samples = new double[count][];
        // A formula may be lost near the origin too, so on the way to infinity the longest usable run counts.
        int first = 0;
        int size = 0;
        for (int i = 0, start = 0; i < count && (growth > 0 || start == 0); i++) {
            samples[i] = sample(from * Math.exp(growth * i * STEP));
            start = samples[i].length == 0 ? i + 1 : start;
            if (i + 1 - start > size) {
                first = start;
                size = i + 1 - start;
            }
        }
        lost = first + size < count ? from * Math.exp(growth * (first + size) * STEP) : Double.NaN;
        double[][] columns = new double[6][size];
        for (int i = 0; i < size; i++) {
            for (int c = 0; c < columns.length; c++) {
                columns[c][i] = samples[first + i][c];
            }
        }
        distance = columns[0];
        flux = columns[1];
        drift = columns[2];
        barrier = columns[3];
        weight = columns[4];
        load = columns[5];
    }

    /** The ray from some reach to a finite end, which the germs describe. */
    static LiouvilleSamples toEnd(
            List<AxisCoefficient> profiles, List<EndpointExpansion> germs, double end, int inwards, double reach) {
        return toEnd(profiles, germs, end, inwards, reach, DEPTH * reach);
    }

    /** The same up to a least distance. */
    static LiouvilleSamples toEnd(
            List<AxisCoefficient> profiles,
            List<EndpointExpansion> germs,
            double end,
            int inwards,
            double reach,
            double least) {
        List<DoubleUnaryOperator> values = new ArrayList<>();
        for (EndpointExpansion germ : germs) {
            values.add(germ::at);
        }
        return new LiouvilleSamples(profiles, values, end, inwards, reach, least);
    }

    /** The ray from an origin to infinity, or to an end at which the coefficients have no values. */
    static LiouvilleSamples outwards(List<AxisCoefficient> profiles, double origin, int direction, double end) {
        List<DoubleUnaryOperator> values = new ArrayList<>();
        for (AxisCoefficient profile : profiles) {
            values.add(d -> profile.unchecked(origin + direction * d));
        }
        double from = Math.max(1 / HORIZON, MIN_ULPS * Math.ulp(origin));
        return new LiouvilleSamples(
                profiles,
                values,
                origin,
                direction,
                from,
                Math.max(2 * from, Math.min(HORIZON, Math.abs(end - origin))));
    }

    /** Whether a diffusion, potential and density are fit to compute with. */
    public static boolean isUsable(double diffusion, double potential, double density) {
        return diffusion > 1 / HUGE && diffusion < HUGE && Math.abs(potential) < HUGE && density >= 0 && density < HUGE;
    }

    /** A value, or NaN if it has overflowed or is about to. */
    static double moderate(double value) {
        return Math.abs(value) < HUGE ? value : Double.NaN;
    }

    /** A value, or 0 if it is about to underflow, where it would fall in steps. */
    static double normal(double value) {
        return Math.abs(value) < 1 / HUGE ? 0 : value;
    }

    /** One entry for each array; none if the coefficients are not usable. */
    private double[] sample(double d) {
        double p = coefficient(0, d);
        double q = coefficient(1, d);
        double w = coefficient(2, d);
        if (!isUsable(p, q, w)) {
            return new double[0];
        }
        double[] slopes = profiles.get(0).isConstant() ? new double[2] : differences(d, p, WIDE);
        // Near an origin other than 0 positions are rounded, and this step balances that against the differences'
        // error.
        double step = isOutwards() ? Math.max(NARROW, Math.pow(Math.ulp(origin) / d, 1.0 / 6)) : NARROW;
        slopes = Math.abs(slopes[1]) <= PLAIN_POWER ? slopes : differences(d, p, step);
        double a = growth * (slopes[0] - 1) / 2;
        double term = q * d / p * d;
        double[] sample = {d, p / d, a, term + a * a + slopes[1] / 2, w * d / p * d, term};
        return Double.isFinite(sample[1] + sample[3] + sample[4]) ? sample : new double[0];
    }

    /** The first and second derivatives of ln diffusion by ln d, to fourth order. */
    private double[] differences(double d, double p, double h) {
        double[] logs = new double[5];
        for (int k = -2; k <= 2; k++) {
            logs[k + 2] = k == 0 ? 0 : Math.log(coefficient(0, d * Math.exp(k * h)) / p);
        }
        return new double[] {
            (8 * (logs[3] - logs[1]) - (logs[4] - logs[0])) / (12 * h),
            (16 * (logs[3] + logs[1]) - (logs[4] + logs[0])) / (12 * h * h)
        };
    }

    /** The diffusion (0), potential (1) or density (2) at a distance. */
    public double coefficient(int which, double d) {
        return values.get(which).applyAsDouble(d);
    }

    public int size() {
        return distance.length;
    }

    public int last() {
        return size() - 1;
    }

    /** The sample that lies so far before the last in s, or the first. */
    public int before(double length) {
        return Math.max(0, last() - (int) (length / STEP));
    }

    /** The first sample that lies at or past a distance, or the last. */
    public int indexOf(double d) {
        return (int) Math.max(0, Math.min(last(), Math.ceil(growth * Math.log(d / distance[0]) / STEP)));
    }

    public boolean isOutwards() {
        return growth > 0;
    }

    /** Whether the coefficients gave out before the ray's end. */
    public boolean isCutShort() {
        return !Double.isNaN(lost);
    }

    public double position(double d) {
        return origin + direction * d;
    }

    public double distanceOf(double x) {
        return direction * (x - origin);
    }

    /** The energy below which v does not oscillate at a sample. */
    public double level(int i) {
        return Math.max(
                -Double.MAX_VALUE, Math.min(Double.MAX_VALUE, barrier[i] / Math.max(weight[i], Double.MIN_NORMAL)));
    }

    /** The angle through which v turns along the ray, by the WKB approximation. */
    public double phase(double energy) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            double squared = energy * weight[i] - barrier[i];
            sum += squared > 0 ? Math.sqrt(squared) : 0;
        }
        return sum * STEP;
    }

    /** Refuses a diffusion or density that turned negative, which no decay of the modes excuses. */
    void requireSigns() {
        for (int which : isCutShort() ? new int[] {0, 2} : new int[0]) {
            if (coefficient(which, lost) < 0) {
                profiles.get(which).at(position(lost));
            }
        }
    }

    /** The refusal of a problem whose modes reach the place where the coefficients gave out. */
    public BadValueException reached(String hint) {
        double x = position(isCutShort() ? lost : distance[last()]);
        try {
            profiles.forEach(profile -> profile.at(x));
        } catch (BadValueException refusal) {
            return new BadValueException(refusal.getMessage() + hint);
        }
        return new BadValueException("the coefficients are zero, or too large or too small to compute with, at "
                + profiles.get(0).point(x) + ", where the modes have not died away" + hint);
    }
}
