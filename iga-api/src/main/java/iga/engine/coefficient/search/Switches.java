package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import iga.engine.coefficient.search.Features.Detail;
import iga.engine.coefficient.search.Features.Switch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The switches that a search has found so far. Each is cut out of the domain, together with its margin. */
final class Switches {
    /** Switches within so many margins of each other are one. */
    private static final double SAME = 4;

    private final BoxFunction function;
    private final Box domain;
    private final double precision;
    private final List<NavigableSet<Double>> positions = new ArrayList<>();
    private final List<Switch> all = new ArrayList<>();
    private final List<Detail> spikes = new ArrayList<>();

    /** The precision is the share of the domain to which a switch can be placed, beyond the rounding of its position. */
    Switches(BoxFunction function, Box domain, double precision) {
        this.function = function;
        this.domain = domain;
        this.precision = precision;
        for (int axis = 0; axis < domain.dimension(); axis++) {
            positions.add(new TreeSet<>());
        }
    }

    /** The distance within which a rough point is at some value of an axis. */
    double margin(int axis, double value) {
        return precision * domain.width(axis) + 64 * Math.ulp(value);
    }

    boolean isNew(int axis, double position) {
        double reach = SAME * margin(axis, position);
        return positions.get(axis).subSet(position - reach, position + reach).isEmpty();
    }

    /** Notes the switch across an axis through a point. */
    void add(int axis, double[] point) {
        double position = point[axis] + 0.0;
        double reach = SAME * margin(axis, position);
        Box line = Box.at(point).with(axis, position - reach, position + reach).widened(0, domain);
        Bounds across = function.estimate(line);
        Bounds sides = Bounds.of(function.at(line.lower()), function.at(line.upper()));
        boolean bounded = Double.isFinite(across.detail()) && Double.isFinite(sides.magnitude());
        positions.get(axis).add(position);
        all.add(new Switch(
                axis, position, reach, bounded ? new Bounds(sides.low(), sides.high(), Double.NaN, false) : across));
        seekSpike(point, axis, reach);
    }

    /** Notes whatever stands out within some distance of a point along an axis, unless that is a pole. */
    void seekSpike(double[] point, int axis, double reach) {
        Box line = Box.at(point)
                .with(axis, point[axis] - reach, point[axis] + reach)
                .widened(0, domain);
        if (function.bounds(line)
                .filter(bounds -> Double.isFinite(bounds.detail()))
                .isPresent()) {
            Spikes.on(function, line, axis, domain).ifPresent(spikes::add);
        }
    }

    /** In the order in which they were found, with those on the faces of the domain. */
    List<Switch> all() {
        return all;
    }

    /** Those inside the domain, ascending on each axis in turn. */
    List<Switch> inner() {
        return all.stream()
                .filter(line -> line.position() - domain.lower()[line.axis()] > line.margin()
                        && domain.upper()[line.axis()] - line.position() > line.margin())
                .sorted(Comparator.comparingInt(Switch::axis).thenComparingDouble(Switch::position))
                .toList();
    }

    List<Detail> spikes() {
        return spikes;
    }

    /** An axis across which a switch passes through a box; -1 if there is none. */
    int axisWithin(Box box) {
        for (int axis = 0; axis < box.dimension(); axis++) {
            Double next = positions.get(axis).ceiling(box.lower()[axis]);
            if (next != null && next <= box.upper()[axis]) {
                return axis;
            }
        }
        return -1;
    }

    /** Whether a switch lies within half of a box's width above it. */
    boolean liesJustAbove(Box box, int axis) {
        Double above = positions.get(axis).ceiling(box.upper()[axis]);
        return above != null && above - box.upper()[axis] < box.width(axis) / 2;
    }

    /** What is left of a box on the two sides of a switch near its middle. */
    List<Box> sides(Box box, int axis) {
        NavigableSet<Double> inside = positions.get(axis).subSet(box.lower()[axis], true, box.upper()[axis], true);
        Double central = inside.ceiling(box.middle(axis));
        double cut = central == null ? inside.last() : central;
        double margin = margin(axis, cut);
        return List.of(box.with(axis, box.lower()[axis], cut - margin), box.with(axis, cut + margin, box.upper()[axis]))
                .stream()
                .filter(side -> side.width(axis) > 0)
                .toList();
    }

    /** The greatest box about another that reaches neither past the domain nor across a further switch. */
    Box room(Box box) {
        Box room = domain;
        for (int axis = 0; axis < box.dimension(); axis++) {
            Double below = positions.get(axis).floor(box.lower()[axis]);
            Double above = positions.get(axis).ceiling(box.upper()[axis]);
            double from = below == null ? domain.lower()[axis] : below + margin(axis, below);
            double to = above == null ? domain.upper()[axis] : above - margin(axis, above);
            room = room.with(axis, Math.min(box.lower()[axis], from), Math.max(box.upper()[axis], to));
        }
        return room;
    }
}
