package iga.engine.coefficient.search;

import iga.api.problem.Interval;
import java.util.Arrays;
import java.util.List;

/** A box with an interval for each axis, which may be a single point. Do not change the arrays. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Box(double[] lower, double[] upper) {
    /** Off centre, so that a feature at a round position never lies on the border between two halves. */
    private static final double SPLIT = 0.4871203597;

    public static Box of(List<Interval> intervals) {
        return new Box(
                intervals.stream().mapToDouble(Interval::start).toArray(),
                intervals.stream().mapToDouble(Interval::end).toArray());
    }

    public static Box at(double[] point) {
        return new Box(point, point);
    }

    public int dimension() {
        return lower.length;
    }

    public double width(int axis) {
        return upper[axis] - lower[axis];
    }

    public double middle(int axis) {
        return lower[axis] / 2 + upper[axis] / 2;
    }

    public double[] centre() {
        double[] centre = new double[dimension()];
        Arrays.setAll(centre, this::middle);
        return centre;
    }

    /** The distance from the interval of an axis to a value, which is 0 inside. */
    public double distance(int axis, double value) {
        return Math.max(0, Math.max(lower[axis] - value, value - upper[axis]));
    }

    /** This box with another interval on one axis. */
    public Box with(int axis, double from, double to) {
        Box other = new Box(lower.clone(), upper.clone());
        other.lower[axis] = from;
        other.upper[axis] = to;
        return other;
    }

    /** This box widened on both sides of each axis by a share of its width, as far as another box allows. */
    public Box widened(double share, Box limits) {
        Box wider = new Box(new double[dimension()], new double[dimension()]);
        Arrays.setAll(wider.lower, axis -> Math.max(limits.lower[axis], lower[axis] - share * width(axis)));
        Arrays.setAll(wider.upper, axis -> Math.min(limits.upper[axis], upper[axis] + share * width(axis)));
        return wider;
    }

    /** The lower and the upper part, cut near the middle of an axis. */
    public List<Box> halves(int axis) {
        double cut = lower[axis] + SPLIT * width(axis);
        return List.of(with(axis, lower[axis], cut), with(axis, cut, upper[axis]));
    }

    /** Whether doubles leave room to cut an axis. */
    public boolean canSplit(int axis) {
        return width(axis) > 2 * Math.ulp(Math.max(-lower[axis], upper[axis]));
    }

    /** So many evenly spaced points along each axis, the faces included. */
    public double[][] grid(int count) {
        double[][] grid = new double[dimension()][count];
        for (int axis = 0; axis < grid.length; axis++) {
            for (int i = 0; i < count; i++) {
                grid[axis][i] = i == count - 1 ? upper[axis] : lower[axis] + width(axis) * i / (count - 1);
            }
        }
        return grid;
    }
}
