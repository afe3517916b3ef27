package iga.engine.unbounded;

import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.unbounded.BoxCore.Basin;
import iga.engine.unbounded.endpoint.LiouvilleSamples;
import iga.linalg.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The lowest eigenvalue of the operator on a slice across an axis, by finite differences on a coarse grid. Leaving out
 * the derivative along the axis only lowers the energy, so a mode below this level decays along the axis. In 3D the
 * same argument reduces the slice to lines.
 */
final class Slices {
    /** In 2D and in 3D: the spacing of the grid in asinh(distance / width), and the points of a finite axis. */
    private static final double[] SPACING = {0.15, 0.3};

    private static final int[] ACROSS = {48, 16};

    /** A slice extends for so many widths, and to every well. */
    private static final double EXTENT = 1e3;

    /** The points around a well other than the centre, in its widths. */
    private static final double[] AROUND = {-2, -1, -0.5, -0.15, 0.15, 0.5, 1, 2};

    /** The potential where a formula has no value, or has overflowed. */
    static final double WALL = 1e100;

    private final BoxCore core;
    private final Problem problem;
    private final double[][] grid;

    /** The grid is centred on the first, and has points around the others. */
    private final List<Basin> basins;

    /** The problem is the core's, with the conditions that can hold. */
    Slices(BoxCore core, Problem problem) {
        this(core, problem, core.basins);
    }

    private Slices(BoxCore core, Problem problem, List<Basin> basins) {
        this.core = core;
        this.basins = basins;
        this.problem = problem;
        grid = new double[core.dimension][];
        Arrays.setAll(grid, axis -> core.isInfinite(axis) ? points(axis, EXTENT) : pointsAcross(axis));
    }

    /** Evenly spaced points of a finite axis, and more about each well that is narrower than their spacing. */
    private double[] pointsAcross(int axis) {
        Interval extent = problem.box().get(axis);
        int count = ACROSS[core.dimension - 2];
        DoubleStream.Builder about = DoubleStream.builder();
        for (Basin basin : basins) {
            double width = Arrays.stream(basin.widths()).min().orElseThrow();
            for (double offset : width * count < extent.length() ? AROUND : new double[0]) {
                about.add(basin.position()[axis] + offset * width);
            }
        }
        return DoubleStream.concat(Arrays.stream(BoxCore.midpoints(extent, count)), about.build())
                .filter(x -> BoxCore.holds(extent, x))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The same slices on a grid about another well. */
    Slices around(Basin well) {
        return new Slices(core, problem, List.of(well));
    }

    /** Whether the grid of a slice across an axis has two points within half a width of a well. */
    boolean resolves(int axis, Basin well) {
        return IntStream.range(0, grid.length)
                .filter(other -> other != axis && core.isInfinite(other))
                .allMatch(other -> {
                    double x = well.position()[other];
                    double half = well.widths()[other] / 2;
                    return Arrays.stream(grid[other])
                                    .filter(point -> Math.abs(point - x) <= half)
                                    .count()
                            > 1;
                });
    }

    /** Points of an infinite axis up to so many widths from the centre, and around every well. None is at a pole. */
    double[] points(int axis, double widths) {
        Basin centre = basins.get(0);
        double least = Arrays.stream(centre.widths()).min().orElseThrow();
        double step = SPACING[core.dimension - 2];
        DoubleStream.Builder points = DoubleStream.builder();
        for (double t = step / 2; least * Math.sinh(t - step) < widths * centre.widths()[axis]; t += step) {
            points.add(centre.position()[axis] - least * Math.sinh(t));
            points.add(centre.position()[axis] + least * Math.sinh(t));
        }
        for (Basin basin : basins.subList(1, basins.size())) {
            for (double offset : AROUND) {
                points.add(basin.position()[axis] + offset * basin.widths()[axis]);
            }
        }
        Interval extent = problem.box().get(axis);
        return points.build()
                .filter(x -> BoxCore.holds(extent, x))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The level of the slice across an axis through a point. */
    double level(int axis, double[] point) {
        int first = (axis + 1) % grid.length;
        int second = (axis + 2) % grid.length;
        ToDoubleFunction<double[]> potential = x -> BoxCore.at(ScalarModel.potential(problem), x);
        return lowest(
                first,
                point,
                grid.length == 2
                        ? potential
                        : x -> lowest(second, x, potential) * BoxCore.at(ScalarModel.mass(problem), x));
    }

    /** The lowest eigenvalue on the line along an axis through a point. An infinite end is left free. */
    private double lowest(int axis, double[] point, ToDoubleFunction<double[]> potential) {
        double[] points = grid[axis];
        int last = points.length - 1;
        Interval extent = problem.box().get(axis);
        double start = Double.isFinite(extent.start()) ? extent.start() : points[0];
        double end = Double.isFinite(extent.end()) ? extent.end() : points[last];
        double[] loads = new double[points.length];
        double[] masses = new double[points.length];
        double[] resistances = new double[points.length + 1];
        for (int i = 0; i <= last; i++) {
            double[] x = point.clone();
            x[axis] = points[i];
            double before = i == 0 ? points[i] - start : (points[i] - points[i - 1]) / 2;
            double after = i == last ? end - points[i] : (points[i + 1] - points[i]) / 2;
            double diffusion = BoxCore.at(ScalarModel.stiffness(problem), x);
            double density = BoxCore.at(ScalarModel.mass(problem), x);
            double height = potential.applyAsDouble(x);
            boolean usable = LiouvilleSamples.isUsable(diffusion, height, density);
            loads[i] = (before + after) * (usable ? Math.min(WALL, height) : WALL);
            masses[i] = (before + after) * (usable ? density : 1);
            resistances[i] += usable ? before / diffusion : 0;
            resistances[i + 1] += usable ? after / diffusion : 0;
        }
        double lower = Double.isFinite(extent.start()) ? spring(Face.lower(axis), resistances[0]) : 0;
        double upper = Double.isFinite(extent.end()) ? spring(Face.upper(axis), resistances[last + 1]) : 0;
        // The flux over the value, carried from the lower end. An energy is too high once the solution changes sign.
        return Bisection.least(energy -> {
            double ratio = lower;
            for (int i = 0; i <= last + 1; i++) {
                double growth = 1 + ratio * resistances[i];
                if (!(growth > 0)) {
                    return energy > -WALL;
                }
                ratio = ratio / growth + (i <= last ? loads[i] - energy * masses[i] : upper);
            }
            return ratio <= 0;
        });
    }

    /** A Robin end that binds a mode thinner than the grid is weakened to what the grid can bear. */
    private double spring(Face face, double resistance) {
        Boundary condition = problem.boundary(face);
        return condition.kind() == Boundary.Kind.DIRICHLET ? WALL : Math.max(condition.beta(), -0.5 / resistance);
    }

    /** The problem on the slice across an axis at a position, which has one dimension less. */
    Problem at(int axis, double position) {
        List<Interval> box = new ArrayList<>(problem.box());
        box.remove(axis);
        List<Boundary> conditions = Boxes.conditions(problem);
        conditions.subList(2 * axis, 2 * axis + 2).clear();
        return Boxes.posed(
                Problem.on(box.toArray(new Interval[0])),
                problem,
                conditions,
                whole -> whole.isConstant()
                        ? whole
                        : Coefficient.of((u, v, w) -> axis == 0
                                        ? whole.at(position, u, v)
                                        : axis == 1 ? whole.at(u, position, v) : whole.at(u, v, position))
                                .named(whole.toString()));
    }
}
