package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds a point at which a function is not smooth, and tells whether it lies on a mesh line or stands alone. */
final class RoughPoints {
    /** Roughness that lasts down to this share of the domain is a point. Samples lose a kink in rounding below it. */
    static final double POINT = 1e-9;

    /** A singular point is known to stand alone down to this share. */
    static final double LEAST_ISOLATION = 1e-12;

    /** Bisection stops at this share, which is below the rounding of the domain's size. */
    private static final double ATOMIC = 1e-17;

    /** A search ends after so many boxes that are no smaller than an earlier one: bounds that are too wide misled it. */
    private static final int MAX_DEAD_ENDS = 24;

    private static final int SMOOTH_BY_CHANCE = 3;

    /** Each step of a search by samples keeps 0.6 of a box, so this many reach rounding. */
    private static final int MAX_NARROWINGS = 80;

    /** A switch is followed along a line for this share of the domain at most, and then for less by a ratio. */
    private static final double LONGEST_SHIFT = 1.0 / 32;

    private static final double SHIFT_RATIO = 4;

    /** Within this share of a point, a switch just off the line is the same one, and has bent away. */
    private static final double NEIGHBOURHOOD = 2e-4;

    /** The share at which a point is examined: far above its precision, and below the width of most smooth peaks. */
    private static final double NEAR = 1e-6;

    private final BoxFunction function;
    private final Box domain;
    private final Function<Box, Bounds> bounds;
    private final boolean sampled;

    private final Switches switches;

    RoughPoints(BoxFunction function, Box domain, Function<Box, Bounds> bounds, Switches switches) {
        this.function = function;
        this.domain = domain;
        this.bounds = bounds;
        this.switches = switches;
        sampled = function.bounds(domain).isEmpty();
    }

    /** The axis on which a box takes the greatest share of the domain, among some; -1 if none can be cut. */
    int widestAxis(Box box, int axes) {
        int widest = -1;
        for (int axis = 0; axis < box.dimension(); axis++) {
            if ((axes >> axis & 1) == 1
                    && box.canSplit(axis)
                    && share(box, axis) > (widest < 0 ? ATOMIC : share(box, widest))) {
                widest = axis;
            }
        }
        return widest;
    }

    double share(Box box, int axis) {
        return box.width(axis) / domain.width(axis);
    }

    /** The greatest share of the domain that a box takes on an axis; 0 if it cannot be cut. */
    double share(Box box) {
        int widest = widestAxis(box, -1);
        return widest < 0 ? 0 : share(box, widest);
    }

    /** The smallest box within another that is still rough. It holds a rough point if it is no larger than a POINT. */
    Box locate(Box start) {
        return sampled ? bySamples(start) : byBounds(start);
    }

    /** Closes in on the sharpest bend for as long as the samples stay rough. Once or twice they may be smooth by chance. */
    private Box bySamples(Box start) {
        Box limits = start.widened(FeatureSearch.OVERLAP, domain);
        Box smallest = start;
        Box box = limits;
        for (int smooth = 0, step = 0; smooth < SMOOTH_BY_CHANCE && share(box) > 0 && step < MAX_NARROWINGS; step++) {
            Stencil stencil = new Stencil(function, box);
            boolean rough = !stencil.bounds().smooth();
            smallest = rough ? box : smallest;
            smooth = rough ? 0 : smooth + 1;
            box = stencil.aboutSharpestBend(limits);
        }
        return smallest;
    }

    /**
     * Bisects depth first, into the half with more detail, or else the one nearer to a known switch on that axis.
     * On a line there is little to lose, so the other half comes first, in which a new switch may be.
     */
    private Box byBounds(Box start) {
        Deque<Box> stack = new ArrayDeque<>(List.of(start));
        Box smallest = start;
        boolean isLine = IntStream.range(0, start.dimension())
                        .filter(axis -> start.width(axis) > 0)
                        .count()
                == 1;
        for (int deadEnds = 0; !stack.isEmpty() && deadEnds < MAX_DEAD_ENDS * start.dimension(); deadEnds++) {
            Box box = stack.pop();
            if (share(box) < share(smallest)) {
                smallest = box;
                deadEnds = 0;
            }
            int axis = widestAxis(box, -1);
            if (axis < 0) {
                break;
            }
            List<Box> halves = box.halves(axis);
            List<Bounds> both = List.of(bounds.apply(halves.get(0)), bounds.apply(halves.get(1)));
            boolean upwards = switches.liesJustAbove(box, axis);
            int order = Double.compare(both.get(1).detail(), both.get(0).detail());
            int rougher = order > 0 || (order == 0 && (isLine ? !upwards : upwards)) ? 1 : 0;
            for (int half : new int[] {1 - rougher, rougher}) {
                if (!both.get(half).smooth()) {
                    stack.push(halves.get(half));
                }
            }
        }
        return smallest;
    }

    /** Whether samples about a point show a jump, a kink or a pole. */
    boolean showsInSamples(double[] point) {
        Box box = Box.at(point);
        for (int axis = 0; axis < point.length; axis++) {
            double reach = NEAR * domain.width(axis);
            box = box.with(axis, point[axis] - Math.sqrt(2 + axis) * reach, point[axis] + reach);
        }
        return !new Stencil(function, box.widened(0, domain)).bounds().smooth();
    }

    /** The bounds within the margin of a point. */
    Bounds across(double[] point) {
        Box box = Box.at(point);
        for (int axis = 0; axis < point.length; axis++) {
            box = around(box, axis, switches.margin(axis, point[axis]));
        }
        return bounds.apply(box);
    }

    private Box around(Box box, int axis, double reach) {
        return box.with(
                axis,
                Math.max(domain.lower()[axis], box.lower()[axis] - reach),
                Math.min(domain.upper()[axis], box.upper()[axis] + reach));
    }

    /** Whether the roughness at a point goes on at the same value of one axis, along each of the others. */
    boolean liesAcross(double[] point, int axis) {
        for (int other = 0; other < point.length; other++) {
            if (other != axis && !continuesAlong(point, axis, other)) {
                return false;
            }
        }
        return true;
    }

    private boolean continuesAlong(double[] point, int axis, int other) {
        double margin = switches.margin(axis, point[axis]);
        for (double shift = LONGEST_SHIFT; shift > 10 * POINT; shift /= SHIFT_RATIO) {
            boolean bends = false;
            for (double step : new double[] {shift * domain.width(other), -shift * domain.width(other)}) {
                if (isRough(point, axis, margin, other, step) && isRough(point, axis, margin, other, 0.618 * step)) {
                    return true;
                }
                bends |= shift < NEIGHBOURHOOD
                        && isRough(point, axis, shift * domain.width(axis) / 2, other, step)
                        && !isRough(point, axis, margin, other, step);
            }
            if (bends) {
                return false;
            }
        }
        return false;
    }

    /** Whether a short line along one axis is rough, once it is moved from a point by a step along another. */
    private boolean isRough(double[] point, int axis, double reach, int other, double step) {
        double moved = point[other] + step;
        return domain.distance(other, moved) == 0
                && !bounds.apply(around(Box.at(point).with(other, moved, moved), axis, reach))
                        .smooth();
    }

    /** Whether no roughness leads away from a point, not even to go round a tiny inclusion. */
    boolean isIsolated(double[] point) {
        for (double share = NEAR; share >= (sampled ? NEAR : LEAST_ISOLATION); share /= SHIFT_RATIO) {
            if (!isIsolated(point, share)) {
                return false;
            }
        }
        return true;
    }

    /** Whether none passes through the faces of a box about the point, of some share of the domain. */
    private boolean isIsolated(double[] point, double share) {
        Box small = Box.at(point);
        for (int axis = 0; axis < point.length; axis++) {
            // The sides are unequal, so that a diagonal does not leave through a corner.
            small = around(small, axis, share * Math.sqrt(1 + axis) * domain.width(axis));
        }
        for (int axis = 0; axis < point.length; axis++) {
            for (double side : new double[] {small.lower()[axis], small.upper()[axis]}) {
                Box face = small.with(axis, side, side);
                boolean apart = Math.abs(side - point[axis]) > share * domain.width(axis) / 2;
                if (apart && !bounds.apply(face).smooth() && share(locate(face)) <= POINT) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The lowest power of the distance by which the function leaves a point along an axis; 2 if it is flat. */
    double exponent(double[] point) {
        double lowest = 2;
        for (int axis = 0; axis < point.length; axis++) {
            double step = (point[axis] < domain.middle(axis) ? NEAR : -NEAR) * domain.width(axis);
            double[] values = new double[3];
            for (int i = 0; i < values.length; i++) {
                double[] moved = point.clone();
                moved[axis] += step * (1 << i);
                values[i] = function.at(moved);
            }
            if (Math.abs(values[1] - values[0]) > 1e-12 * Math.abs(values[1])) {
                double power = Math.log((values[2] - values[1]) / (values[1] - values[0])) / Math.log(2);
                lowest = power < lowest ? power : lowest;
            }
        }
        return lowest;
    }
}
