package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import iga.engine.coefficient.search.Features.Curve;
import iga.engine.coefficient.search.Features.Detail;
import iga.engine.coefficient.search.Features.SingularPoint;
import iga.linalg.arithmetic.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Features} of a function. Its box is bisected until the bounds show no detail. A switch that a mesh
 * line can follow is cut out, so that the boxes on either side are smooth. A function that knows no bounds is sampled
 * on a grid of boxes, and whatever shows there is followed in the same way.
 */
public final class FeatureSearch {
    /** Detail below this share of the values is rounding. */
    private static final double ROUNDING = 1e-13;

    /** So many boxes are looked at, which takes about a second. A box that must be sampled counts for more. */
    private static final int MAX_WORK = 1 << 20;

    /** What a search for a rough point by samples counts for. */
    private static final int SAMPLED_SEARCH = 20;

    /** In 1D to 3D: a curve is followed down to this share of an axis, and further only where samples do not see it. */
    private static final double[] CURVE_SHARE = {0, 1.0 / 16, 1.0 / 8};

    /** In 1D to 3D: the boxes along each axis of a domain on which a function without bounds is sampled. */
    private static final double[] SAMPLED_BOXES = {1, 64, 12};

    /** About a singular point, samples go on down to this share of an axis, in case there is another. */
    private static final double SAMPLED_ABOUT_POINT = 1.0 / 512;

    /** Roughness that lasts down to this share of an axis, right beside a switch, is that switch. */
    private static final double TOUCHING = 1e-5;

    /** In 1D, and in more: the share of an axis to which bounds place a switch, beyond the rounding of its position. */
    private static final double[] PRECISION = {1e-17, 1e-13};

    /** A change by less than this share of the values within the precision of a switch is no jump. */
    private static final double SLIGHT = 1e-11;

    /** The detail of half a box has shrunk if it is no more than this share of that of the whole. */
    private static final double SHRINKS = 0.95;

    /** Samples see a curve if they span this share of the detail, and a smooth function if its detail is no more. */
    private static final double SEEN = 0.25;

    /** Samples reach this share of a box beyond it, so that nothing hides on its faces. */
    static final double OVERLAP = 1.0 / 6;

    /**
     * A box that is still to be searched.
     *
     * @param axes those along which boxes that held it were cut for their smooth detail
     * @param missed the detail of the last such box
     * @param examined whether its roughness has been looked into already
     * @param curve the bounds across the curve that this found, if any
     */
    private record Node(
            Box box,
            Bounds bounds,
            double weight,
            int axes,
            double missed,
            boolean examined,
            @Nullable Bounds curve) {}

    private final BoxFunction function;
    private final Box domain;
    private final double floor;
    private final double parts;
    private final boolean sampled;
    private final RoughPoints rough;
    private final Switches switches;
    private final PriorityQueue<Node> queue = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.weight));
    private final List<SingularPoint> points = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final List<Detail> details = new ArrayList<>();
    private long work;

    private FeatureSearch(BoxFunction function, Box domain, double floor, int patches) {
        this.function = function;
        this.domain = domain;
        this.floor = floor;
        parts = Math.pow(patches, 1.0 / domain.dimension());
        sampled = function.bounds(domain).isEmpty();
        double precision = sampled ? RoughPoints.POINT : PRECISION[Math.min(1, domain.dimension() - 1)];
        switches = new Switches(function, domain, precision);
        rough = new RoughPoints(function, domain, box -> bounds(box, domain), switches);
    }

    /**
     * Searches a finite box.
     *
     * @param breaks for each axis, the points at which the function is declared to switch
     * @param floor detail is rounding beside this size, however small the values are
     * @param patches how many such boxes make up the whole domain, which shares out the samples
     */
    public static Features in(BoxFunction function, Box domain, List<double[]> breaks, double floor, int patches) {
        FeatureSearch search = new FeatureSearch(function, domain, floor, patches);
        for (int axis = 0; axis < domain.dimension(); axis++) {
            for (double point : breaks.get(axis)) {
                if (domain.distance(axis, point) == 0) {
                    search.switches.add(axis, domain.with(axis, point, point).centre());
                }
            }
        }
        return search.run();
    }

    private Features run() {
        push(domain, 0, 0, false, null);
        while (!queue.isEmpty()) {
            Node node = queue.remove();
            int axis = switches.axisWithin(node.box);
            if (work > MAX_WORK) {
                giveUp(node);
            } else if (axis >= 0) {
                switches.sides(node.box, axis).forEach(side -> push(side, node.axes, node.missed, false, null));
            } else {
                visit(node);
            }
        }
        List<Detail> kept = PowerLaws.without(new Features(switches.all(), points, curves, details), domain);
        kept.addAll(switches.spikes());
        return new Features(switches.inner(), points, curves, kept);
    }

    /** Bounds without end mostly come from a formula that cancels, so samples must then say how much is left. */
    private void giveUp(Node node) {
        Bounds bounds = Double.isFinite(node.bounds.detail()) ? node.bounds : new Stencil(function, node.box).bounds();
        details.add(new Detail(node.box, -1, bounds, false));
    }

    private Bounds bounds(Box box, Box limits) {
        work += sampled ? box.dimension() : 1;
        return function.estimate(sampled ? box.widened(OVERLAP, limits) : box);
    }

    /** The bounds on a box. Its samples reach neither past the domain nor across a switch. */
    private Bounds bounds(Box box) {
        return bounds(box, sampled ? switches.room(box) : domain);
    }

    private boolean isTooWideToSample(Box box) {
        return sampled && rough.share(box) * SAMPLED_BOXES[box.dimension() - 1] > parts;
    }

    /** Queues a box, unless it is plain. Those with most detail come first, in case the search must give up. */
    private void push(Box box, int axes, double missed, boolean examined, @Nullable Bounds curve) {
        if (isTooWideToSample(box) || (sampled && switches.axisWithin(box) >= 0)) {
            queue.add(new Node(box, Bounds.of(0, 0), Double.POSITIVE_INFINITY, 0, 0, false, null));
            return;
        }
        Bounds bounds = bounds(box);
        double slight = sampled && examined ? SEEN * (bounds.high() - bounds.low()) : 0;
        if (bounds.detail()
                > Math.max(slight, ROUNDING * Math.max(floor, Math.min(bounds.magnitude(), Double.MAX_VALUE)))) {
            double weight = Math.min(bounds.detail(), Double.MAX_VALUE);
            for (int axis = 0; axis < box.dimension(); axis++) {
                weight *= rough.share(box, axis);
            }
            // Infinite bounds would always come first, and could use up the search.
            weight = Double.isFinite(bounds.detail()) ? weight : rough.share(box) * Math.max(floor, 1);
            queue.add(new Node(box, bounds, weight, axes, missed, examined, curve));
        } else if (axes != 0 && bounds.low() < bounds.high()) {
            // The detail of the larger box may all lie in its other half.
            details.add(new Detail(box, axes, new Bounds(bounds.low(), bounds.high(), missed, true), true));
        }
    }

    private void visit(Node node) {
        Box box = node.box;
        if (!node.bounds.smooth() && points.stream().anyMatch(point -> isNear(box, point.position()))) {
            if (rough.share(box) > (sampled ? SAMPLED_ABOUT_POINT : RoughPoints.POINT)) {
                split(node, 0, false, null);
            }
        } else if (node.bounds.smooth() || (sampled && node.examined && node.curve == null)) {
            split(node, isTooWideToSample(box) ? 0 : axesOfDetail(node), sampled && node.examined, null);
        } else if (node.examined && node.curve == null) {
            narrowFalseSwitch(node);
        } else if (node.curve != null) {
            followCurve(node, node.curve);
        } else {
            examine(node);
        }
    }

    /**
     * Bounds that are too wide, as those of x^2 - 2 x + 1 are, show a switch where there is none. Their detail shrinks with
     * the box until it cannot matter. That of a true jump stays, and is looked into again.
     */
    private void narrowFalseSwitch(Node node) {
        int axis = rough.widestAxis(node.box, -1);
        if (rough.share(node.box) <= parts * CURVE_SHARE[domain.dimension() - 1] && isSeen(node)) {
            return; // at most a slight kink along a curve, which the estimates will show
        }
        if (axis < 0) {
            giveUp(node);
        } else if (!Double.isFinite(node.bounds.detail())
                || node.weight > ROUNDING * Math.max(floor, node.bounds.magnitude())) {
            for (Box half : node.box.halves(axis)) {
                boolean shrinks = !(bounds(half).detail() > SHRINKS * node.bounds.detail());
                push(half, node.axes, node.missed, shrinks, null);
            }
        }
    }

    /** Whether the roughness at a point is too slight to be more than rounding, beside the bounds on a box about it. */
    private boolean isRounding(double[] point, Bounds around) {
        return !sampled
                && rough.across(point).detail()
                        < SLIGHT * Math.max(floor, Double.isFinite(around.magnitude()) ? around.magnitude() : 0)
                && !rough.showsInSamples(point);
    }

    private boolean isNear(Box box, double[] point) {
        for (int axis = 0; axis < point.length; axis++) {
            if (box.distance(axis, point[axis]) > rough.share(box) * domain.width(axis) / 2) {
                return false;
            }
        }
        return true;
    }

    /** Finds one rough point in a box, and notes the switch, the singular point or the curve that it belongs to. */
    private void examine(Node node) {
        int dimension = domain.dimension();
        boolean small = rough.share(node.box) <= parts * CURVE_SHARE[dimension - 1];
        Optional<Curve> beside = curves.stream()
                .filter(curve -> sampled && isNear(curve.box().widened(2, domain), node.box.centre()))
                .findFirst();
        if (beside.isPresent()) {
            // Samples are dear, and a curve that has been found is likely to go on.
            curves.add(new Curve(node.box, beside.get().across()));
            return;
        }
        Box at = rough.locate(node.box);
        work += sampled ? SAMPLED_SEARCH : 0;
        if (rough.share(at) > RoughPoints.POINT || isRounding(roundest(at), node.bounds)) {
            if (!sampled
                    && dimension > 1
                    && rough.share(at) < TOUCHING
                    && switches.axisWithin(at.widened(1, domain)) >= 0) {
                besideSwitch(node);
                return;
            }
            // Samples have taken a narrow peak for a rough point, or bounds that are too wide have shown a false one.
            split(node, sampled ? axesOfDetail(node) : 0, true, null);
            return;
        }
        double[] point = roundest(at);
        boolean followed = false;
        for (int axis = 0; axis < dimension; axis++) {
            if (rough.liesAcross(point, axis)) {
                if (switches.isNew(axis, point[axis])) {
                    switches.add(axis, point);
                    queue.add(node);
                    return;
                }
                followed = true;
            }
        }
        if (followed) {
            besideSwitch(node);
        } else if (rough.isIsolated(point)) {
            if (points.stream().noneMatch(known -> isNear(at.widened(16, domain), known.position()))) {
                points.add(new SingularPoint(point, rough.exponent(point)));
                switches.seekSpike(point, 0, 2 * RoughPoints.LEAST_ISOLATION * domain.width(0));
            }
            split(node, 0, false, null);
        } else if (small) {
            followCurve(node, rough.across(point));
        } else {
            split(node, 0, false, null);
        }
    }

    private static double[] roundest(Box box) {
        double[] point = new double[box.dimension()];
        Arrays.setAll(point, axis -> Decimals.roundest(box.middle(axis), 2 * box.width(axis)));
        return point;
    }

    /**
     * On a curved patch the bounds beside a switch overlap it however small the box is. They are given up once the lines
     * through a small box show no other switch.
     */
    private void besideSwitch(Node node) {
        for (int axis = 0; axis < domain.dimension() && !sampled; axis++) {
            Box at = rough.locate(Box.at(node.box.centre())
                    .with(axis, node.box.lower()[axis], node.box.upper()[axis]));
            double[] point = roundest(at);
            if (rough.share(at) <= RoughPoints.POINT
                    && switches.isNew(axis, point[axis])
                    && rough.liesAcross(point, axis)) {
                switches.add(axis, point);
                queue.add(node);
                return;
            }
        }
        if (rough.share(node.box) > 2 * parts * CURVE_SHARE[domain.dimension() - 1]) {
            split(node, 0, false, null);
        }
    }

    private boolean isSeen(Node node) {
        work += 1 << domain.dimension();
        Stencil own = new Stencil(function, node.box.widened(OVERLAP, domain));
        // A curve may cut only a corner off the box, and a sample may hit a speck by chance.
        return own.spread() >= SEEN * node.bounds.detail()
                && (own.isSpreadOut() || new Stencil(function, node.box.widened(1, domain)).isSpreadOut());
    }

    /** A box that samples do not see the curve in holds a thin band or a small inclusion, and is cut further. */
    private void followCurve(Node node, Bounds across) {
        if (isSeen(node) || Double.isInfinite(node.bounds.detail())) {
            curves.add(new Curve(node.box, across));
            if (node.examined && !sampled) {
                details.add(new Detail(node.box, -1, node.bounds, true));
            }
        } else {
            split(node, 0, true, across);
        }
    }

    /**
     * The axes along which the detail varies: holding one of them fixed removes about as much of it as any does. If none
     * removes half of it, they all count.
     */
    private int axesOfDetail(Node node) {
        Box box = node.box;
        double[] left = new double[box.dimension()];
        for (int axis = 0; axis < left.length && left.length > 1; axis++) {
            left[axis] =
                    bounds(box.with(axis, box.middle(axis), box.middle(axis))).detail();
        }
        double least = Arrays.stream(left).min().orElseThrow();
        int axes = least > node.bounds.detail() / 2 ? (1 << left.length) - 1 : 0;
        for (int axis = 0; axis < left.length; axis++) {
            axes |= left[axis] > least + Math.abs(node.bounds.detail() - least) / 4 ? 0 : 1 << axis;
        }
        return axes;
    }

    /** Cuts a box across the widest of the axes of its smooth detail, or of all if none is given. */
    private void split(Node node, int axesOfDetail, boolean examined, @Nullable Bounds curve) {
        int axis = rough.widestAxis(node.box, axesOfDetail == 0 ? -1 : axesOfDetail);
        if (axis < 0) {
            giveUp(node);
            return;
        }
        for (Box half : node.box.halves(axis)) {
            if (axesOfDetail == 0) {
                push(half, node.axes, node.missed, examined, curve);
            } else {
                push(half, node.axes | 1 << axis, node.bounds.detail(), examined, null);
            }
        }
    }
}
