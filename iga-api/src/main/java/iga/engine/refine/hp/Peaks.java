package iga.engine.refine.hp;

import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the isolated points at which a coefficient is singular, as a Coulomb potential is, or has a narrow well or
 * bump. The lines along which jumps are sought pass such points by. Each extremum on a grid is followed to its summit.
 */
final class Peaks {
    /** The share of an axis within which a summit is taken to lie on a joint. */
    static final double PRECISION = 1e-9;

    /** The points of the grid on all patches together: 512 along an axis of a square, and 64 along one of a cube. */
    private static final double SAMPLES = 1 << 18;

    /** Only the sharpest extrema of a coefficient on a patch are followed. */
    private static final int MAX_PEAKS = 16;

    /** The share of an axis at which a summit is examined: far above its precision, and below any smooth peak's width. */
    private static final double NEAR = 1e-6;

    /** A peak this small beside the coefficient's mean size, such as a ripple in a table, is left to the error estimate. */
    private static final double SLIGHT = 1e-4;

    /** A smooth peak that is wider than this share of an axis is left to the error estimate. */
    private static final double WIDE = 1.0 / 16;

    /**
     * A peak as one shared axis sees it.
     *
     * @param width 0 if the peak is singular
     * @param exponent a singular peak's coefficient varies like this power of the distance from it
     */
    record Peak(Role role, int axis, double point, double width, double exponent) {
        boolean isSingular() {
            return width == 0;
        }
    }

    private final Problem problem;
    private final Coefficient coefficient;
    private final int dimension;

    private Peaks(Problem problem, Coefficient coefficient) {
        this.problem = problem;
        this.coefficient = coefficient;
        dimension = problem.dimension();
    }

    static List<Peak> on(Topology topology, int patch) {
        Problem problem = topology.patches().get(patch).problem();
        int side = Math.max(
                8, (int) Math.round(Math.pow(SAMPLES / topology.patches().size(), 1.0 / problem.dimension())));
        List<Peak> peaks = new ArrayList<>();
        for (CoefficientEntry entry : CoefficientEntry.allIn(problem)) {
            Role role = entry.role();
            if (entry.values().isConstant()) {
                continue;
            }
            Peaks search = new Peaks(problem, entry.values());
            // The grid is off centre, so that no two of its points lie alike about a peak at a round position.
            double[] shares = IntStream.range(0, side)
                    .mapToDouble(i -> (i + 0.382) / side)
                    .toArray();
            double[] values =
                    search.sample(Collections.nCopies(search.dimension, shares).toArray(double[][]::new));
            double typical = Arrays.stream(values)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .average()
                    .orElse(0);
            for (Extremum extremum : search.extrema(shares, values)) {
                double[] summit = search.summit(extremum, 1.0 / side);
                if (search.prominence(summit, 1.0 / side) < SLIGHT * typical) {
                    continue;
                }
                double[] widths = search.widths(summit);
                if (Arrays.stream(widths).anyMatch(width -> width < WIDE)
                        && search.isOnRidge(summit, extremum.sign, 1.0 / side)) {
                    continue;
                }
                double exponent = IntStream.range(0, widths.length)
                        .mapToDouble(axis -> Math.log(search.growth(summit, axis, NEAR)) / Math.log(2))
                        .min()
                        .orElseThrow();
                for (int axis = 0; axis < widths.length; axis++) {
                    SharedAxis shared = topology.sharedAxes().get(topology.axis(patch, axis));
                    double length = shared.spans().point(shared.spans().elements())
                            - shared.spans().point(0);
                    double point = shared.toCommon(topology.member(patch, axis), search.parameter(axis, summit[axis]));
                    if (widths[axis] < WIDE) {
                        peaks.add(new Peak(role, topology.axis(patch, axis), point, widths[axis] * length, exponent));
                    }
                }
            }
        }
        return peaks;
    }

    /** A point, as a share of each axis. The sign is 1 at a maximum and -1 at a minimum. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Extremum(double[] point, int sign, double sharpness) {}

    private double parameter(int axis, double share) {
        Interval interval = problem.box().get(axis);
        return Math.min(interval.end(), interval.start() + share * interval.length());
    }

    /** The coefficient on a grid of shares. Values that are not finite are kept, since they mark a singular point. */
    private double[] sample(double[][] shares) {
        double[][] grid = new double[dimension][];
        Arrays.setAll(
                grid,
                axis -> Arrays.stream(shares[axis])
                        .map(share -> parameter(axis, share))
                        .toArray());
        return new Pullback(problem, grid).unchecked(coefficient);
    }

    private double valueAt(double[] point) {
        return sample(
                Arrays.stream(point).mapToObj(share -> new double[] {share}).toArray(double[][]::new))[0];
    }

    /** The sharpest extrema of the values on a grid that has the same shares on every axis. */
    private List<Extremum> extrema(double[] shares, double[] values) {
        int side = shares.length;
        List<Extremum> extrema = new ArrayList<>();
        for (int n = 0; n < values.length; n++) {
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (int axis = 0, stride = 1;
                    axis < dimension && (values[n] < lowest || values[n] > highest);
                    axis++, stride *= side) {
                int index = n / stride % side;
                double below = values[index > 0 ? n - stride : n + stride];
                double above = values[index < side - 1 ? n + stride : n - stride];
                lowest = Math.min(lowest, Math.min(below, above));
                highest = Math.max(highest, Math.max(below, above));
            }
            if (values[n] < lowest || values[n] > highest) {
                double[] point = new double[dimension];
                for (int axis = 0, rest = n; axis < dimension; axis++, rest /= side) {
                    point[axis] = shares[rest % side];
                }
                extrema.add(
                        new Extremum(point, values[n] > highest ? 1 : -1, Math.abs(2 * values[n] - lowest - highest)));
            }
        }
        extrema.sort(Comparator.comparingDouble(extremum -> -extremum.sharpness));
        return extrema.subList(0, Math.min(MAX_PEAKS, extrema.size()));
    }

    /** Moves to the best of the neighbours at some distance, and then halves that distance. */
    private double[] summit(Extremum start, double spacing) {
        double[] point = start.point.clone();
        for (double step = spacing; step > 1e-16; step /= 2) {
            double[][] grid = new double[dimension][];
            for (int axis = 0; axis < dimension; axis++) {
                double centre = point[axis];
                grid[axis] = DoubleStream.of(centre, centre - step / 2, centre + step / 2, centre - step, centre + step)
                        .map(share -> Math.max(0, Math.min(1, share)))
                        .toArray();
            }
            double[] values = sample(grid);
            int best = 0;
            for (int n = 1; n < values.length && !Double.isNaN(values[best]); n++) {
                best = start.sign * (values[n] - values[best]) > 0 ? n : best;
            }
            for (int axis = 0; axis < dimension; best /= grid[axis++].length) {
                point[axis] = grid[axis][best % grid[axis].length];
            }
        }
        return point;
    }

    /** How far the coefficient at a summit is from its value at some distance. */
    private double prominence(double[] summit, double distance) {
        double[] beside = Arrays.stream(summit)
                .map(share -> share < 0.5 ? share + distance : share - distance)
                .toArray();
        return Math.abs(valueAt(summit) - valueAt(beside));
    }

    /** Whether a search from beside a summit ends elsewhere, as it does on a slanted ridge or valley. */
    private boolean isOnRidge(double[] summit, int sign, double spacing) {
        double[] beside = new double[dimension];
        Arrays.setAll(beside, axis -> summit[axis] + (summit[axis] < 0.5 ? 0.4 : -0.4) * spacing / (1 + 2 * axis));
        double[] other = summit(new Extremum(beside, sign, 0), spacing);
        return IntStream.range(0, dimension).anyMatch(axis -> Math.abs(other[axis] - summit[axis]) > NEAR);
    }

    /** The width of a peak along each axis; all are 0 if it is singular along every one. */
    private double[] widths(double[] summit) {
        double[] widths = new double[dimension];
        Arrays.setAll(widths, axis -> width(summit, axis));
        if (Arrays.stream(widths).anyMatch(width -> width > 0)) {
            // A ridge is a kink or a jump along a curve, which is no matter of one point.
            Arrays.setAll(widths, axis -> widths[axis] == 0 ? 1 : widths[axis]);
        }
        return widths;
    }

    /**
     * The distance at which the coefficient no longer leaves its summit like a parabola. That is 0 at a cusp or a pole.
     * At a face the summit may be no more than the end of a slope, so only a pole counts there.
     */
    private double width(double[] summit, int axis) {
        boolean onFace = Math.min(summit[axis], 1 - summit[axis]) < NEAR;
        for (double distance = NEAR; distance < WIDE; distance *= 2) {
            if (growth(summit, axis, distance) < (onFace ? 1.8 : 3)) {
                return distance == NEAR ? 0 : 3 * distance;
            }
        }
        return 1;
    }

    /**
     * How many times more the coefficient changes from twice to four times a distance from a summit than from once to
     * twice: 4 on a parabola, 2 on a slope, and at most 1 at a pole. A change within rounding counts as a parabola's.
     */
    private double growth(double[] summit, int axis, double distance) {
        DoubleUnaryOperator along = multiple -> {
            double[] point = summit.clone();
            point[axis] += multiple * (summit[axis] < 0.5 ? distance : -distance);
            return valueAt(point);
        };
        double middle = along.applyAsDouble(2);
        double inner = middle - along.applyAsDouble(1);
        return Math.abs(inner) > 1e-12 * Math.abs(middle) ? (along.applyAsDouble(4) - middle) / inner : 4;
    }
}
