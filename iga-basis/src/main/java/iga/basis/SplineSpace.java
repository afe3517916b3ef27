package iga.basis;

import iga.api.spi.Space;

/**
 * The B-splines on a knot vector, by the recurrences of Cox and de Boor: Deng and Calo's equation (4). Values are sums
 * of positive terms, and each derivative is right to a few ulps of the largest of its order.
 */
class SplineSpace implements Space {
    private final KnotVector knots;

    SplineSpace(KnotVector knots) {
        this.knots = knots;
    }

    @Override
    public int size() {
        return knots.functions();
    }

    @Override
    public int firstFunction(int element) {
        return knots.firstFunction(element);
    }

    @Override
    public boolean repeatsPrevious(int element) {
        return knots.isRegularAround(element);
    }

    /** The k-th derivatives are the values at degree p - k, differentiated up through the last k degrees. */
    @Override
    public double[][] evaluate(int element, double t, int order) {
        int degree = knots.degree();
        Arguments.requireEvaluable(t, order, degree);
        double[] below = knots.distances(element, -1);
        double[] above = knots.distances(element, 1);
        double[][] table = new double[order + 1][degree + 1];
        double[] values = table[0];
        values[0] = 1;
        for (int q = 1; q <= degree; q++) {
            int joining = degree - q + 1;
            if (joining <= order) {
                System.arraycopy(values, 0, table[joining], 0, q);
            }
            raise(values, q, below, above, t);
            for (int k = joining; k <= order; k++) {
                differentiate(table[k], q, below, above);
            }
        }
        return table;
    }

    /** From degree q - 1 to q: each function is shared between two, as t divides its support. */
    private static void raise(double[] row, int q, double[] below, double[] above, double t) {
        double carried = 0;
        for (int i = 0; i < q; i++) {
            double share = row[i] / (below[q - 1 - i] + above[i] + 1);
            row[i] = Math.fma(above[i] + (1 - t), share, carried);
            carried = (below[q - 1 - i] + t) * share;
        }
        row[q] = carried;
    }

    /** From a derivative at degree q - 1 to the next at degree q: B'(i, q) = q (B(i) / span(i) - B(i+1) / span(i+1)). */
    private static void differentiate(double[] row, int q, double[] below, double[] above) {
        double carried = 0;
        for (int i = 0; i < q; i++) {
            double share = q * row[i] / (below[q - 1 - i] + above[i] + 1);
            row[i] = carried - share;
            carried = share;
        }
        row[q] = carried;
    }
}
