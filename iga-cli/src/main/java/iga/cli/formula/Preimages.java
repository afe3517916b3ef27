package iga.cli.formula;

import iga.api.problem.Coefficient.Piecewise;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Finds the knots of f(g(x)), as in {@code v(abs(x - 1))}: the points at which g reaches a knot of f. */
final class Preimages {
    /** g is taken to be monotone on each of so many cells. Knots that this misses are left to the engine's search. */
    private static final int CELLS = 4096;

    /** More than any mesh could follow. Only an argument that oscillates brings so many. */
    private static final int MAX_KNOTS = 1 << 21;

    /** A point is taken for the preimage if it is within so many ulps of it, in x or in g. */
    private static final int ULPS = 2;

    private Preimages() {}

    static DoubleStream of(Piecewise outer, DoubleUnaryOperator inner, double from, double to) {
        DoubleStream.Builder points = DoubleStream.builder();
        int count = 0;
        double left = from;
        double atLeft = valueOrNaN(inner, left);
        for (int cell = 1; cell <= CELLS && count < MAX_KNOTS; cell++) {
            double right = cell == CELLS ? to : from + (to - from) * cell / CELLS;
            double atRight = valueOrNaN(inner, right);
            if (Double.isFinite(atRight - atLeft) && atRight != atLeft) {
                for (double knot : outer.knots(Math.min(atLeft, atRight), Math.max(atLeft, atRight))) {
                    points.add(solve(inner, knot, left, right, atLeft, atRight));
                    count++;
                }
            }
            left = right;
            atLeft = atRight;
        }
        return points.build();
    }

    /** The first guess is right if g is a straight line, as it mostly is. Bisection follows. */
    private static double solve(
            DoubleUnaryOperator inner, double knot, double left, double right, double atLeft, double atRight) {
        double low = left;
        double high = right;
        double x = left + (right - left) * ((knot - atLeft) / (atRight - atLeft));
        double precision = ULPS * Math.ulp(Math.max(Math.abs(left), Math.abs(right)));
        while (high - low > precision) {
            double excess = valueOrNaN(inner, x) - knot;
            if (Math.abs(excess) <= ULPS * Math.ulp(knot)) {
                break;
            }
            if ((excess > 0) == (atRight > atLeft)) {
                high = x;
            } else {
                low = x;
            }
            x = low / 2 + high / 2;
        }
        return x;
    }

    /** The argument may hold a table itself, and stand in a branch of where() that is not taken here. */
    private static double valueOrNaN(DoubleUnaryOperator inner, double x) {
        try {
            return inner.applyAsDouble(x);
        } catch (IllegalArgumentException outsideItsTable) {
            return Double.NaN;
        }
    }
}
