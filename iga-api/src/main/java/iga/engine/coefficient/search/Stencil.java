package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import java.util.Arrays;

/** A function at five points along each axis of a box, and what their differences show. */
final class Stencil {
    private static final int POINTS = 5;

    /** A fourth difference above this share of the spread may come from a kink or a pole. A jump gives at least 1. */
    private static final double ROUGH = 0.02;

    /** Differences below this share of the values are rounding. */
    private static final double ROUNDING = 1e-12;

    /** The box about a bend reaches past the neighbouring points by this share of its width. */
    private static final double BEYOND_NEIGHBOURS = 0.1;

    private final double[][] grid;
    private final double[] values;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    /** How many values are not finite. They are left out of the least and the most. */
    private int lost;

    Stencil(BoxFunction function, Box box) {
        grid = box.grid(POINTS);
        values = function.on(grid);
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            } else {
                lost++;
            }
        }
    }

    boolean isEmpty() {
        return lost == values.length;
    }

    double least() {
        return least;
    }

    double spread() {
        return isEmpty() ? 0 : most - least;
    }

    double rounding() {
        return ROUNDING * Math.max(Math.abs(least), Math.abs(most));
    }

    /** Whether several values lie in each half of their range, so that its ends are no lucky hit. */
    boolean isSpreadOut() {
        long high = Arrays.stream(values)
                .filter(value -> value > least + spread() / 2)
                .count();
        return Math.min(high, values.length - high) > grid.length;
    }

    boolean isFlat() {
        return lost == 0 && spread() <= rounding();
    }

    /** The range of the values, widened by what a parabola can hide between them. A large fourth difference is detail. */
    Bounds bounds() {
        if (isEmpty()) {
            return Bounds.of(Double.NaN, Double.NaN);
        }
        double dip = 0;
        double crest = 0;
        double fourth = 0;
        for (int stride = 1; stride < values.length; stride *= POINTS) {
            for (int n = 0; n < values.length; n++) {
                int index = n / stride % POINTS;
                double second = index > 0 && index < POINTS - 1 ? secondDifference(n, stride) : 0;
                dip = second > dip && Double.isFinite(second) ? second : dip;
                crest = -second > crest && Double.isFinite(second) ? -second : crest;
                if (index == POINTS / 2) {
                    double size = Math.abs(
                            secondDifference(n - stride, stride) - 2 * second + secondDifference(n + stride, stride));
                    fourth = size > fourth ? size : fourth;
                }
            }
        }
        boolean rough = lost > 0 || fourth > Math.max(ROUGH * spread(), rounding());
        return new Bounds(least - dip / 4, most + crest / 4, lost > 0 ? spread() : rough ? fourth : 0, !rough);
    }

    /** A smaller box about the point at which the values bend most, which is next to a jump, a kink or a pole. */
    Box aboutSharpestBend(Box limits) {
        int sharpest = 0;
        double greatest = -1;
        for (int n = 0; n < values.length; n++) {
            double bend = 0;
            for (int stride = 1; stride < values.length; stride *= POINTS) {
                bend += n / stride % POINTS % (POINTS - 1) == 0 ? 0 : Math.abs(secondDifference(n, stride));
            }
            bend = !Double.isFinite(values[n])
                    ? Double.POSITIVE_INFINITY
                    : bend < Double.MAX_VALUE ? bend : Double.MAX_VALUE;
            sharpest = bend > greatest ? n : sharpest;
            greatest = Math.max(greatest, bend);
        }
        Box box = limits;
        for (int axis = 0; axis < grid.length; axis++, sharpest /= POINTS) {
            double step = grid[axis][1] - grid[axis][0];
            box = box.with(axis, grid[axis][sharpest % POINTS] - step, grid[axis][sharpest % POINTS] + step);
        }
        return box.widened(BEYOND_NEIGHBOURS, limits);
    }

    private double secondDifference(int n, int stride) {
        return values[n - stride] - 2 * values[n] + values[n + stride];
    }

    /**
     * 1 if the values rise almost linearly on every line along an axis, or stay the same; -1 if they fall so; else 0. A
     * smooth function then has no isolated minimum between them.
     */
    int trend(int axis) {
        int stride = (int) Math.pow(POINTS, axis);
        boolean rises = lost == 0;
        boolean falls = lost == 0;
        for (int n = 0; n < values.length && (rises || falls); n++) {
            if (n / stride % POINTS == 0) {
                double mean = (values[n + (POINTS - 1) * stride] - values[n]) / (POINTS - 1);
                for (int i = n; i < n + (POINTS - 1) * stride; i += stride) {
                    if (Math.abs(values[i + stride] - values[i] - mean) > Math.abs(mean) / 2 + rounding()) {
                        return 0;
                    }
                }
                rises &= mean >= -rounding();
                falls &= mean <= rounding();
            }
        }
        return rises ? 1 : falls ? -1 : 0;
    }

    /** The point of the least value, unless it lies only on faces that are not those of a domain. */
    double[] innerMinimum(Box domain) {
        for (int n = 0; n < values.length; n++) {
            double[] point = new double[grid.length];
            boolean inner = values[n] == least;
            for (int axis = 0, rest = n; axis < grid.length && inner; axis++, rest /= POINTS) {
                point[axis] = grid[axis][rest % POINTS];
                inner = rest % POINTS % (POINTS - 1) > 0
                        || point[axis] == domain.lower()[axis]
                        || point[axis] == domain.upper()[axis];
            }
            if (inner) {
                return point;
            }
        }
        return new double[0];
    }
}
