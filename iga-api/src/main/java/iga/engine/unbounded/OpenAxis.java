package iga.engine.unbounded;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.unbounded.endpoint.Continuum;
import iga.engine.unbounded.endpoint.Core;
import iga.engine.unbounded.endpoint.InnerPoint;
import iga.engine.unbounded.endpoint.LiouvilleSamples;
import iga.engine.unbounded.endpoint.OpenEnd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a separable problem with its open ends, if it has any. It knows up to which energy its modes are wanted,
 * and cuts itself off for that energy.
 */
final class OpenAxis {
    /** Modes bound by less than this share of the core's kinetic energy reach out 1e7 times its size, and are not sought. */
    private static final double LEAST_BINDING = 1e-14;

    /** An energy that proved too low is raised by this share of its height more than seems needed. */
    private static final double HEADROOM = 0.05;

    /** In units of the longest wave's, the energy of a mode with a million half waves. */
    private static final double HIGHEST = 1e12;

    /** The coordinate of the mesh is x itself up to so many times the distance of the furthest well. */
    private static final double PAST_WELL = 1.5;

    final List<AxisCoefficient> profiles;
    final Interval interval;
    final List<Boundary> conditions;
    final List<Double> breaks;

    /** Lower and upper; null for an ordinary end. */
    final List<@Nullable OpenEnd> ends = new ArrayList<>();

    final @Nullable Core core;
    private final List<InnerPoint> innerPoints = new ArrayList<>();
    private final List<OpenEnd> open = new ArrayList<>();

    /** The ends from whose rays the energy is guessed. */
    private final List<OpenEnd> guides = new ArrayList<>();

    private double halfWaves;
    private double low;
    private double high;

    OpenAxis(Problem problem, int axis, List<Double> breaks, double halfWaves) {
        profiles = AxisProblem.profiles(problem, axis);
        interval = problem.box().get(axis);
        conditions = List.of(problem.boundary(Face.lower(axis)), problem.boundary(Face.upper(axis)));
        this.breaks = breaks;
        this.halfWaves = halfWaves;
        boolean periodic = conditions.contains(Boundary.periodic());
        boolean distant =
                !periodic && (Core.isDistant(profiles, interval, false) || Core.isDistant(profiles, interval, true));
        core = distant ? Core.of(profiles, interval, conditions, halfWaves) : null;
        Interval part = core == null
                ? interval
                : Interval.of(
                        core.ends().get(0) == null ? interval.start() : core.centre() - core.size(),
                        core.ends().get(1) == null ? interval.end() : core.centre() + core.size());
        List<Double> stops = new ArrayList<>(InnerPoint.positions(profiles, part, breaks));
        stops.add(0, part.start());
        stops.add(part.end());
        for (int i = 1; i < stops.size() - 1; i++) {
            double room = Math.min(stops.get(i) - stops.get(i - 1), stops.get(i + 1) - stops.get(i));
            InnerPoint.at(profiles, stops.get(i), room).ifPresent(innerPoints::add);
        }
        for (int side = 0; side < 2; side++) {
            OpenEnd end = core == null ? null : core.ends().get(side);
            double position = side == 0 ? interval.start() : interval.end();
            double length = Math.abs(stops.get(side == 0 ? 1 : stops.size() - 2) - position);
            if (end == null && !periodic && OpenEnd.isSingular(profiles, position, 1 - 2 * side, length)) {
                end = OpenEnd.finite(
                        profiles,
                        conditions.get(side),
                        position,
                        1 - 2 * side,
                        length,
                        profiles.get(0).point(position));
            }
            if (end == null && !periodic) {
                end = OpenEnd.nearZero(profiles, conditions.get(side), position, 1 - 2 * side, length)
                        .orElse(null);
            }
            ends.add(end);
            if (end != null) {
                open.add(end);
            }
            if (end != null && distant == end.tail().ray.isOutwards()) {
                guides.add(end);
            }
        }
        guess();
        low = Double.isFinite(high) ? high : 0;
    }

    private void guess() {
        high = open.isEmpty() ? Double.POSITIVE_INFINITY : OpenEnd.energyFor(guides, halfWaves);
        high = high >= continuum().start() - continuum().margin() ? highestPossible() : high;
    }

    /** The end whose continuum begins first. */
    Optional<OpenEnd> limitingEnd() {
        return open.stream()
                .min(Comparator.comparingDouble(end -> end.tail().continuum().start()));
    }

    Continuum continuum() {
        return limitingEnd().map(end -> end.tail().continuum()).orElse(Continuum.NONE);
    }

    private double highestPossible() {
        double margin = continuum().margin();
        for (OpenEnd end : open) {
            LiouvilleSamples ray = end.tail().ray;
            double weight = ray.weight[core != null && ray.isOutwards() ? ray.indexOf(core.size()) : 0];
            margin = Double.isFinite(end.tail().continuum().start()) && weight > 0
                    ? Math.max(margin, LEAST_BINDING / weight)
                    : margin;
        }
        return continuum().start() - margin;
    }

    /** The energy up to which the cuts are good. */
    double ceiling() {
        return high;
    }

    /** Whether the ceiling is as near to the continuum as it can be. */
    boolean isExhausted() {
        return high >= highestPossible();
    }

    /** Raises the ceiling above an energy, or towards the continuum if the energy lies in it. */
    void raise(double energy) {
        if (energy < highestPossible()) {
            high = Math.min(
                    energy + HEADROOM * Math.max(energy - low, energy - high), energy / 2 + highestPossible() / 2);
            return;
        }
        for (double before = high; high <= before && !isExhausted(); guess()) {
            halfWaves *= 2;
        }
    }

    /** Raises the ceiling to where so many half waves are expected, and tells whether that changed it. */
    boolean expect(double count) {
        double before = high;
        halfWaves = Math.max(halfWaves, count);
        guess();
        high = Math.max(high, before);
        return high > before;
    }

    /** Notes the lowest eigenvalue. */
    void lowerTo(double energy) {
        low = energy;
    }

    private List<OpenEnd> innerSides() {
        return innerPoints.stream()
                .flatMap(point -> Stream.of(point.below(), point.above()))
                .toList();
    }

    /** The lower end and the upper, each null if it is ordinary, and then the sides of the inner points. */
    List<@Nullable OpenEnd> allEnds() {
        List<@Nullable OpenEnd> all = new ArrayList<>(ends);
        all.addAll(innerSides());
        return all;
    }

    List<OpenEnd> openEnds() {
        return open;
    }

    /** The regular axis whose cuts change no eigenvalue up to the ceiling by more than some share. */
    CutAxis cut(double allowed) {
        List<@Nullable Truncation> cuts = new ArrayList<>();
        for (OpenEnd end : ends) {
            if (end == null) {
                cuts.add(null);
            } else if (core != null && end.tail().ray.isOutwards()) {
                LiouvilleSamples ray = end.tail().ray;
                // In the logarithm of the distance a far well would lose its digits, so the plain part reaches past it.
                double plain = core.wells().stream()
                        .filter(well -> well.bottom() < high)
                        .mapToDouble(well -> PAST_WELL * ray.distanceOf(well.position()[0]))
                        .reduce(core.size(), Math::max);
                int sample = end.tail().cut(ray.indexOf(core.size()), low, high, allowed);
                cuts.add(Truncation.beyond(end.tail(), sample, plain));
            } else {
                cuts.add(Truncation.before(end.tail(), end.tail().cut(1, low, high, allowed)));
            }
        }
        // An axis with no open end has no ceiling, but a cut at an inner point can be as deep as any mode needs.
        for (OpenEnd side : innerSides()) {
            double weight = side.tail().ray.weight[0];
            double energy = Double.isFinite(high) ? high : weight > 0 ? HIGHEST / weight : 0;
            cuts.add(Truncation.before(side.tail(), side.tail().cut(1, low, energy, allowed)));
        }
        return new CutAxis(this, cuts);
    }

    /** Whether an axis of a problem is the same as this one. */
    boolean poses(Problem problem, int axis, List<Double> otherBreaks) {
        return interval.equals(problem.box().get(axis))
                && conditions.equals(List.of(problem.boundary(Face.lower(axis)), problem.boundary(Face.upper(axis))))
                && profiles.equals(AxisProblem.profiles(problem, axis))
                && breaks.equals(otherBreaks);
    }
}
