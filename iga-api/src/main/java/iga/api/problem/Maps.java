package iga.api.problem;

import static java.util.Objects.requireNonNull;

import iga.api.spi.Mesh;
import java.util.Arrays;

/** What can be learnt of a geometry by evaluating it: where it closes on itself, and whether its answers agree. */
final class Maps {
    /** Points this close, relative to the patch's extent along an axis, are one. Files may hold only seven digits. */
    private static final double COINCIDENT = 1e-6;

    /** Where in a span the Jacobian is tried. Each axis starts at another, so that no symmetry hides a fault. */
    private static final double[] PLACES = {0.23, 0.58, 0.87};

    /** The step of the differences, as a share of the span, and the share by which they may then be off. */
    private static final double STEP = 1e-5;

    private static final double SLACK = 1e-4;

    /** A face this small beside the patch is a point. A pinhole is larger, and holds a plate as a point does not. */
    private static final double POINT = 1e-12;

    /** Differences of order 7 on such steps balance truncation and rounding, even where one span is a whole circle. */
    private static final int STENCIL = 8;

    private static final int STEPS_PER_SPAN = 256;

    private Maps() {}

    /** Whether a face of a patch with two parameters is a single point. */
    static boolean isPoint(Geometry geometry, Face face) {
        double whole = extent(geometry.positions(samples(geometry)));
        return extent(geometry.positions(samples(geometry, face))) <= POINT * whole;
    }

    /** A grid on one face. */
    static double[][] samples(Geometry geometry, Face face) {
        double[][] grid = samples(geometry);
        double[] across = grid[face.axis()];
        grid[face.axis()] = new double[] {across[face == Face.lower(face.axis()) ? 0 : across.length - 1]};
        return grid;
    }

    private static double extent(double[][] positions) {
        double extent = 0;
        for (double[] coordinate : positions) {
            for (double value : coordinate) {
                extent = Math.max(extent, Math.abs(value - coordinate[0]));
            }
        }
        return extent;
    }

    /** A grid on the whole patch, faces included. */
    static double[][] samples(Geometry geometry) {
        double[][] grid = new double[geometry.dimension()][];
        for (int other = 0; other < grid.length; other++) {
            Mesh spans = geometry.spans(other);
            Mesh samples = Mesh.uniform(spans.point(0), spans.point(spans.elements()), 11);
            grid[other] = new double[samples.elements() + 1];
            Arrays.setAll(grid[other], samples::point);
        }
        return grid;
    }

    /** Whether the two faces of an axis have the same image. */
    static boolean closesAlong(Geometry geometry, int axis) {
        double[][] grid = samples(geometry);
        double[] along = grid[axis];
        grid[axis] = new double[] {along[0]};
        double[][] face = geometry.positions(grid);
        double distance = 0;
        double extent = 0;
        for (double parameter : along) {
            grid[axis][0] = parameter;
            double[][] section = geometry.positions(grid);
            distance = 0;
            for (int i = 0; i < face.length; i++) {
                for (int n = 0; n < face[i].length; n++) {
                    distance = Math.max(distance, Math.abs(section[i][n] - face[i][n]));
                }
            }
            extent = Math.max(extent, distance);
        }
        return distance < COINCIDENT * extent;
    }

    /** A column of the Jacobian, differentiated along an axis through the polynomial on nearby points of each span. */
    static double[][] differenced(Geometry geometry, int column, int axis, double[][] grid) {
        Mesh spans = geometry.spans(axis);
        double[][] sums = new double[geometry.physicalDimension()][Grids.size(grid, geometry.dimension())];
        int stride = 1;
        for (int before = 0; before < axis; before++) {
            stride *= grid[before].length;
        }
        for (int node = 0; node < STENCIL; node++) {
            double[][] moved = grid.clone();
            moved[axis] = new double[grid[axis].length];
            double[] weights = new double[grid[axis].length];
            for (int q = 0; q < weights.length; q++) {
                int span = spans.elementAt(grid[axis][q]);
                double step = spans.width(span) / STEPS_PER_SPAN;
                double place = (grid[axis][q] - spans.point(span)) / step;
                double start = Math.max(0.01, Math.min(STEPS_PER_SPAN - STENCIL + 0.99, place - (STENCIL - 1) / 2.0));
                moved[axis][q] = spans.point(span) + (start + node) * step;
                weights[q] = lagrangeSlope(node, place - start) / step;
            }
            double[][][] jacobians = geometry.jacobians(moved);
            for (int i = 0; i < sums.length; i++) {
                for (int n = 0; n < sums[i].length; n++) {
                    sums[i][n] += weights[n / stride % weights.length] * jacobians[i][column][n];
                }
            }
        }
        return sums;
    }

    /** The slope at t of the polynomial that is 1 at one of the stencil's nodes 0, 1, 2, ... and 0 at the others. */
    private static double lagrangeSlope(int node, double t) {
        double value = 1;
        double slope = 0;
        for (int other = 0; other < STENCIL; other++) {
            if (other != node) {
                slope = (slope * (t - other) + value) / (node - other);
                value *= (t - other) / (node - other);
            }
        }
        return slope;
    }

    /** Refuses a user's geometry whose Jacobian or seams do not follow from its positions. */
    static void requireConsistent(Geometry geometry) {
        int dimension = geometry.dimension();
        if (dimension < 2 || dimension > 3) {
            throw new IllegalArgumentException("a geometry's dimension must be 2 or 3, got " + dimension);
        }
        int coordinates = geometry.physicalDimension();
        if (coordinates < dimension || coordinates > 3) {
            throw new IllegalArgumentException(
                    "a " + dimension + "D geometry cannot have a physical dimension of " + coordinates);
        }
        for (int trial = 0; trial < PLACES.length; trial++) {
            double[] point = new double[dimension];
            double[] steps = new double[dimension];
            for (int axis = 0; axis < dimension; axis++) {
                Mesh spans = requireNonNull(geometry.spans(axis), "a geometry's spans");
                double place = PLACES[(trial + axis) % PLACES.length];
                int span = (int) (place * spans.elements());
                point[axis] = spans.point(span) + place * spans.width(span);
                steps[axis] = STEP * spans.width(span);
            }
            requireShapes(geometry.position(point), geometry.jacobian(point), dimension, coordinates);
            for (int axis = 0; axis < dimension; axis++) {
                requireDerivative(geometry, point, axis, steps[axis]);
            }
        }
        for (int axis = 0; axis < dimension; axis++) {
            boolean closes = closesAlong(geometry, axis);
            if (closes != geometry.spans(axis).isPeriodic()) {
                throw new IllegalArgumentException("faces " + Face.lower(axis) + " and " + Face.upper(axis)
                        + " of the geometry "
                        + (closes ? "meet, so its spans must" : "do not meet, so its spans must not")
                        + " be periodic on that axis");
            }
        }
    }

    private static void requireShapes(double[] position, double[][] jacobian, int dimension, int coordinates) {
        boolean fits = requireNonNull(position, "a geometry's position").length == coordinates
                && requireNonNull(jacobian, "a geometry's Jacobian").length == coordinates;
        for (int i = 0; i < coordinates && fits; i++) {
            fits = jacobian[i].length == dimension;
        }
        if (!fits) {
            throw new IllegalArgumentException("a " + dimension + "D geometry must give " + coordinates
                    + " coordinates and a Jacobian of " + coordinates + " by " + dimension + ", got "
                    + Arrays.toString(position) + " and "
                    + Arrays.deepToString(jacobian));
        }
    }

    private static void requireDerivative(Geometry geometry, double[] point, int axis, double step) {
        double[][] grid = Grids.of(point);
        double[][][] stated = geometry.jacobians(grid);
        grid[axis] = new double[] {point[axis] - step, point[axis] + step};
        double[][] ends = geometry.positions(grid);
        double[] measured = new double[ends.length];
        double slack = 0;
        for (int i = 0; i < ends.length; i++) {
            measured[i] = (ends[i][1] - ends[i][0]) / (grid[axis][1] - grid[axis][0]);
            slack += SLACK * Math.abs(measured[i]) + 8 * Math.ulp(ends[i][0]) / step;
        }
        for (int i = 0; i < ends.length; i++) {
            if (!(Math.abs(stated[i][axis][0] - measured[i]) <= slack)) {
                throw new IllegalArgumentException("entry [" + i + "][" + axis + "] of the geometry's Jacobian at "
                        + Arrays.toString(point) + " is " + stated[i][axis][0] + ", but coordinate " + i
                        + " of its position changes with parameter " + axis + " at a rate of " + measured[i]);
            }
        }
    }
}
