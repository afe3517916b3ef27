package iga.api.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A function through tabulated values, for a coefficient that was measured. It never extrapolates.
 *
 * <pre>{@code
 * Problem well = Problem.on(Interval.of(-5, 5)).withPotential(Interpolant.cubic(positions, energies));
 * }</pre>
 */
public final class Interpolant implements Coefficient.Piecewise {
    /** Spreadsheets save 15 digits, so an end of the table may miss the same end of a domain by this share of it. */
    private static final double SAVED_PRECISION = 1e-14;

    /** Pieces that part by less than this share of the values are one: the spline magnifies saved rounding tenfold. */
    private static final double SAME_PIECE = 10 * SAVED_PRECISION;

    /** What a polynomial of this degree misses of the rows in an interval is their {@link Bounds#detail}. */
    private static final int PLAIN_DEGREE = 8;

    private final double[] points;
    private final double[] values;
    private final double[] secondDerivatives;
    private final double[] knots;

    private Interpolant(double[] points, double[] values, boolean cubic) {
        this.points = points.clone();
        this.values = values.clone();
        check(this.points, this.values);
        this.secondDerivatives = cubic ? notAKnot(this.points, this.values) : new double[points.length];
        this.knots = IntStream.range(1, points.length - 1)
                .filter(i -> isKnot(i, cubic))
                .mapToDouble(i -> this.points[i])
                .toArray();
    }

    /** Tells whether the piece before a point, if continued, would miss the piece after it by more than rounding. */
    private boolean isKnot(int i, boolean cubic) {
        double before = points[i] - points[i - 1];
        double after = points[i + 1] - points[i];
        double width = Math.max(before, after);
        double[] linear = cubic ? secondDerivatives : values;
        double jump = (linear[i + 1] - linear[i]) / after - (linear[i] - linear[i - 1]) / before;
        double miss = Math.abs(jump) * width * (cubic ? width * width / 6 : 1);
        double slope = (Math.abs(values[i + 1] - values[i]) + Math.abs(values[i] - values[i - 1])) / (before + after);
        return miss > SAME_PIECE * (Math.abs(values[i]) + slope * Math.max(Math.abs(points[i]), width));
    }

    /**
     * {@return the not-a-knot cubic spline through the values} It has two continuous derivatives and reproduces any
     * cubic. It overshoots where the values jump. Two values give a line, and three a parabola.
     *
     * @param points at least two, strictly ascending
     * @param values one for each point
     */
    public static Interpolant cubic(double[] points, double[] values) {
        return new Interpolant(points, values, true);
    }

    /**
     * {@return the straight lines between neighbouring values}
     *
     * @param points at least two, strictly ascending
     * @param values one for each point
     */
    public static Interpolant linear(double[] points, double[] values) {
        return new Interpolant(points, values, false);
    }

    /**
     * {@return the value at a point}
     *
     * @param x between the first and the last point, to 14 digits
     * @throws IllegalArgumentException if x lies outside
     */
    @Override
    public double applyAsDouble(double x) {
        int last = points.length - 1;
        double slack = SAVED_PRECISION * Math.max(Math.abs(points[0]), Math.abs(points[last]));
        if (x < points[0] - slack || x > points[last] + slack) {
            throw new IllegalArgumentException(
                    "a table from " + points[0] + " to " + points[last] + " has no value at " + x);
        }
        int left = pieceAt(x);
        double width = points[left + 1] - points[left];
        double t = Math.max(0, Math.min(1, (x - points[left]) / width));
        double s = Math.max(0, Math.min(1, (points[left + 1] - x) / width));
        double rise = values[left + 1] - values[left];
        double chord = t <= s ? values[left] + t * rise : values[left + 1] - s * rise;
        double bend = (1 + s) * secondDerivatives[left] + (1 + t) * secondDerivatives[left + 1];
        return chord - s * t * bend * width * width / 6;
    }

    private int pieceAt(double x) {
        int found = Arrays.binarySearch(points, x);
        return Math.max(0, Math.min(points.length - 2, found >= 0 ? found : -found - 2));
    }

    /** {@return the bounds on the part of an interval that the table covers} Its knots do not count as kinks. */
    @Override
    public Optional<Bounds> bounds(double from, double to) {
        double start = Math.max(from, points[0]);
        double end = Math.min(to, points[points.length - 1]);
        if (!(start <= end)) {
            return Optional.of(Bounds.of(Double.NaN, Double.NaN));
        }
        double[] nodes = new double[PLAIN_DEGREE + 1];
        double[] atNodes = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            nodes[j] = Math.min(end, start + (end - start) * (1 - Math.cos(Math.PI * j / PLAIN_DEGREE)) / 2);
            atNodes[j] = applyAsDouble(nodes[j]);
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double miss = 0;
        for (int i = pieceAt(start), last = pieceAt(end); i <= last; i++) {
            double left = Math.max(start, points[i]);
            double right = Math.min(end, points[i + 1]);
            double atLeft = left == points[i] ? values[i] : atNodes[0];
            double atRight = right == points[i + 1] ? values[i + 1] : atNodes[PLAIN_DEGREE];
            // A function leaves its chord by at most its second derivative times width^2 / 8.
            double reach = (right - left) * (right - left) / 8;
            double most = Math.max(0, Math.max(secondDerivatives[i], secondDerivatives[i + 1]));
            double least = Math.min(0, Math.min(secondDerivatives[i], secondDerivatives[i + 1]));
            low = Math.min(low, Math.min(atLeft, atRight) - reach * most);
            high = Math.max(high, Math.max(atLeft, atRight) - reach * least);
            miss = Math.max(miss, Math.abs(atLeft - polynomial(nodes, atNodes, left)));
        }
        // A peak takes three rows, and samples see whatever fewer can do.
        boolean plain =
                pieceAt(end) - pieceAt(start) < 3 || miss <= SAME_PIECE * Math.max(Math.abs(low), Math.abs(high));
        return Optional.of(new Bounds(low, high, plain ? 0 : miss, true));
    }

    /** The polynomial through values at Chebyshev's points, by the barycentric formula. */
    private static double polynomial(double[] nodes, double[] atNodes, double x) {
        double numerator = 0;
        double denominator = 0;
        for (int j = 0; j < nodes.length; j++) {
            if (x == nodes[j]) {
                return atNodes[j];
            }
            double weight = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == nodes.length - 1 ? 0.5 : 1) / (x - nodes[j]);
            numerator += weight * atNodes[j];
            denominator += weight;
        }
        return numerator / denominator;
    }

    /** {@return the table's inner points in an interval, but for those at which the polynomial stays the same} */
    @Override
    public double[] knots(double from, double to) {
        int first = Arrays.binarySearch(knots, from);
        int last = Arrays.binarySearch(knots, to);
        return Arrays.copyOfRange(knots, first < 0 ? -first - 1 : first, last < 0 ? -last - 1 : last + 1);
    }

    private static void check(double[] points, double[] values) {
        if (points.length < 2 || values.length != points.length) {
            throw new IllegalArgumentException("a table needs at least two points and a value for each, got "
                    + points.length + " points and " + values.length + " values");
        }
        for (int i = 0; i < points.length; i++) {
            if (!Double.isFinite(points[i]) || !Double.isFinite(values[i])) {
                throw new IllegalArgumentException(
                        "a table must be finite, got " + values[i] + " at " + points[i] + " (index " + i + ")");
            }
            if (i > 0 && points[i] <= points[i - 1]) {
                throw new IllegalArgumentException("a table's points must ascend strictly, got " + points[i] + " after "
                        + points[i - 1] + " (index " + i + ")");
            }
        }
    }

    /**
     * Returns the second derivatives m. With widths h and slopes d of the chords, a continuous slope at point i means
     * h[i-1] m[i-1] + 2 (h[i-1] + h[i]) m[i] + h[i] m[i+1] = 6 (d[i] - d[i-1]). Not-a-knot means that m is linear over
     * the two intervals at each end, which removes the outer m from the first and last equation.
     */
    private static double[] notAKnot(double[] x, double[] y) {
        int last = x.length - 1;
        double[] m = new double[x.length];
        double[] upper = new double[x.length];
        for (int i = 1; i < last; i++) {
            double before = x[i] - x[i - 1];
            double after = x[i + 1] - x[i];
            double load = 6 * ((y[i + 1] - y[i]) / after - (y[i] - y[i - 1]) / before);
            if (last == 2) {
                Arrays.fill(m, load / (3 * (before + after)));
                return m;
            }
            double lower = before;
            double diagonal = 2 * (before + after);
            upper[i] = after;
            if (i == 1) {
                diagonal += before * (1 + before / after);
                upper[i] -= before * before / after;
            } else if (i == last - 1) {
                diagonal += after * (1 + after / before);
                lower -= after * after / before;
                upper[i] = 0;
            }
            double pivot = diagonal - lower * upper[i - 1];
            upper[i] /= pivot;
            m[i] = (load - lower * m[i - 1]) / pivot;
        }
        for (int i = last - 2; i > 0; i--) {
            m[i] -= upper[i] * m[i + 1];
        }
        if (last > 2) {
            m[0] = m[1] + (m[1] - m[2]) * (x[1] - x[0]) / (x[2] - x[1]);
            m[last] = m[last - 1] + (m[last - 1] - m[last - 2]) * (x[last] - x[last - 1]) / (x[last - 1] - x[last - 2]);
        }
        return m;
    }
}
