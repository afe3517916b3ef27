package iga.engine.discrete.banded;

import iga.api.spi.Quadrature;
import iga.api.spi.Space;
import iga.engine.coefficient.AxisCoefficient;
import iga.linalg.PreciseArray;
import iga.linalg.arithmetic.DoubleDouble;
import java.util.Arrays;

/**
 * A rule's sum Q(c u v), Q(c u' v') or Q(c u'' v'') over the reference element, for all pairs of one element's functions. Results
 * are upper triangles, packed by rows.
 *
 * <p>A blend's weights are huge and of both signs, so they are used as little as possible. With c0 one value of the
 * coefficient, Q(c u v) = c0 Q(u v) + Q((c - c0) u v). The first sum is over a polynomial, and follows from what the
 * rule states: the exact integral, plus the defect times the leading coefficients of u and v.
 */
final class ElementForm {
    /** Below this share of c0, the rounding of Q((c - c0) u v) in plain doubles is beyond the digits that matter. */
    private static final double SLIGHT = 1.0 / 32;

    /** Summing up to eleven rounded values twice is off by no more than so many ulps. */
    private static final int ROUNDING_UNITS = 256;

    private final Space space;
    private final int element;
    private final int degree;
    private final int order;
    private final double[] nodes;
    private final double[] weights;
    private final int firstNode;
    private final int lastNode;
    private final boolean sumsToOne;
    private final PreciseArray unweighted;
    private PreciseArray[] nodeProducts = {};

    /** One for each node, and zeros after those. */
    private final double[] variations;

    /** The form for the derivatives of some order; gauss has degree + 1 points. */
    ElementForm(Space space, int element, int degree, int order, Quadrature rule, Quadrature gauss) {
        this.space = space;
        this.element = element;
        this.degree = degree;
        this.order = order;
        nodes = rule.nodes();
        weights = rule.weights();
        variations = new double[nodes.length + 3];
        int first = 0;
        int last = 0;
        for (int q = 1; q < nodes.length; q++) {
            first = nodes[q] < nodes[first] ? q : first;
            last = nodes[q] > nodes[last] ? q : last;
        }
        firstNode = first;
        lastNode = last;
        double[][] middle = space.evaluate(element, 0.5, degree);
        sumsToOne = Math.abs(sum(middle[0]) - 1) < 1e-12 && Math.abs(sum(middle[1])) < 1e-10;
        int shortfall = 2 * (degree - order) - rule.exactness();
        boolean stated = shortfall <= 0 || (shortfall == 1 && rule.defect().isPresent());
        double[] t = stated ? gauss.nodes() : nodes;
        double[] w = stated ? gauss.weights() : weights;
        unweighted = new PreciseArray(packedSize(degree));
        for (int q = 0; q < t.length; q++) {
            unweighted.addScaled(w[q], productsAt(t[q]));
        }
        if (stated && shortfall == 1) {
            double factorial = 1;
            for (int k = 2; k <= degree - order; k++) {
                factorial *= k;
            }
            unweighted.addScaled(rule.defect().getAsDouble() / (factorial * factorial), products(middle[degree]));
        }
    }

    static int packedSize(int degree) {
        return (degree + 1) * (degree + 2) / 2;
    }

    /** Sets result to the sum on an element of size h, whose nodes are spread from some point over some width. */
    void sum(AxisCoefficient coefficient, double start, double width, double h, PreciseArray result) {
        double scale = order == 0 ? h : order == 1 ? 1 / h : 1 / (h * h * h);
        if (coefficient.isConstant()) {
            result.setScaled(scale * coefficient.at(start), unweighted);
            return;
        }
        if (nodeProducts.length == 0) {
            nodeProducts = new PreciseArray[nodes.length];
            Arrays.setAll(nodeProducts, q -> productsAt(nodes[q]));
        }
        sample(coefficient, start, width);
        double reference = variations[nodes.length / 2];
        double variation = weigh(start, width, reference, scale);
        result.setScaled(scale * reference, unweighted);
        // Derivatives always take the precise sum: their rows must add up to zero far below the rounding of an entry.
        if (order == 0 && variation < SLIGHT * Math.abs(scale * reference)) {
            addPlainly(result.low);
        } else {
            for (int q = 0; q < nodes.length; q++) {
                result.addScaled(variations[q], nodeProducts[q]);
            }
        }
    }

    private void sample(AxisCoefficient coefficient, double start, double width) {
        for (int q = 0; q < nodes.length; q++) {
            variations[q] = coefficient.at(start + width * nodes[q]);
        }
    }

    /** Turns the samples into the weights of Q((c - c0) u v), and returns the sum of their sizes. */
    private double weigh(double start, double width, double reference, double scale) {
        double slope = firstNode == lastNode
                ? 0
                : (variations[lastNode] - variations[firstNode]) / (width * (nodes[lastNode] - nodes[firstNode]));
        double variation = 0;
        for (int q = 0; q < nodes.length; q++) {
            // A node's position is rounded alike on thousands of elements, and a blend would magnify that bias.
            double offset = width * nodes[q];
            double shortfall = DoubleDouble.sumError(start, offset, start + offset);
            variations[q] = scale * weights[q] * (variations[q] - reference + slope * shortfall);
            variation += Math.abs(variations[q]);
        }
        return variation;
    }

    /** Four nodes at a time, since these loops are too short for the JIT's vectors to pay. */
    private void addPlainly(double[] sums) {
        for (int q = 0; q < nodes.length; q += 4) {
            addFourNodes(q, sums);
        }
    }

    private void addFourNodes(int q, double[] sums) {
        int last = nodes.length - 1;
        double[] a = nodeProducts[q].high;
        double[] b = nodeProducts[Math.min(last, q + 1)].high;
        double[] c = nodeProducts[Math.min(last, q + 2)].high;
        double[] d = nodeProducts[Math.min(last, q + 3)].high;
        double wa = variations[q];
        double wb = variations[q + 1];
        double wc = variations[q + 2];
        double wd = variations[q + 3];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    private PreciseArray productsAt(double t) {
        return products(space.evaluate(element, t, order)[order]);
    }

    private PreciseArray products(double[] values) {
        double[] v = order > 0 && sumsToOne ? withZeroSum(values) : values;
        v = order > 1 && sumsToOne ? withZeroMoment(v) : v;
        PreciseArray products = new PreciseArray(packedSize(degree));
        int packed = 0;
        for (int i = 0; i <= degree; i++) {
            for (int j = i; j <= degree; j++, packed++) {
                products.high[packed] = v[i] * v[j];
                products.low[packed] = Math.fma(v[i], v[j], -products.high[packed]);
            }
        }
        return products;
    }

    /**
     * Slopes moved by an ulp or two so that a constant has no slope at all. One of 1e-16 per element would act as a
     * potential of 1e-16 / h.
     */
    private static double[] withZeroSum(double[] slopes) {
        int largest = 0;
        double total = 0;
        for (int i = 0; i < slopes.length; i++) {
            largest = Math.abs(slopes[i]) > Math.abs(slopes[largest]) ? i : largest;
            total += Math.abs(slopes[i]);
        }
        // No partial sum exceeds half the total, so sums of multiples of this unit are exact.
        double unit = Math.ulp(0.51 * total);
        double[] rounded = new double[slopes.length];
        for (int i = 0; i < slopes.length; i++) {
            rounded[i] = i == largest ? 0 : unit * Math.rint(slopes[i] / unit);
        }
        rounded[largest] = -sum(rounded);
        return rounded;
    }

    /**
     * Curvatures with a zero sum, moved by a few ulps more so that a straight line has no curvature at all. That applies
     * among equal elements, where a line has equally spaced coefficients and the same error would add up over all.
     */
    private static double[] withZeroMoment(double[] curvatures) {
        double total = 0;
        for (double curvature : curvatures) {
            total += Math.abs(curvature);
        }
        double unit = Math.ulp(total);
        double[] result = new double[curvatures.length];
        // Whole multiples of the unit are summed twice, without rounding. The last two values must cancel both sums.
        long once = 0;
        long twice = 0;
        int last = curvatures.length - 1;
        for (int i = 0; i < last - 1; i++) {
            long multiple = Math.round(curvatures[i] / unit);
            result[i] = unit * multiple;
            once += multiple;
            twice += once;
        }
        result[last - 1] = unit * (-twice - once);
        result[last] = unit * twice;
        return Math.abs(result[last] - curvatures[last]) <= ROUNDING_UNITS * unit ? result : curvatures;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
