package iga.engine.unbounded;

import iga.api.problem.Boundary;
import iga.api.problem.Bounds;
import iga.api.problem.Interval;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.PotentialWells.Well;
import iga.engine.solve.plan.Planner;
import iga.engine.unbounded.endpoint.Core;
import iga.engine.unbounded.endpoint.LiouvilleSamples;
import iga.engine.unbounded.endpoint.OpenEnd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The regular problem that stands for an {@link OpenAxis}, in the coordinate t of its {@link Truncation}s. */
final class CutAxis {
    /**
     * This share of the usual ratio of density to diffusion is added to it everywhere. M is then definite where the
     * density is zero, and the modes that this brings lie far above any that doubles could resolve.
     */
    static final double TRACE_OF_MASS = 1e-32;

    /** The usual ratio is the mean over so many points. */
    private static final int RATIO_SAMPLES = 1024;

    /** The coefficients are distorted by so many standard deviations of their germs, to see what that does. */
    private static final double DEVIATIONS = 3;

    /** A mesh in x ends where the squares of the modes have decayed by this factor, which a picture cannot show. */
    private static final double INVISIBLE = 1e-10;

    /** It comes no nearer to a finite end than this share of the axis, where formulas may have no digits left. */
    private static final double NEAREST = 1e-9;

    private static final int KNOT_STRETCHES = 32;

    /** So many of the deepest wells get a break, at which samples cannot miss them. */
    private static final int MAX_WELLS = 64;

    /** Nearer to a singular end than this share of its ray, a formula's bounds are mostly its rounding. */
    private static final double NEAREST_BOUNDS = 1e-7;

    /** What moving the points by a share of the well's size does to an eigenvalue, at most, since it averages out. */
    private static final double SHAKING = 4;

    private final OpenAxis axis;

    /** The lower and the upper end, and then the two sides of each inner point, whose cuts meet at it. */
    private final List<@Nullable OpenEnd> ends;

    private final List<@Nullable Truncation> cuts;
    private final Interval interval;
    private final double usualRatio;
    private final NavigableSet<Double> breaks = new TreeSet<>();
    private final AxisProblem problem;

    CutAxis(OpenAxis axis, List<@Nullable Truncation> cuts) {
        this.axis = axis;
        this.cuts = cuts;
        double[] edges = {axis.interval.start(), axis.interval.end()};
        double[] junctions = edges.clone();
        List<Boundary> conditions = new ArrayList<>(axis.conditions);
        List<Double> points = new ArrayList<>(axis.breaks);
        ends = axis.allEnds();
        for (int side = 0; side < cuts.size(); side++) {
            Truncation cut = cuts.get(side);
            OpenEnd end = ends.get(side);
            if (cut != null && end != null) {
                if (side < 2) {
                    edges[side] = cut.edge();
                    junctions[side] = cut.junction();
                    conditions.set(side, cut.tail().conditionAt(cut.sample()));
                }
                points.add(0, cut.edge());
                points.add(cut.junction());
                end.germs().forEach(germ -> points.add(cut.tail().ray.position(germ.radius())));
            }
        }
        interval = Interval.of(edges[0], edges[1]);
        if (axis.core != null) {
            axis.core.wells().stream()
                    .filter(well -> well.bottom() < axis.ceiling())
                    .limit(MAX_WELLS)
                    .forEach(well -> points.add(well.position()[0]));
        }
        points.forEach(this::addBreak);
        double sum = 0;
        for (int i = 0; i < RATIO_SAMPLES; i++) {
            double x = junctions[0] + (junctions[1] - junctions[0]) * (i + 0.5) / RATIO_SAMPLES;
            double ratio =
                    axis.profiles.get(2).unchecked(x) / axis.profiles.get(0).unchecked(x);
            sum += Double.isFinite(ratio) ? ratio : 0;
        }
        // The samples may all miss a mass that lies on a short section.
        Box inner = new Box(new double[] {junctions[0]}, new double[] {junctions[1]});
        usualRatio = sum > 0
                ? sum / RATIO_SAMPLES
                : axis.profiles.get(2).estimate(inner).high()
                        / axis.profiles.get(0).estimate(inner).high();
        List<AxisCoefficient> profiles = profiles(0);
        problem = new AxisProblem(
                interval,
                conditions.get(0),
                conditions.get(1),
                profiles.get(0),
                profiles.get(1),
                profiles.get(2),
                SmoothnessAnalysis.ofWideRange(
                        interval, profiles, List.copyOf(breaks), Planner.SAMPLES_UNDER_TOLERANCE));
    }

    private void addBreak(double x) {
        Truncation cut = cutHolding(x);
        double t = cut != null && x == cut.edge() ? x : coordinateOf(x);
        double apart = Math.max(NEAREST * interval.length(), LiouvilleSamples.MIN_ULPS * Math.ulp(t) / RATIO_SAMPLES);
        if (t - interval.start() > apart
                && interval.end() - t > apart
                && breaks.subSet(t - apart, t + apart).isEmpty()) {
            breaks.add(t + 0.0);
        }
    }

    private List<AxisCoefficient> profiles(double deviations) {
        boolean stretched = cuts.stream().anyMatch(cut -> cut != null && cut.edge() != cut.junction());
        List<AxisCoefficient> profiles = new ArrayList<>(axis.profiles);
        for (int i = 0; i < 2 && stretched; i++) {
            int which = i;
            profiles.set(which, inT(which, t -> coefficient(which, t, deviations)));
        }
        if (stretched || !profiles.get(2).isConstant()) {
            profiles.set(
                    2, inT(2, t -> coefficient(2, t, -deviations) + TRACE_OF_MASS * usualRatio * coefficient(0, t, 0)));
        }
        return profiles;
    }

    /** The diffusion (0), potential (1) or density (2) with some values in t, and its knots, breaks and bounds there. */
    private AxisCoefficient inT(int which, DoubleUnaryOperator values) {
        AxisCoefficient inX = axis.profiles.get(which);
        boolean bounded = inX.bounds(0, 0).isPresent();
        double[] declared = Arrays.stream(inX.breaks())
                .filter(x -> x > axis.interval.start() && x < axis.interval.end())
                .map(this::coordinateOf)
                .toArray();
        return inX.with(
                        values,
                        knots(which),
                        (from, to) -> bounded ? Optional.of(bounds(which, from, to)) : Optional.empty())
                .withBreaks(declared)
                .placedBy(this::positionOf);
    }

    private Bounds bounds(int which, double from, double to) {
        for (Truncation cut : cuts) {
            for (double joint : cut == null ? new double[0] : new double[] {cut.junction(), cut.edge()}) {
                if (joint > from && joint < to) {
                    Bounds below = bounds(which, from, joint);
                    Bounds above = bounds(which, joint, to);
                    return new Bounds(
                            Math.min(below.low(), above.low()),
                            Math.max(below.high(), above.high()),
                            Double.NaN,
                            false);
                }
            }
        }
        AxisCoefficient inX = axis.profiles.get(which);
        Truncation cut = cutHolding(from / 2 + to / 2);
        if (cut == null) {
            return inX.bounds(from, to).orElseThrow();
        }
        LiouvilleSamples ray = cut.tail().ray;
        Bounds distances = Bounds.of(cut.distanceAt(from), cut.distanceAt(to));
        Bounds atEnds = Bounds.of(cut.coefficient(which, from, d -> 0), cut.coefficient(which, to, d -> 0));
        double nearest =
                ray.isOutwards() ? distances.low() : Math.max(distances.low(), NEAREST_BOUNDS * ray.distance[0]);
        if (nearest >= distances.high()) {
            return atEnds;
        }
        Bounds positions = Bounds.of(ray.position(nearest), ray.position(distances.high()));
        Bounds jacobian = Bounds.of(cut.jacobian(nearest), cut.jacobian(distances.high()));
        Bounds scaled = inX.bounds(positions.low(), positions.high())
                .orElseThrow()
                .times(which == 0 ? Bounds.of(1 / jacobian.low(), 1 / jacobian.high()) : jacobian);
        return new Bounds(
                Math.min(scaled.low(), atEnds.low()),
                Math.max(scaled.high(), atEnds.high()),
                scaled.detail(),
                scaled.smooth());
    }

    /** A coefficient's knots in t. They are sought stretch by stretch, since x may grow exponentially. */
    private double[] knots(int which) {
        DoubleStream.Builder knots = DoubleStream.builder();
        for (int i = 0; i < KNOT_STRETCHES; i++) {
            double from = positionOf(interval.start() + interval.length() * i / KNOT_STRETCHES);
            double to = positionOf(interval.start() + interval.length() * (i + 1) / KNOT_STRETCHES);
            for (double knot : axis.profiles.get(which).knots(from, to)) {
                knots.add(coordinateOf(knot));
            }
        }
        return knots.build().toArray();
    }

    private double positionOf(double t) {
        Truncation cut = cutHolding(t);
        return cut == null ? t : cut.tail().ray.position(cut.distanceAt(t));
    }

    private double coefficient(int which, double t, double deviations) {
        for (int side = 0; side < cuts.size(); side++) {
            Truncation cut = cuts.get(side);
            OpenEnd end = ends.get(side);
            if (cut != null && end != null && cut.holds(t)) {
                return cut.coefficient(
                        which,
                        t,
                        d -> deviations == 0 || end.germs().isEmpty()
                                ? 0
                                : deviations * end.germs().get(which).uncertainty(d));
            }
        }
        return axis.profiles.get(which).unchecked(t);
    }

    AxisProblem problem() {
        return problem;
    }

    /** The problem with the germs moved by their uncertainty, all in the direction that raises an eigenvalue. */
    AxisProblem distorted() {
        if (!hasFits()) {
            return problem;
        }
        List<AxisCoefficient> profiles = profiles(DEVIATIONS);
        return new AxisProblem(
                interval,
                problem.lower(),
                problem.upper(),
                profiles.get(0),
                profiles.get(1),
                profiles.get(2),
                problem.smoothness());
    }

    boolean hasFits() {
        return ends.stream()
                .filter(Objects::nonNull)
                .flatMap(end -> end.germs().stream())
                .anyMatch(germ -> germ.radius() > 0);
    }

    double[] breaks() {
        return breaks.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Whether an eigenvalue is so far below zero that only the trace of mass keeps it finite. */
    boolean isRunaway(double eigenvalue) {
        return -eigenvalue * usualRatio * interval.length() * interval.length() > Math.pow(TRACE_OF_MASS, -0.75);
    }

    /** The relative error that the cuts give to the eigenvalues between two energies. */
    double error(double low, double high) {
        double sum = 0;
        for (Truncation cut : cuts) {
            sum += cut == null ? 0 : cut.tail().errors(low, high)[cut.sample()];
        }
        return sum;
    }

    /** The relative error from the spacing of doubles, which shakes the coefficients of a well that lies far from 0. */
    double roundingError(double lowest, double highest) {
        Core core = axis.core;
        if (core == null) {
            return SHAKING * Math.ulp(Math.max(-interval.start(), interval.end())) / interval.length();
        }
        double error = SHAKING * Math.ulp(core.centre()) / core.size();
        for (Well well : core.wells()) {
            double x = well.position()[0];
            double ratio =
                    axis.profiles.get(2).unchecked(x) / axis.profiles.get(0).unchecked(x);
            double waveNumber = Math.sqrt((highest - Math.max(well.bottom(), lowest - Math.abs(lowest))) * ratio);
            // The bottom of a pole is no guide to the width of its modes, none of which lies below the lowest.
            error = waveNumber > 0 ? Math.max(error, Math.ulp(x) * waveNumber) : error;
        }
        return error;
    }

    /** Refuses modes that have not died away where the coefficients give out. */
    void requireDecayed(double low, double high, double tolerance) {
        for (Truncation cut : cuts) {
            if (cut != null
                    && cut.tail().rate() == Double.POSITIVE_INFINITY
                    && cut.tail().ray.isCutShort()
                    && cut.sample() == cut.tail().ray.last()
                    && cut.tail().errors(low, high)[cut.sample()] > tolerance) {
                throw cut.tail().ray.reached("");
            }
        }
    }

    private @Nullable Truncation cutHolding(double point) {
        for (Truncation cut : cuts) {
            if (cut != null && cut.holds(point)) {
                return cut;
            }
        }
        return null;
    }

    private double coordinateOf(double x) {
        Truncation cut = cutHolding(x);
        return cut == null ? x : cut.coordinateOf(x);
    }

    MappedPoint reading(double x) {
        MappedPoint.requireOn(axis.interval, x);
        double t = coordinateOf(x);
        Truncation cut = cutHolding(x);
        cut = cut != null ? cut : t < interval.start() ? cuts.get(0) : t > interval.end() ? cuts.get(1) : null;
        if (cut == null) {
            return new MappedPoint(x, 1, 1, 0);
        }
        LiouvilleSamples ray = cut.tail().ray;
        if (cuts.indexOf(cut) > 1 && !cut.holds(t)) {
            // Between the cuts at an inner point a mode keeps its value, and its slope is that at the cut.
            double before = Math.nextAfter(cut.edge(), cut.junction());
            return new MappedPoint(before, 1, 1 / cut.jacobian(ray.distance[cut.sample()]), 0);
        }
        if (t >= interval.start() && t <= interval.end()) {
            return new MappedPoint(t, 1, 1 / cut.jacobian(ray.distanceOf(x)), 0);
        }
        // At the end itself the slope is its limit if that is finite, and else its value at the least distance sampled.
        double distance = ray.isOutwards() ? ray.distanceOf(x) : Math.max(ray.distanceOf(x), ray.distance[ray.last()]);
        double fall = cut.falloff(distance);
        double tilt = fall == 0 ? 0 : (t > interval.end() ? -1 : 1) * cut.tail().rate() * fall / distance;
        return new MappedPoint(cut.edge(), cut.falloff(ray.distanceOf(x)), 0, tilt);
    }

    /** A mesh's points in x, as far as doubles tell them apart and modes up to an energy can be seen. */
    Mesh inX(Mesh mesh, double energy) {
        if (cuts.stream().allMatch(Objects::isNull)) {
            return mesh;
        }
        double[] limits = {axis.interval.start(), axis.interval.end()};
        for (int side = 0; side < 2; side++) {
            Truncation cut = cuts.get(side);
            if (cut != null && cut.tail().ray.isOutwards()) {
                limits[side] = cut.lastVisible(energy, INVISIBLE);
            }
        }
        double length = Math.min(interval.length(), limits[1] - limits[0]);
        NavigableMap<Double, Integer> joints = new TreeMap<>(Map.of(limits[0], Mesh.SMOOTH, limits[1], Mesh.SMOOTH));
        for (int point = 1; point < mesh.elements(); point++) {
            double t = mesh.point(point);
            double x = positionOf(t);
            Truncation cut = cutHolding(t);
            double apart = NEAREST * Math.max(length, Math.abs(x));
            if (cut != null && t == cut.edge()) {
                joints.put(t, mesh.continuity(point));
            } else if (x - limits[0] > apart
                    && limits[1] - x > apart
                    && (cut == null || cut.tail().ray.isOutwards() || cut.distanceAt(t) > apart)) {
                joints.put(x, mesh.continuity(point));
            }
        }
        int[] ones = new int[joints.size() - 1];
        Arrays.fill(ones, 1);
        return Mesh.ofSegments(
                joints.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                ones,
                joints.values().stream().mapToInt(Integer::intValue).toArray());
    }
}
