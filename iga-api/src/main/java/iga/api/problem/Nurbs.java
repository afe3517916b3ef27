package iga.api.problem;

import iga.api.spi.Mesh;
import iga.engine.geometry.build.ControlNet;
import iga.engine.geometry.build.Extrusion;
import iga.engine.geometry.build.Polygon;
import iga.engine.geometry.build.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A NURBS patch: the quotient of two tensor-product splines, which are summed one direction at a time. */
final class Nurbs implements Geometry, Extrusion, Tile {
    /** Heights that differ by less than this share of a patch's size are equal. A tilt costs the square of it. */
    private static final double LEVEL = 1e-7;

    private final List<Knots> axes;
    private final int dimension;
    private final int coordinates;

    /** The first control point. The others are held relative to it, so that a distant patch keeps its digits. */
    private final double[] origin;

    /** For each coordinate the control points times their weights, and last the weights. */
    private final double[][] net;

    private final List<Mesh> spans = new ArrayList<>();
    private final boolean[] extruded;

    private final @Nullable Polygon polygon;

    Nurbs(List<Knots> axes, double[][] points, double[] weights) {
        this(axes, points, weights, null);
    }

    /** A patch that may have been cut from a polygon. */
    Nurbs(List<Knots> axes, double[][] points, double[] weights, @Nullable Polygon polygon) {
        this.polygon = polygon;
        this.axes = List.copyOf(axes);
        dimension = axes.size();
        requireShape(points, weights);
        coordinates = points[0].length == 3 ? 3 : dimension;
        for (int n = 0; n < points.length; n++) {
            requirePoint(n, points[n], weights[n]);
        }
        ControlNet control = new ControlNet(points, weights);
        control.closeCollapsedFaces(
                this.axes.stream().mapToInt(Knots::functions).toArray());
        origin = control.point(0);
        net = new double[coordinates + 1][points.length];
        for (int n = 0; n < points.length; n++) {
            for (int i = 0; i < coordinates; i++) {
                net[i][n] = (control.point(n)[i] - origin[i]) * control.weight(n);
            }
            net[coordinates][n] = control.weight(n);
        }
        extruded = new boolean[dimension];
        for (int axis = 0, stride = 1;
                axis < dimension;
                stride *= axes.get(axis++).functions()) {
            spans.add(axes.get(axis).spans());
            extruded[axis] = control.isExtruded(stride, axes.get(axis).evenShares());
        }
        for (int axis = 0; axis < dimension; axis++) {
            // Between two control points the map runs straight, and cannot come back.
            boolean closes = axes.get(axis).functions() > 2 && Maps.closesAlong(this, axis);
            spans.set(axis, closes ? spans.get(axis).periodic() : spans.get(axis));
        }
    }

    /** The first two coordinates of a surface. */
    private Nurbs(Nurbs surface) {
        axes = surface.axes;
        dimension = 2;
        coordinates = 2;
        origin = Arrays.copyOf(surface.origin, 2);
        net = new double[][] {surface.net[0], surface.net[1], surface.net[3]};
        spans.addAll(surface.spans);
        extruded = surface.extruded;
        polygon = null;
    }

    Nurbs withoutZ() {
        return new Nurbs(this);
    }

    /** Whether this is a surface whose control points all have the z of another surface's first. */
    boolean isLevelWith(Nurbs other) {
        if (coordinates == dimension) {
            return false;
        }
        double size = 0;
        double height = 0;
        for (int n = 0; n < net[0].length; n++) {
            size = Math.max(size, Math.hypot(net[0][n], net[1][n]) / net[3][n]);
            height = Math.max(height, Math.abs(net[2][n] / net[3][n] + (origin[2] - other.origin[2])));
        }
        return height <= LEVEL * size;
    }

    private void requireShape(double[][] points, double[] weights) {
        if (dimension < 2 || dimension > 3) {
            throw new IllegalArgumentException("a patch must have 2 or 3 directions, got " + dimension);
        }
        double count = 1;
        for (Knots knots : axes) {
            count *= knots.functions();
        }
        if (points.length != count || weights.length != count) {
            throw new IllegalArgumentException("these knots need " + (long) count
                    + " control points and as many weights, got " + points.length + " and " + weights.length);
        }
    }

    private void requirePoint(int number, double[] point, double weight) {
        if (point.length != coordinates) {
            throw new IllegalArgumentException("control point " + (number + 1) + " must have " + coordinates
                    + " coordinates in this patch of " + dimension + " directions, got " + point.length);
        }
        if (!(weight > 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException(
                    "weight " + (number + 1) + " must be positive and finite, got " + weight);
        }
        for (double coordinate : point) {
            if (!Double.isFinite(coordinate)) {
                throw new IllegalArgumentException(
                        "control point " + (number + 1) + " must be finite, got " + coordinate);
            }
        }
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public int physicalDimension() {
        return coordinates;
    }

    @Override
    public boolean isExtrudedAlong(int axis) {
        return extruded[axis];
    }

    @Override
    public boolean isBilinear() {
        double[] weights = net[coordinates];
        return coordinates == 2
                && weights.length == 4
                && weights[1] == weights[0]
                && weights[2] == weights[0]
                && weights[3] == weights[0];
    }

    @Override
    public Optional<Polygon> polygon() {
        return Optional.ofNullable(polygon);
    }

    @Override
    public Mesh spans(int axis) {
        return spans.get(axis);
    }

    @Override
    public double[] position(double... parameters) {
        return firsts(positions(Grids.of(parameters)));
    }

    @Override
    public double[][] jacobian(double... parameters) {
        double[][][] jacobians = jacobians(Grids.of(parameters));
        double[][] jacobian = new double[coordinates][];
        for (int i = 0; i < coordinates; i++) {
            jacobian[i] = firsts(jacobians[i]);
        }
        return jacobian;
    }

    private static double[] firsts(double[][] rows) {
        double[] firsts = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            firsts[i] = rows[i][0];
        }
        return firsts;
    }

    @Override
    public double[][] positions(double[]... grid) {
        Basis[] bases = bases(grid);
        double[] weight = spline(coordinates, bases);
        double[][] positions = new double[coordinates][];
        for (int i = 0; i < coordinates; i++) {
            positions[i] = spline(i, bases);
            divide(positions[i], weight, origin[i]);
        }
        return positions;
    }

    @Override
    public double[][][] jacobians(double[]... grid) {
        Basis[] bases = bases(grid);
        double[] weight = spline(coordinates, bases);
        double[][] weightSlopes = new double[dimension][];
        for (int j = 0; j < dimension; j++) {
            weightSlopes[j] = spline(coordinates, bases, j);
        }
        double[][][] jacobians = new double[coordinates][dimension][];
        for (int i = 0; i < coordinates; i++) {
            double[] coordinate = spline(i, bases);
            divide(coordinate, weight, 0);
            for (int j = 0; j < dimension; j++) {
                jacobians[i][j] = spline(i, bases, j);
                applyQuotientRule(jacobians[i][j], coordinate, weightSlopes[j], weight);
            }
        }
        return jacobians;
    }

    /** With F = A / w, differentiating F w = A twice gives F_ab w = A_ab - F_a w_b - F_b w_a - F w_ab. */
    @Override
    public double[][] secondDerivatives(int first, int second, double[]... grid) {
        Basis[] bases = bases(grid);
        double[] weight = spline(coordinates, bases);
        double[] weightByFirst = spline(coordinates, bases, first);
        double[] weightBySecond = spline(coordinates, bases, second);
        double[] weightByBoth = spline(coordinates, bases, first, second);
        double[][] result = new double[coordinates][];
        for (int i = 0; i < coordinates; i++) {
            double[] coordinate = spline(i, bases);
            double[] byFirst = spline(i, bases, first);
            double[] bySecond = spline(i, bases, second);
            divide(coordinate, weight, 0);
            applyQuotientRule(byFirst, coordinate, weightByFirst, weight);
            applyQuotientRule(bySecond, coordinate, weightBySecond, weight);
            result[i] = spline(i, bases, first, second);
            for (int n = 0; n < weight.length; n++) {
                result[i][n] -= byFirst[n] * weightBySecond[n] + bySecond[n] * weightByFirst[n];
            }
            applyQuotientRule(result[i], coordinate, weightByBoth, weight);
        }
        return result;
    }

    private static void divide(double[] values, double[] weight, double offset) {
        for (int n = 0; n < values.length; n++) {
            values[n] = values[n] / weight[n] + offset;
        }
    }

    private static void applyQuotientRule(double[] slope, double[] quotient, double[] weightSlope, double[] weight) {
        for (int n = 0; n < slope.length; n++) {
            slope[n] = (slope[n] - quotient[n] * weightSlope[n]) / weight[n];
        }
    }

    /** The B-splines of one direction at each point of a grid's axis. */
    private static final class Basis {
        final int functions;
        final int[] first;
        /** Indexed by the order of the derivative, the point and the function. */
        final double[][][] derivatives;

        Basis(Knots knots, double[] points) {
            functions = knots.functions();
            first = new int[points.length];
            derivatives = new double[3][points.length][knots.degree() + 1];
            for (int q = 0; q < points.length; q++) {
                first[q] = knots.evaluate(points[q], derivatives[0][q], derivatives[1][q], derivatives[2][q]);
            }
        }
    }

    private Basis[] bases(double[][] grid) {
        Grids.size(grid, dimension);
        Basis[] bases = new Basis[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            bases[axis] = new Basis(axes.get(axis), grid[axis]);
        }
        return bases;
    }

    /** One row of the net, summed on the grid, and differentiated along each of some axes. */
    private double[] spline(int row, Basis[] bases, int... differentiated) {
        int[] orders = new int[dimension];
        for (int axis : differentiated) {
            orders[axis]++;
        }
        double[] data = net[row];
        int inner = data.length;
        int outer = 1;
        for (int axis = dimension - 1; axis >= 0; axis--) {
            Basis basis = bases[axis];
            int points = basis.first.length;
            inner /= basis.functions;
            double[] summed = new double[Math.multiplyExact(outer * points, inner)];
            for (int o = 0; o < outer; o++) {
                if (inner == 1) {
                    sumAlongFirst(basis, basis.derivatives[orders[axis]], data, o, summed);
                } else {
                    sumAlong(basis, basis.derivatives[orders[axis]], data, o, inner, summed);
                }
            }
            data = summed;
            outer *= points;
        }
        return data;
    }

    /** The last step, which has as many results as the grid has points and so takes nearly all the time. */
    private static void sumAlongFirst(Basis basis, double[][] table, double[] data, int outer, double[] summed) {
        int target = outer * table.length;
        int line = outer * basis.functions;
        for (int q = 0; q < table.length; q++) {
            double[] weights = table[q];
            int source = line + basis.first[q];
            double sum = weights[0] * data[source] + weights[1] * data[source + 1];
            for (int k = 2; k < weights.length; k++) {
                sum += weights[k] * data[source + k];
            }
            summed[target + q] = sum;
        }
    }

    private static void sumAlong(Basis basis, double[][] table, double[] data, int outer, int inner, double[] summed) {
        int target = outer * table.length * inner;
        for (int q = 0; q < table.length; q++) {
            double[] weights = table[q];
            int source = (outer * basis.functions + basis.first[q]) * inner;
            for (int n = 0; n < inner; n++) {
                double sum = 0;
                for (int k = 0; k < weights.length; k++) {
                    sum += weights[k] * data[source + k * inner + n];
                }
                summed[target++] = sum;
            }
        }
    }
}
