package iga.api.problem;

import iga.api.spi.Mesh;
import java.util.Arrays;

/** The degree and the knot vector of one direction of a NURBS patch. */
public final class Knots {
    private static final int MAX_DEGREE = 30;

    private final int degree;
    private final double[] knots;
    private final Mesh spans;

    private Knots(int degree, double[] knots) {
        this.degree = degree;
        this.knots = knots;
        spans = findSpans();
    }

    /**
     * {@return a knot vector} With n control points it has n + degree + 1 knots, and the parameter runs from knot
     * number degree to knot number n, counted from 0. The ends need not be repeated.
     *
     * @param degree from 1 to 30
     * @param knots finite and never decreasing; no inner knot may be repeated more often than the degree
     */
    public static Knots of(int degree, double... knots) {
        if (degree < 1 || degree > MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "a geometry's degree must be between 1 and " + MAX_DEGREE + ", got " + degree);
        }
        if (knots.length < 2 * degree + 2) {
            throw new IllegalArgumentException(
                    "degree " + degree + " needs at least " + (2 * degree + 2) + " knots, got " + knots.length);
        }
        double[] copy = new double[knots.length];
        for (int i = 0; i < knots.length; i++) {
            copy[i] = knots[i] + 0.0; // so that -0.0 and 0.0 are one knot
            if (!Double.isFinite(copy[i])) {
                throw new IllegalArgumentException("a knot must be finite, got " + copy[i]);
            }
            if (i > 0 && copy[i] < copy[i - 1]) {
                throw new IllegalArgumentException("knots must not decrease, got " + copy[i - 1] + " then " + copy[i]);
            }
        }
        return new Knots(degree, copy);
    }

    private Mesh findSpans() {
        int last = functions();
        if (knots[degree] == knots[degree + 1] || knots[last - 1] == knots[last]) {
            throw new IllegalArgumentException("an end knot may appear at most " + (degree + 1) + " times at degree "
                    + degree + ", and the first and last spans must not be empty");
        }
        double[] joints = new double[last - degree + 1];
        int[] continuities = new int[joints.length];
        int count = 0;
        for (int i = degree; i <= last; i++) {
            if (count == 0 || knots[i] > joints[count - 1]) {
                joints[count] = knots[i];
                continuities[count++] = i == degree || i == last ? 0 : degree - 1;
            } else if (--continuities[count - 1] < 0) {
                throw new IllegalArgumentException("an inner knot may appear at most " + degree + " times at degree "
                        + degree + ", or the patch comes apart, but " + knots[i] + " appears more often");
            }
        }
        int[] elements = new int[count - 1];
        Arrays.fill(elements, 1);
        return Mesh.ofSegments(Arrays.copyOf(joints, count), elements, Arrays.copyOf(continuities, count));
    }

    Mesh spans() {
        return spans;
    }

    int degree() {
        return degree;
    }

    /** The control points with which the splines give t, scaled to run from 0 to 1: Greville's abscissae. */
    double[] evenShares() {
        double[] sums = new double[functions()];
        Arrays.setAll(
                sums,
                k -> Arrays.stream(knots, k + 1, k + 1 + degree)
                        .map(knot -> knot - knots[0])
                        .sum());
        return Arrays.stream(sums)
                .map(sum -> (sum - sums[0]) / (sums[sums.length - 1] - sums[0]))
                .toArray();
    }

    int functions() {
        return knots.length - degree - 1;
    }

    /**
     * Fills in the values and two derivatives of the degree + 1 B-splines that live at t, by the recurrence of Cox
     * and de Boor, and returns the number of the first. On a knot they are the limits from above, except at the upper
     * end. The basis plugins have the recurrence too, but a geometry must work in a program that has none of them.
     */
    int evaluate(double t, double[] values, double[] slopes, double[] curvatures) {
        int span = spanAt(t);
        values[0] = 1;
        for (int k = 1; k <= degree; k++) {
            double carried = 0;
            double before = 0;
            double slopeBefore = 0;
            for (int i = 0; i < k; i++) {
                double left = knots[span + 1 - k + i];
                double right = knots[span + 1 + i];
                double share = values[i] / (right - left);
                double slopeShare = k == 1 ? 0 : slopes[i] / (right - left);
                curvatures[i] = k * (slopeBefore - slopeShare);
                slopeBefore = slopeShare;
                values[i] = carried + (right - t) * share;
                slopes[i] = k * (before - share);
                carried = (t - left) * share;
                before = share;
            }
            values[k] = carried;
            slopes[k] = k * before;
            curvatures[k] = k * slopeBefore;
        }
        return span - degree;
    }

    private int spanAt(double t) {
        int low = degree;
        int high = functions();
        if (!(t >= knots[low] && t <= knots[high])) {
            throw new IllegalArgumentException(
                    "a parameter must lie between " + knots[low] + " and " + knots[high] + ", got " + t);
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (knots[middle] <= t) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
