package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;

/**
 * The local minima of a height, such as the potential over the density, on a box that may be infinite. They are found by
 * branch and bound, lowest bound first. A box is set aside once its samples agree with its bounds and show a plain
 * slope, or once it is too small to tell two wells apart. A height without bounds is sampled, most closely at the
 * distances at which people place things.
 */
public final class PotentialWells {
    /** Distances run from the inverse of this to it, which covers any system of units. */
    public static final double HORIZON = 1e30;

    /** So many boxes are looked at, in 1D to 3D. Only wells without end, or a slanted valley, need them all. */
    private static final int[] MAX_BOXES = {30_000, 30_000, 12_000};

    private static final int MAX_WELLS = 2000;

    /** A height without bounds is sampled closely from this distance on, and in 1D to 3D up to these. */
    private static final double CLOSE_FROM = 0.1;

    private static final double[] CLOSE_TO = {1e7, 3000, 3000};

    /** In 1D to 3D: the width of a sampled box over its distance, there and elsewhere; and its share of a finite axis. */
    private static final double[] CLOSE = {0x1p-10, 0x1p-3, 1};

    private static final double[] SPARSE = {0x1p-5, 4, 16};
    private static final double[] ACROSS = {0x1p-10, 0x1p-6, 0x1p-3};

    /** Samples agree with a lower bound if they miss it by no more than this share of the detail. */
    private static final double SEEN = 0.25;

    /** A pole has been found once the samples about it differ by this share of the kinetic energy. */
    private static final double AT_POLE = 1e-2;

    /** A well is followed to its bottom by so many halvings of a step, with at most so many steps of each length. */
    private static final int HALVINGS = 52;

    private static final int MOVES = 4;

    /** A minimum. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Well(double[] position, double bottom) {}

    private record Node(Box box, Bounds bounds, double level, double distance) {}

    private final BoxFunction height;
    private final ToDoubleBiFunction<double[], Double> kinetic;
    private final Box whole;
    private final Box domain;
    private final double[] origin;
    private final boolean sampled;
    private final List<Well> wells = new ArrayList<>();
    private final PriorityQueue<Node> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Node::level).thenComparingDouble(Node::distance));

    /**
     * Searches a box.
     *
     * @param height is NaN or infinite where it has no value
     * @param kinetic for a point and a width, the energy of a wave that long
     * @param origin the point from which distances count
     */
    public PotentialWells(
            BoxFunction height, ToDoubleBiFunction<double[], Double> kinetic, Box whole, double[] origin) {
        this.height = height;
        this.kinetic = kinetic;
        this.whole = whole;
        this.origin = origin;
        domain = new Box(
                Arrays.stream(whole.lower()).map(x -> Math.max(x, -HORIZON)).toArray(),
                Arrays.stream(whole.upper()).map(x -> Math.min(x, HORIZON)).toArray());
        sampled = height.bounds(domain).isEmpty();
        push(domain);
        for (int count = 0;
                !queue.isEmpty() && count < MAX_BOXES[origin.length - 1] && wells.size() < MAX_WELLS;
                count++) {
            visit(queue.remove());
        }
        wells.sort(
                Comparator.comparingDouble(Well::bottom).thenComparingDouble(well -> distance(Box.at(well.position))));
    }

    /** Lowest first, and then nearest first. */
    public List<Well> wells() {
        return wells;
    }

    /** Every well below this height has been found. It is infinite unless the search had to give up. */
    public double level() {
        return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().level;
    }

    private double distance(Box box) {
        double most = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            most = Double.isFinite(whole.width(axis)) ? most : Math.max(most, box.distance(axis, origin[axis]));
        }
        return most;
    }

    private static boolean canSplit(Box box, int axis) {
        return box.canSplit(axis) && box.width(axis) > 1 / HORIZON;
    }

    /** An axis on which a box is too wide for samples to stand in for bounds; -1 if there is none. */
    private int tooWideToSample(Box box) {
        int rank = origin.length - 1;
        double distance = distance(box);
        double allowed = distance * (distance > CLOSE_FROM && distance < CLOSE_TO[rank] ? CLOSE : SPARSE)[rank];
        int widest = -1;
        for (int axis = 0; axis <= rank; axis++) {
            double limit = Double.isFinite(whole.width(axis)) ? ACROSS[rank] * whole.width(axis) : allowed;
            if (box.width(axis) > limit && canSplit(box, axis) && (widest < 0 || box.width(axis) > box.width(widest))) {
                widest = axis;
            }
        }
        return widest;
    }

    private void push(Box box) {
        int axis = sampled ? tooWideToSample(box) : -1;
        if (axis >= 0) {
            box.halves(axis).forEach(this::push);
            return;
        }
        Box wider = box.widened(FeatureSearch.OVERLAP, domain);
        Stencil stencil = sampled ? new Stencil(height, wider) : null;
        Bounds bounds = stencil != null ? stencil.bounds() : height.estimate(wider);
        if (bounds.low() < bounds.high() && (stencil == null || !(stencil.isFlat() || isSlope(stencil, wider)))) {
            // Bounds without end would always come first, and a line of poles could use up the search.
            double level = Double.isFinite(bounds.low()) ? bounds.low() : new Stencil(height, wider).least();
            queue.add(new Node(box, bounds, level, distance(box)));
        }
    }

    /** Whether the samples fall plainly out of a box along some axis, and not just to a face of the domain. */
    private boolean isSlope(Stencil stencil, Box box) {
        for (int axis = 0; axis < origin.length; axis++) {
            int trend = stencil.trend(axis);
            boolean finite = Double.isFinite(whole.width(axis));
            if ((trend > 0 && !(finite && box.lower()[axis] == domain.lower()[axis]))
                    || (trend < 0 && !(finite && box.upper()[axis] == domain.upper()[axis]))) {
                return true;
            }
        }
        return false;
    }

    private void visit(Node node) {
        Box wider = node.box.widened(FeatureSearch.OVERLAP, domain);
        Stencil stencil = new Stencil(height, wider);
        Bounds bounds = node.bounds;
        double width = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            width = Math.max(width, node.box.width(axis));
        }
        double energy = kinetic.applyAsDouble(node.box.centre(), width);
        boolean plain = bounds.detail() <= stencil.rounding();
        boolean seen = sampled
                || plain
                || stencil.least() - bounds.low() <= SEEN * Math.min(bounds.detail(), stencil.spread());
        boolean atPole = bounds.low() == Double.NEGATIVE_INFINITY
                && stencil.spread() > 0
                && stencil.spread() <= AT_POLE * energy;
        if (seen && (plain || bounds.detail() <= energy) && (stencil.isFlat() || isSlope(stencil, wider))) {
            return;
        }
        int axis = axisToSplit(node, wider);
        if (axis >= 0 && !atPole && !(seen && stencil.spread() <= energy)) {
            node.box.halves(axis).forEach(this::push);
            return;
        }
        double[] start = stencil.innerMinimum(whole);
        if (start.length > 0 && wells.stream().noneMatch(well -> holds(wider, well.position))) {
            Well well = descend(start, wider);
            Box near = wider.widened(1, domain);
            if (wells.stream().noneMatch(other -> holds(near, other.position) && other.bottom <= well.bottom)
                    && wells.stream().noneMatch(other -> Arrays.equals(other.position, well.position))) {
                wells.add(well);
            }
        }
    }

    private static boolean holds(Box box, double[] point) {
        for (int axis = 0; axis < point.length; axis++) {
            if (box.distance(axis, point[axis]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The widest axis on which the bounds depend, so that a straight valley is not cut along its length. */
    private int axisToSplit(Node node, Box wider) {
        int widest = -1;
        int widestThatMatters = -1;
        for (int axis = 0; axis < origin.length; axis++) {
            if (canSplit(node.box, axis)) {
                widest = widest < 0 || wider.width(axis) > wider.width(widest) ? axis : widest;
                boolean matters = origin.length == 1
                        || sampled
                        || !height.estimate(wider.with(axis, wider.middle(axis), wider.middle(axis)))
                                .equals(node.bounds);
                if (matters && (widestThatMatters < 0 || wider.width(axis) > wider.width(widestThatMatters))) {
                    widestThatMatters = axis;
                }
            }
        }
        return widestThatMatters >= 0 ? widestThatMatters : widest;
    }

    private double heightAt(double[] point) {
        double value = holds(domain, point) ? height.at(point) : Double.NaN;
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** Descends one axis at a time, and then moves to the middle of a flat bottom. */
    private Well descend(double[] start, Box box) {
        double[] best = start;
        double bottom = heightAt(best);
        for (int halving = 1; halving <= HALVINGS; halving++) {
            boolean moved = true;
            for (int move = 0; move < MOVES && moved; move++) {
                moved = false;
                for (int way = 0; way < 2 * best.length; way++) {
                    double[] trial = best.clone();
                    trial[way / 2] += Math.scalb((2 * (way % 2) - 1) * box.width(way / 2), -halving - 1);
                    double value = heightAt(trial);
                    if (value < bottom && Double.isFinite(value)) {
                        best = trial;
                        bottom = value;
                        moved = true;
                    }
                }
            }
        }
        for (int sweep = 0; sweep < 2 * best.length - 1; sweep++) {
            int axis = sweep % best.length;
            double[] middle = best.clone();
            double shift =
                    (flatReach(best, bottom, axis, box.width(axis)) + flatReach(best, bottom, axis, -box.width(axis)))
                            / 2;
            middle[axis] += shift;
            best = Double.isFinite(shift) && heightAt(middle) == bottom ? middle : best;
        }
        return new Well(best, bottom);
    }

    /** How far the height stays the same from a point, in the direction of a first step; infinite if it always does. */
    private double flatReach(double[] point, double bottom, int axis, double firstStep) {
        double reach = 0;
        double[] trial = point.clone();
        boolean growing = true;
        for (double step = firstStep; Math.abs(step) > 1e-3 * Math.abs(firstStep); step *= growing ? 2 : 0.5) {
            trial[axis] = point[axis] + reach + step;
            if (Math.abs(trial[axis]) > HORIZON) {
                return Double.POSITIVE_INFINITY;
            }
            boolean flat = heightAt(trial) == bottom;
            reach += flat ? step : 0;
            growing &= flat;
        }
        return reach;
    }
}
