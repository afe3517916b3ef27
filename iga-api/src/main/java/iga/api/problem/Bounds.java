package iga.api.problem;

/**
 * What is known of a function on a box without sampling it, as interval arithmetic gives it. Bounds may be too wide,
 * but should close in on the truth as the box shrinks. They cover the points at which the function has a value.
 *
 * @param low no value is lower; NaN if the function has no value anywhere in the box
 * @param high no value is higher; NaN in the same case
 * @param detail the height of whatever a handful of samples across the box could miss, such as a narrow peak, ripples
 *     or a jump; 0 if the function is as plain there as a polynomial of low degree
 * @param smooth false if the box may hold a jump, a kink or a pole
 */
public record Bounds(double low, double high, double detail, boolean smooth) {
    /** The reciprocal of a function is plain while its values stay within this ratio. */
    private static final double PLAIN_RATIO = 8;

    /**
     * Checks the order of the bounds. The detail is cut down to their distance, and a constant is smooth.
     *
     * @param low the lower bound
     * @param high the upper bound
     * @param detail not negative; NaN stands for the distance of the bounds
     * @param smooth whether there is no jump, kink or pole
     */
    public Bounds {
        if (low > high || detail < 0) {
            throw new IllegalArgumentException("bounds need low <= high and a detail that is not negative, got low = "
                    + low + ", high = " + high + ", detail = " + detail);
        }
        boolean varies = low < high;
        detail = !varies ? 0 : detail < high - low ? detail : high - low;
        smooth = smooth || !varies;
    }

    /**
     * {@return the bounds of a plain function that runs between two values}
     *
     * @param first one value
     * @param second the other, which may be the lower
     */
    public static Bounds of(double first, double second) {
        return new Bounds(Math.min(first, second), Math.max(first, second), 0, true);
    }

    /** {@return the greatest absolute value that is possible} */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /**
     * {@return the bounds of a sum}
     *
     * @param other those of the other term
     */
    public Bounds plus(Bounds other) {
        if (Double.isNaN(low) || Double.isNaN(other.low)) {
            return of(Double.NaN, Double.NaN);
        }
        double least = low + other.low;
        double most = high + other.high;
        if (Double.isNaN(least) && Double.isNaN(most)) {
            return of(least, most);
        }
        // Infinities of both signs give no value, so the infinite term that is certain decides.
        return new Bounds(
                Double.isNaN(least) ? most : least,
                Double.isNaN(most) ? least : most,
                detail + other.detail,
                smooth && other.smooth);
    }

    /**
     * {@return the bounds of a product}
     *
     * @param other those of the other factor
     */
    public Bounds times(Bounds other) {
        if (Double.isNaN(low) || Double.isNaN(other.low)) {
            return of(Double.NaN, Double.NaN);
        }
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Bounds(
                Math.min(Math.min(a, b), Math.min(c, d)),
                Math.max(Math.max(a, b), Math.max(c, d)),
                product(detail, other.magnitude()) + product(other.detail, magnitude()),
                smooth && other.smooth);
    }

    /** {@return the bounds of one over the function} */
    public Bounds reciprocal() {
        if (low < high && low <= 0 && high >= 0) {
            double infinity = Double.POSITIVE_INFINITY;
            return new Bounds(
                    high == 0 || low < 0 ? -infinity : 1 / high, high == 0 ? 1 / low : infinity, infinity, false);
        }
        double nearest = Math.min(Math.abs(low), Math.abs(high));
        boolean plain = magnitude() <= PLAIN_RATIO * nearest;
        return new Bounds(
                Math.min(1 / low, 1 / high),
                Math.max(1 / low, 1 / high),
                plain ? detail / nearest / nearest : Double.NaN,
                smooth);
    }

    /** A bound of zero is a limit here, so it wins against an infinite one. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
