package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.unbounded.BoxCore.Basin;
import iga.engine.unbounded.endpoint.LiouvilleSamples;
import iga.linalg.Bisection;
import iga.linalg.arithmetic.Decimals;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A face at infinity of a problem that does not separate. The levels of the {@link Slices} on the way to it tell how far
 * the modes of some energy reach, and their limit is where the continuous spectrum begins.
 */
final class OpenFace {
    /** The slices are as close as the points of one up to so many widths, and then apart by this ratio. */
    private static final double CLOSE_TO = 1e5;

    private static final double FAR_RATIO = 30;

    /** The limit is read from so many slices. */
    private static final int LAST_SLICES = 3;

    /** A change below this share of the level, or of the kinetic energy in the well, is none. */
    private static final double SETTLED = 1e-9;

    /** What is left of that kinetic energy far out, at most, if waves there can be as slow as they like. */
    private static final double FADED = 1e-3;

    /** Beside a level that does not settle, modes must lie this share of the well's depth below it. */
    private static final double BELOW_WAVES = 0.05;

    /** In 2D and in 3D, the tolerance to which the last slice is solved. */
    private static final double[] SLICE_TOLERANCE = {1e-11, 1e-8};

    /** The grid of a slice resolves a valley up to so many of its widths from the centre. */
    private static final double RESOLVED = 4;

    final int axis;
    final int side;

    private final BoxCore core;
    private final Slices slices;
    private final double centre;
    private final double[] distances;
    private final double[] levels;
    private final double[] mobilities;

    /** The least level from each slice on. A mode below it only decays from there. */
    private final double[] floor;

    private final double kinetic;
    private final boolean slow;

    /** The potential over the density in the middle of the last slice. */
    private final double farHeight;

    /** Whether a valley too narrow for the slices runs to this face within the reach of the modes. */
    private boolean narrowValley;

    OpenFace(BoxCore core, Slices slices, int axis, int side) {
        this.core = core;
        this.slices = slices;
        this.axis = axis;
        this.side = side;
        Basin basin = core.centre();
        centre = basin.position()[axis];
        DoubleFunction<double[]> point = distance -> {
            double[] x = basin.position().clone();
            x[axis] = position(distance);
            return x;
        };
        double[] close = Arrays.stream(slices.points(axis, CLOSE_TO))
                .map(x -> (2 * side - 1) * (x - centre))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        Problem problem = core.problem;
        distances = DoubleStream.concat(
                        Arrays.stream(close),
                        DoubleStream.iterate(
                                FAR_RATIO * close[close.length - 1], d -> d < BoxCore.HORIZON, d -> FAR_RATIO * d))
                .filter(d -> LiouvilleSamples.isUsable(
                        BoxCore.at(ScalarModel.stiffness(problem), point.apply(d)),
                        Math.min(0, BoxCore.at(ScalarModel.potential(problem), point.apply(d))),
                        BoxCore.at(ScalarModel.mass(problem), point.apply(d))))
                .toArray();
        if (distances.length < LAST_SLICES) {
            throw new IllegalArgumentException("towards " + place()
                    + " the coefficients have no finite values, or the diffusion or the density is not positive");
        }
        levels = Arrays.stream(distances)
                .map(d -> slices.level(axis, point.apply(d)))
                .toArray();
        mobilities =
                Arrays.stream(distances).map(d -> core.mobility(point.apply(d))).toArray();
        floor = new double[levels.length];
        findFloor(0);
        kinetic = mobilities[0] / Math.pow(basin.widths()[axis], 2);
        double[] far = point.apply(distances[last()]);
        farHeight = BoxCore.at(ScalarModel.potential(problem), far) / BoxCore.at(ScalarModel.mass(problem), far);
        double[] nearer = point.apply(distances[last()] / 2);
        double drift = Math.log(
                BoxCore.at(ScalarModel.stiffness(problem), far) / BoxCore.at(ScalarModel.stiffness(problem), nearer));
        slow = mobilities[last()] * (1 + drift * drift) / Math.pow(distances[last()], 2) < FADED * kinetic;
    }

    private void findFloor(double shift) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = last(); i >= 0; i--) {
            least = Math.min(least, levels[i] + shift);
            floor[i] = least;
        }
    }

    private int last() {
        return distances.length - 1;
    }

    double position(double distance) {
        return centre + (2 * side - 1) * distance;
    }

    String place() {
        return "xyz".charAt(axis) + (side == 0 ? " = -inf" : " = inf");
    }

    /** Whether waves far out cost no energy of their own, so that the levels tell all. */
    boolean isSlow() {
        return slow;
    }

    /** Whether the levels have a limit. */
    boolean settles() {
        double[] far = Arrays.copyOfRange(levels, distances.length - LAST_SLICES, distances.length);
        Arrays.sort(far);
        return slow
                && !narrowValley
                && far[0] < Math.sqrt(Slices.WALL)
                && far[LAST_SLICES - 1] - far[0] <= SETTLED * (Math.abs(far[0]) + kinetic);
    }

    /** The limit of levels that settle, from an accurate solve of the last slice. The levels are moved to end at it. */
    double limit(Ends.Solver solver) {
        Problem slice = slices.at(axis, position(distances[last()]));
        double tolerance = SLICE_TOLERANCE[slice.dimension() - 1];
        double limit = farHeight;
        // A slice whose level is its height is flat, and needs no solve.
        if (Math.abs(levels[last()] - farHeight) > tolerance * (Math.abs(farHeight) + FADED * kinetic)) {
            Spectrum lowest = solver.solve(slice, Method.defaults().withTolerance(tolerance), Modes.atMost(1));
            limit = lowest.count() > 0
                    ? lowest.eigenvalue(1)
                    : lowest.continuum().orElse(levels[last()]);
        }
        double error = tolerance * (Math.abs(limit) + FADED * kinetic);
        double round = Decimals.roundest(limit, error / FADED);
        limit = Math.abs(round - limit) <= error ? round : limit; // far rounder than chance would make it
        findFloor(limit - levels[last()]);
        return limit;
    }

    /**
     * Gives a valley's level to the slices that are too coarse for it, but for those through a well. Their own is too high
     * if their points miss the valley, and too low if one lies in it.
     */
    void follow(Valleys.Valley valley, double maxReach) {
        for (int i = 0; i <= last(); i++) {
            double x = position(distances[i]);
            boolean inWell = core.basins.stream()
                    .anyMatch(well -> Math.abs(x - well.position()[axis]) < RESOLVED * well.widths()[axis]);
            if (distances[i] > RESOLVED * valley.width() && !inWell) {
                levels[i] = valley.level();
            }
        }
        narrowValley = RESOLVED * valley.width() < maxReach;
        findFloor(0);
        Arrays.setAll(floor, i -> Math.min(floor[i], valley.level()));
    }

    double lowestLevel() {
        return floor[0];
    }

    /** The energy above which modes are not sought, if they must decay by e^-folds within some distance. */
    double ceiling(double folds, double distance) {
        double ceiling = Bisection.least(energy -> reach(energy, folds) > distance);
        double far = floor[
                Math.min(last(), (int)
                        Arrays.stream(distances).filter(d -> d < distance).count())];
        return settles() ? ceiling : Math.min(ceiling, far - BELOW_WAVES * Math.max(far - floor[0], kinetic));
    }

    /** The distance at which the squares of modes up to an energy have decayed by e^-folds; infinite if they never do. */
    double reach(double energy, double folds) {
        double left = folds;
        for (int i = 0; i < last(); i++) {
            double inner = rate(i, energy);
            // The mean rate would count a wall at the far end of a step as if it began at the near end.
            double rate = inner + Math.min(rate(i + 1, energy), 2 * inner);
            if (rate * (distances[i + 1] - distances[i]) >= left) {
                return distances[i] + left / rate;
            }
            left -= rate * (distances[i + 1] - distances[i]);
        }
        return Double.POSITIVE_INFINITY;
    }

    private double rate(int i, double energy) {
        return floor[i] > energy ? Math.sqrt((floor[i] - energy) / mobilities[i]) : 0;
    }

    /** The angle through which a mode of some energy turns on the way to the face, by the WKB approximation. */
    double phase(double energy) {
        double sum = 0;
        for (int i = 0; i < last(); i++) {
            sum += energy > levels[i]
                    ? Math.sqrt((energy - levels[i]) / mobilities[i]) * (distances[i + 1] - distances[i])
                    : 0;
        }
        return sum;
    }
}
