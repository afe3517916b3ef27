package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import iga.api.problem.Bounds;
import iga.api.problem.Interval;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.BoxFunction;
import iga.engine.coefficient.search.PotentialWells;
import iga.engine.coefficient.search.PotentialWells.Well;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of an infinite axis around which the modes live, and the ends that lead away from it.
 *
 * @param size the length over which the modes vary there
 * @param wells those that are narrow beside their distance from the centre, so that a ray could step over them
 * @param searched every well below this height has been found
 * @param ends lower and upper; null for an end that is within reach
 */
public record Core(double centre, double size, List<Well> wells, double searched, List<@Nullable OpenEnd> ends) {
    /** Finite axes are searched at so many points for a place where the coefficients have values. */
    private static final int PROBES = 4096;

    /** The core ends where the modes stop oscillating, but within this factor of where they begin to. */
    private static final double MAX_SPREAD = 1e3;

    /** Modes oscillate where barrier - energy weight is below this, which is clear of the rounding at a critical end. */
    private static final double OSCILLATING = -1e-3;

    /** A dip in the barrier smaller than this is rounding. */
    private static final double DIP = 1e-9;

    /** A narrow well's rim is this many times higher than the energy of a wave as long as its distance. */
    private static final double NARROW = 10;

    /** A rim lower than this share of the bottom's own value is rounding. */
    private static final double ROUNDING = 1e-9;

    /** A peak of the density is worth centring on if it falls to this share. */
    private static final double PEAK = 0.08;

    /** A well stands out from a pattern without end, such as a crystal, if it is deeper by this share. */
    private static final double STANDS_OUT = 1e-3;

    /** Whether the modes cannot reach an end: it is infinite, or the coefficients have no values far before it. */
    public static boolean isDistant(List<AxisCoefficient> profiles, Interval interval, boolean upper) {
        double end = upper ? interval.end() : interval.start();
        return Double.isInfinite(end)
                || (interval.isFinite()
                        && !isUsable(profiles, end)
                        && !isUsable(profiles, end + (upper ? -1 : 1) * OpenEnd.REACH * interval.length()));
    }

    private static boolean isUsable(List<AxisCoefficient> profiles, double x) {
        return LiouvilleSamples.isUsable(
                profiles.get(0).unchecked(x),
                profiles.get(1).unchecked(x),
                profiles.get(2).unchecked(x));
    }

    /** The core of an axis with at least one distant end, for modes of so many half waves. */
    public static Core of(
            List<AxisCoefficient> profiles, Interval interval, List<Boundary> conditions, double halfWaves) {
        double[] limits = {interval.start(), interval.end()};
        boolean[] distant = {isDistant(profiles, interval, false), isDistant(profiles, interval, true)};
        double origin = !distant[0] ? limits[0] : !distant[1] ? limits[1] : middle(profiles, interval);
        AxisCoefficient diffusion = profiles.get(0);
        AxisCoefficient potential = profiles.get(1);
        AxisCoefficient density = profiles.get(2);
        BoxFunction height = BoxFunction.of(
                x -> LiouvilleSamples.moderate(
                        potential.unchecked(x[0]) / LiouvilleSamples.normal(density.unchecked(x[0]))),
                box -> potential
                        .bounds(box)
                        .flatMap(top -> density.bounds(box).map(bottom -> top.times(bottom.reciprocal()))));
        ToDoubleBiFunction<double[], Double> kinetic =
                (x, d) -> diffusion.unchecked(x[0]) / density.unchecked(x[0]) / (d * d);
        Box whole = Box.of(List.of(interval));
        PotentialWells search = new PotentialWells(height, kinetic, whole, new double[] {origin});
        double pattern = search.level() - STANDS_OUT * Math.min(Double.MAX_VALUE, Math.abs(search.level()));
        List<Well> all =
                search.wells().stream().filter(well -> well.bottom() < pattern).toList();
        double centre = all.stream()
                .limit(1)
                .filter(well -> isNarrow(
                        well,
                        height,
                        NARROW * kinetic.applyAsDouble(well.position(), well.position()[0] - origin),
                        origin))
                .map(well -> well.position()[0])
                .findFirst()
                .orElseGet(() -> peak(density, whole, origin));
        List<Well> wells = all.stream()
                .filter(well -> well.position()[0] == centre
                        || isNarrow(
                                well,
                                height,
                                NARROW * kinetic.applyAsDouble(well.position(), well.position()[0] - centre),
                                centre))
                .toList();
        List<@Nullable OpenEnd> ends = new ArrayList<>();
        List<OpenEnd> open = new ArrayList<>();
        double size = 0;
        for (int side = 0; side < 2; side++) {
            OpenEnd end =
                    distant[side] ? OpenEnd.distant(profiles, conditions.get(side), centre, limits[side], wells) : null;
            ends.add(end);
            if (end != null) {
                open.add(end);
            }
        }
        double energy = OpenEnd.energyFor(open, halfWaves);
        for (OpenEnd end : open) {
            size = Math.max(
                    size,
                    sizeAlong(
                            end.tail().ray,
                            Math.min(energy, end.tail().continuum().start())));
        }
        if (size == 0) {
            // Nothing in the coefficients sets a length, though a Robin end may.
            double beta = Math.abs(conditions.get(distant[0] ? 1 : 0).beta());
            size = beta > 0 && diffusion.unchecked(centre) > 0
                    ? diffusion.unchecked(centre) / beta
                    : Math.max(1, Math.abs(centre));
        }
        return new Core(centre, size, wells, pattern, ends);
    }

    /** Whether the height rises by some amount within half of a well's distance from a point. */
    private static boolean isNarrow(Well well, BoxFunction height, double rise, double from) {
        double position = well.position()[0];
        double rim = well.bottom() + rise + ROUNDING * Math.abs(well.bottom());
        // A rim without a value has overflowed.
        return Double.isFinite(rim)
                && DoubleStream.of(-0.5, 0.5, -0.19, 0.19)
                        .anyMatch(share -> !(height.at(new double[] {position + share * (position - from)}) <= rim));
    }

    /** The highest peak of a density if it is narrow beside its distance from an origin, and else that origin. */
    private static double peak(AxisCoefficient density, Box whole, double origin) {
        BoxFunction depth = BoxFunction.of(
                x -> -LiouvilleSamples.moderate(density.unchecked(x[0])),
                box -> density.bounds(box).map(Bounds.of(-1, -1)::times));
        PotentialWells search =
                new PotentialWells(depth, (x, d) -> density.unchecked(x[0]), whole, new double[] {origin});
        return search.wells().stream()
                .limit(1)
                .filter(well -> well.bottom() < (1 + STANDS_OUT) * search.level())
                .filter(well -> isNarrow(well, depth, (PEAK - 1) * well.bottom(), origin))
                .map(well -> well.position()[0])
                .findFirst()
                .orElse(origin);
    }

    /** 0 on the whole line, and else the middle of the stretch where the coefficients have values. */
    private static double middle(List<AxisCoefficient> profiles, Interval interval) {
        if (!interval.isFinite()) {
            return 0;
        }
        return IntStream.range(0, PROBES)
                .mapToDouble(i -> interval.start() + interval.length() * (i + 0.5) / PROBES)
                .filter(x -> isUsable(profiles, x))
                .average()
                .orElse(interval.start() + interval.length() / 2);
    }

    /** Up to where a mode oscillates or, failing that, where it comes nearest to; 0 if no place stands out. */
    private static double sizeAlong(LiouvilleSamples ray, double energy) {
        int first = -1;
        int last = -1;
        int lowest = 0;
        double[] squares = new double[ray.size()];
        for (int i = 0; i < ray.size(); i++) {
            squares[i] = ray.barrier[i] - energy * ray.weight[i];
            // Far out, the rounding of the energy alone would decide.
            if (Math.ulp(energy) * ray.weight[i] > DIP) {
                break;
            }
            lowest = squares[i] < squares[lowest] - DIP ? i : lowest;
            last = squares[i] < OSCILLATING ? i : last;
            first = first < 0 ? last : first;
        }
        if (last >= 0) {
            return Math.min(ray.distance[last], MAX_SPREAD * ray.distance[first]);
        }
        return lowest > 0 ? ray.distance[lowest] : 0;
    }
}
