package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.BadValueException;
import iga.engine.coefficient.SmoothnessAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A point inside an axis at which a coefficient is unbounded or the diffusion vanishes, but so mildly that modes pass
 * through it with their values and fluxes. It is approached like an end from either side.
 */
public record InnerPoint(double position, OpenEnd below, OpenEnd above) {
    /** A pole spoils every polynomial near it, so few samples find it. */
    private static final int SAMPLES = 64;

    private static final int DIP_SAMPLES = 1024;

    /** That search leaves a point within this share of its distance from 0. So near to each other, two points are one. */
    private static final double WINDOW = 1e-9;

    /** A summit is narrowed down to this share of the first reach, which is the spacing of doubles. */
    private static final double FINEST = 1e-15;

    /** Where modes vanish at least like the distance from a point, a graded mesh separates its sides by itself. */
    private static final double WALL_RATE = 1 + 1e-3;

    /** The singular points within a finite part of an axis, ascending. The breaks are points known to be rough. */
    public static List<Double> positions(List<AxisCoefficient> profiles, Interval part, List<Double> breaks) {
        // A table has no poles, and would be slow to search.
        if (profiles.stream()
                .allMatch(profile -> profile.isConstant() || profile.knots(part.start(), part.end()).length > 0)) {
            return List.of();
        }
        // A formula may have no value at a round point, as sin(x) / x has none at 0, and yet be smooth.
        List<Double> suspects = new ArrayList<>(List.of(0.0, part.start() / 2 + part.end() / 2));
        List<Double> inside =
                breaks.stream().filter(x -> x > part.start() && x < part.end()).toList();
        suspects.addAll(inside);
        // Bounds would also show where a formula that cancels gives out, a hair from the singular point itself.
        List<AxisCoefficient> sampled = profiles.stream()
                .map(profile -> profile.isConstant()
                        ? profile
                        : profile.with(profile::unchecked, new double[0], (from, to) -> Optional.empty()))
                .toList();
        try {
            suspects.addAll(new SmoothnessAnalysis(part, sampled, inside, SAMPLES).roughPoints());
        } catch (BadValueException elsewhere) {
            return List.of(); // it is refused later, if the modes reach it
        }
        suspects.addAll(dips(profiles.get(0), part));
        NavigableSet<Double> found = new TreeSet<>(List.of(part.start(), part.end()));
        double apart = WINDOW * part.length();
        requireNoneJustInside(profiles, part.start(), apart);
        requireNoneJustInside(profiles, part.end(), -apart);
        for (double suspect : suspects) {
            Stream.concat(
                            Stream.of(suspect),
                            profiles.stream()
                                    .map(profile -> summit(
                                            x -> Math.abs(profile.unchecked(x)), suspect, WINDOW * Math.abs(suspect))))
                    .filter(x -> x > part.start() && x < part.end())
                    .filter(x -> found.subSet(x - apart, true, x + apart, true).isEmpty())
                    .filter(x -> OpenEnd.isSingular(profiles, x, 1, part.length())
                            || OpenEnd.isSingular(profiles, x, -1, part.length()))
                    .findFirst()
                    .ifPresent(found::add);
        }
        return List.copyOf(found.subSet(part.start(), false, part.end(), false));
    }

    /** Refuses a pole that an end has overshot by less than some depth, which leaves no room for a mesh between them. */
    private static void requireNoneJustInside(List<AxisCoefficient> profiles, double end, double depth) {
        int inwards = depth > 0 ? 1 : -1;
        double length = Math.abs(depth) / WINDOW;
        for (AxisCoefficient profile :
                OpenEnd.isSingular(profiles, end, inwards, length) ? List.<AxisCoefficient>of() : profiles) {
            DoubleUnaryOperator size = x -> (x - end) * depth > 0 ? Math.abs(profile.unchecked(x)) : 0;
            double pole = summit(size, end + depth / 2, Math.abs(depth));
            if (EndpointExpansion.isSingular(profile, pole, inwards, length)
                    && EndpointExpansion.isSingular(profile, pole, -inwards, length)) {
                throw new IllegalArgumentException(profile + " is singular at " + profile.point(pole)
                        + ", just inside the end " + end + "; give that end exactly, as a formula such as pi/2");
            }
        }
    }

    /** The minima of a diffusion. It may vanish at one although it is smooth. */
    private static List<Double> dips(AxisCoefficient diffusion, Interval part) {
        List<Double> dips = new ArrayList<>();
        double step = part.length() / DIP_SAMPLES;
        for (int i = 1; i < DIP_SAMPLES && !diffusion.isConstant(); i++) {
            double x = part.start() + i * step;
            double value = diffusion.unchecked(x);
            if (value < diffusion.unchecked(x - step) && value <= diffusion.unchecked(x + step)) {
                dips.add(summit(t -> -diffusion.unchecked(t), x, step));
            }
        }
        return dips;
    }

    /** The point at which a function is greatest, within about some reach of another. */
    private static double summit(DoubleUnaryOperator height, double near, double reach) {
        double best = near;
        for (double step = reach / 2; step > FINEST * reach; step *= 2.0 / 3) {
            for (double x : new double[] {best - step, best + step}) {
                best = height.applyAsDouble(x) > height.applyAsDouble(best) ? x : best;
            }
        }
        return best;
    }

    /**
     * The point at a position; none if it is a wall, which needs no help. Any other that modes cannot pass is refused.
     *
     * @param room the distance to the nearest end or other such point
     */
    public static Optional<InnerPoint> at(List<AxisCoefficient> profiles, double position, double room) {
        String place = profiles.get(0).point(position);
        InnerPoint point = new InnerPoint(
                position, side(profiles, position, -1, room, place), side(profiles, position, 1, room, place));
        return isPassable(
                        point.below,
                        point.above,
                        "the singular point " + place
                                + ", so each side of it is a problem of its own; solve one at a time, with that point as an end")
                ? Optional.of(point)
                : Optional.empty();
    }

    /** Refuses a periodic axis whose ends are singular, unless modes can pass there or it is a wall. */
    public static void requireCloses(List<AxisCoefficient> profiles, Interval axis) {
        if (OpenEnd.isSingular(profiles, axis.start(), 1, axis.length())
                || OpenEnd.isSingular(profiles, axis.end(), -1, axis.length())) {
            String place = profiles.get(0).point(axis.start());
            isPassable(
                    side(
                            profiles,
                            axis.end(),
                            -1,
                            axis.length(),
                            profiles.get(0).point(axis.end())),
                    side(profiles, axis.start(), 1, axis.length(), place),
                    "the singular end " + place + ", so the axis cannot be periodic");
        }
    }

    /** A Robin condition stands for the other side: both the value and the flux matter at the cut. */
    private static OpenEnd side(
            List<AxisCoefficient> profiles, double position, int inwards, double room, String place) {
        return OpenEnd.finite(profiles, Boundary.robin(1), position, inwards, room, place);
    }

    private static boolean isPassable(OpenEnd below, OpenEnd above, String refusal) {
        if (below.tail() instanceof RegularTail && above.tail() instanceof RegularTail) {
            return true;
        }
        if (isWall(below.tail()) && isWall(above.tail())) {
            return false;
        }
        throw new IllegalArgumentException("no mode can pass " + refusal);
    }

    private static boolean isWall(EndpointType tail) {
        return tail.vanishes() && tail.rate() >= WALL_RATE && tail.continuum().start() == Double.POSITIVE_INFINITY;
    }
}
