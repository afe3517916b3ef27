package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.spi.Mesh;
import iga.engine.unbounded.BoxCore.Basin;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The finite box that stands for an infinite one. An axis that is long beside the well has the parameter t of
 * x = centre + size sinh t, in which equal elements suit both the well and a slow decay.
 */
final class CutBox implements Geometry {
    /** An axis is stretched if it runs for more than so many widths of the well. */
    private static final double LONG = 16;

    /** The size in the stretch, in such widths. */
    private static final double SIZE = 2;

    /** Another well gets an element of its own, which reaches so many of its widths to either side. */
    private static final double AROUND = 2;

    /** In 2D and in 3D, a rough mesh has so many elements for each unit of t. */
    private static final double[] ELEMENTS_PER_UNIT = {2, 1};

    private final BoxCore core;
    private final List<Interval> extents;

    /** 0 for an axis that is not stretched. */
    private final double[] sizes;

    /** Only an axis along which the potential levels off may be stretched: in a bowl, waves are as short far out. */
    CutBox(BoxCore core, List<Interval> extents, IntPredicate levelsOff) {
        this.core = core;
        this.extents = List.copyOf(extents);
        sizes = new double[extents.size()];
        for (int axis = 0; axis < sizes.length; axis++) {
            double width = core.centre().widths()[axis];
            sizes[axis] = levelsOff.test(axis) && extents.get(axis).length() > 2 * LONG * width ? SIZE * width : 0;
        }
    }

    /** So many equal elements give a rough idea of the well. */
    double leastElements(int axis) {
        double length = spans(axis).width(0);
        return sizes[axis] > 0
                ? ELEMENTS_PER_UNIT[sizes.length - 2] * length
                : core.isInfinite(axis) ? Math.min(LONG, length / core.centre().widths()[axis]) / SIZE : 0;
    }

    private double toX(int axis, double t) {
        if (sizes[axis] == 0) {
            return t;
        }
        // Measured from the origin of the stretch, a finite end is met exactly and the distance from it keeps its
        // digits.
        return origin(axis) + sizes[axis] * Math.sinh(t);
    }

    private double toT(int axis, double x) {
        if (sizes[axis] == 0) {
            return x;
        }
        double ratio = (x - origin(axis)) / sizes[axis];
        double size = Math.abs(ratio);
        return Math.copySign(Math.log1p(size + size * size / (1 + Math.hypot(1, size))), ratio) + 0.0;
    }

    /** The centre, or a finite end that lies within the size of it. */
    private double origin(int axis) {
        double centre = core.centre().position()[axis];
        Interval whole = core.problem.box().get(axis);
        return centre - whole.start() < sizes[axis]
                ? whole.start()
                : whole.end() - centre < sizes[axis] ? whole.end() : centre;
    }

    private double speed(int axis, double t) {
        return sizes[axis] == 0 ? 1 : sizes[axis] * Math.cosh(t);
    }

    /** A problem on this box, with one condition on every face that was at infinity. */
    Problem holding(Problem whole, Boundary atCuts) {
        List<Boundary> conditions = Boxes.conditions(whole);
        for (int axis = 0; axis < sizes.length; axis++) {
            double[] ends = {
                whole.box().get(axis).start(), whole.box().get(axis).end()
            };
            for (int side = 0; side < 2; side++) {
                conditions.set(2 * axis + side, Double.isFinite(ends[side]) ? conditions.get(2 * axis + side) : atCuts);
            }
        }
        return Arrays.stream(sizes).allMatch(size -> size == 0)
                ? Boxes.moved(whole, extents, conditions)
                : Boxes.posed(Problem.on(this), whole, conditions, coefficient -> coefficient);
    }

    /** A method with its breaks in the parameters, and with more around each narrow well, lest the mesh miss one. */
    Method adapted(Method method) {
        Method adapted = method;
        for (int axis = 0; axis < sizes.length; axis++) {
            int along = axis;
            List<Double> breaks = new ArrayList<>(method.breaks(axis));
            for (Basin basin : core.basins) {
                double half = AROUND * basin.widths()[axis];
                double position = basin.position()[axis];
                boolean inside = IntStream.range(0, sizes.length)
                        .allMatch(other -> BoxCore.holds(extents.get(other), basin.position()[other]));
                if (inside
                        && isNarrow(basin, axis)
                        && breaks.stream().noneMatch(x -> Math.abs(x - position) < 2 * half)) {
                    breaks.addAll(List.of(position - half, position + half));
                }
            }
            adapted = adapted.withBreaks(
                    axis,
                    breaks.stream()
                            .filter(x -> BoxCore.holds(extents.get(along), x))
                            .mapToDouble(x -> toT(along, x))
                            .toArray());
        }
        return adapted;
    }

    /** Whether a well is narrow for its distance from the centre, or from any other well if the axis is not stretched. */
    private boolean isNarrow(Basin basin, int axis) {
        return (sizes[axis] > 0 ? List.of(core.centre()) : core.basins)
                .stream()
                        .filter(other -> BoxCore.holds(extents.get(axis), other.position()[axis]))
                        .anyMatch(other -> Math.abs(basin.position()[axis] - other.position()[axis])
                                > LONG * basin.widths()[axis]);
    }

    /** The meshes of a solve on this box, with their points in x. */
    Mesh[] inX(List<Mesh> meshes) {
        Mesh[] result = meshes.toArray(new Mesh[0]);
        for (int axis = 0; axis < sizes.length; axis++) {
            if (sizes[axis] > 0) {
                Mesh mesh = result[axis];
                int along = axis;
                double[] points = new double[mesh.elements() + 1];
                int[] continuities = new int[points.length];
                int[] ones = new int[mesh.elements()];
                Arrays.setAll(points, point -> toX(along, mesh.point(point)));
                points[0] = extents.get(axis).start();
                points[mesh.elements()] = extents.get(axis).end();
                Arrays.setAll(continuities, mesh::continuity);
                Arrays.fill(ones, 1);
                result[axis] = Mesh.ofSegments(points, ones, continuities);
            }
        }
        return result;
    }

    /** A mode on this box as a function of position on the whole one. It is zero past the cuts. */
    Eigenfunction onWhole(Eigenfunction mode) {
        List<DoubleFunction<MappedPoint>> axes = new ArrayList<>();
        for (int axis = 0; axis < sizes.length; axis++) {
            int along = axis;
            Interval extent = extents.get(axis);
            axes.add(x -> {
                MappedPoint.requireOn(core.problem.box().get(along), x);
                double nearest = Math.max(extent.start(), Math.min(extent.end(), x));
                double kept = nearest == x ? 1 : 0;
                return new MappedPoint(toT(along, nearest), kept, kept, 0);
            });
        }
        return new CutEigenfunction(mode, axes);
    }

    @Override
    public int dimension() {
        return sizes.length;
    }

    @Override
    public Mesh spans(int axis) {
        return Mesh.of(
                toT(axis, extents.get(axis).start()),
                toT(axis, extents.get(axis).end()));
    }

    @Override
    public double[] position(double... parameters) {
        double[] position = new double[sizes.length];
        Arrays.setAll(position, axis -> toX(axis, parameters[axis]));
        return position;
    }

    @Override
    public double[][] jacobian(double... parameters) {
        double[][] jacobian = new double[sizes.length][sizes.length];
        for (int axis = 0; axis < sizes.length; axis++) {
            jacobian[axis][axis] = speed(axis, parameters[axis]);
        }
        return jacobian;
    }

    @Override
    public double[][] positions(double[]... grid) {
        double[][] positions = new double[sizes.length][];
        Arrays.setAll(positions, axis -> spread(grid, axis, t -> toX(axis, t)));
        return positions;
    }

    @Override
    public double[][][] jacobians(double[]... grid) {
        double[][][] jacobians = new double[sizes.length][][];
        for (int axis = 0; axis < sizes.length; axis++) {
            int along = axis;
            double[] speeds = spread(grid, axis, t -> speed(along, t));
            jacobians[axis] = new double[sizes.length][];
            Arrays.setAll(jacobians[axis], other -> other == along ? speeds : new double[speeds.length]);
        }
        return jacobians;
    }

    /** A function of one parameter at every point of a grid. */
    private static double[] spread(double[][] grid, int axis, DoubleUnaryOperator function) {
        double[] values = {1};
        for (int other = 0; other < grid.length; other++) {
            values = Tensors.outer(
                    values,
                    Arrays.stream(grid[other])
                            .map(other == axis ? function : t -> 1)
                            .toArray());
        }
        return values;
    }
}
