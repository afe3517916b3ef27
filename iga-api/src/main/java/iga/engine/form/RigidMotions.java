package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.Support;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The deflections a + b x + c y, which bend nothing, as far as the supports of a beam or plate allow them. */
public final class RigidMotions {
    /** Points on each face at which its support is imposed. */
    private static final int POINTS = 23;

    /** A condition this near to those before it adds nothing: a straight edge may be given to only seven digits. */
    private static final double DEPENDENT = 1e-6;

    /** Orthonormal rows, each a condition on (a, b, c), with positions relative to the domain's extent. */
    private final List<double[]> conditions = new ArrayList<>();

    private final Problem problem;
    private final double[] origin;
    private final double[] extent;

    public RigidMotions(Problem problem) {
        this.problem = problem;
        double[][] grid = new double[problem.dimension()][];
        Arrays.setAll(grid, axis -> points(problem.box().get(axis)));
        double[][] positions = positions(grid);
        origin = new double[grid.length];
        extent = new double[grid.length];
        for (int i = 0; i < grid.length; i++) {
            origin[i] = Arrays.stream(positions[i]).min().orElseThrow();
            extent[i] = Arrays.stream(positions[i]).max().orElseThrow() - origin[i];
        }
        for (int axis = 0; axis < grid.length; axis++) {
            double[][] lower = grid.clone();
            double[][] upper = grid.clone();
            lower[axis] = new double[] {grid[axis][0]};
            upper[axis] = new double[] {grid[axis][POINTS - 1]};
            impose(Face.lower(axis), lower);
            impose(Face.upper(axis), upper);
            if (problem.boundary(Face.lower(axis)).kind() == Boundary.Kind.PERIODIC) {
                double[][] first = deflections(lower);
                double[][] second = deflections(upper);
                for (int n = 0; n < first.length; n++) {
                    Tensors.addScaled(-1, second[n], first[n]);
                    add(first[n]);
                }
            }
        }
    }

    private static double[] points(Interval interval) {
        Mesh mesh = Mesh.uniform(interval.start(), interval.end(), POINTS - 1);
        return IntStream.range(0, POINTS).mapToDouble(mesh::point).toArray();
    }

    private double[][] positions(double[][] grid) {
        int size = grid[0].length * (grid.length == 2 ? grid[1].length : 1);
        return problem.geometry().map(map -> map.positions(grid)).orElseGet(() -> Pullback.coordinates(grid, size));
    }

    /** The row (1, x, y) of each point. */
    private double[][] deflections(double[][] grid) {
        double[][] positions = positions(grid);
        double[][] rows = Tensors.zeros(positions[0].length, grid.length + 1);
        for (int n = 0; n < rows.length; n++) {
            rows[n][0] = 1;
            for (int i = 0; i < grid.length; i++) {
                rows[n][i + 1] = (positions[i][n] - origin[i]) / extent[i];
            }
        }
        return rows;
    }

    private void impose(Face face, double[][] grid) {
        Support support = Support.of(problem.boundary(face));
        double[][] rows = deflections(grid);
        for (int n = 0; n < rows.length; n++) {
            if (support.holdsDeflection()) {
                add(rows[n]);
            }
            if (support.holdsSlope()) {
                add(slope(face.axis(), grid, n));
            }
        }
    }

    /** The unit row for the slope along the normal at a point of a face; zeros where the face has no tangent. */
    private double[] slope(int axis, double[][] grid, int point) {
        double[] row = new double[grid.length + 1];
        if (problem.geometry().isEmpty()) {
            row[axis + 1] = 1;
            return row;
        }
        double[][] jacobian =
                problem.geometry().get().jacobian(grid[0][axis == 0 ? 0 : point], grid[1][axis == 1 ? 0 : point]);
        row[1] = jacobian[1][1 - axis] / extent[0];
        row[2] = -jacobian[0][1 - axis] / extent[1];
        Tensors.scale(1 / Math.max(Double.MIN_NORMAL, Math.hypot(row[1], row[2])), row);
        return row;
    }

    private void add(double[] condition) {
        double[] rest = condition.clone();
        for (double[] earlier : conditions) {
            Tensors.addScaled(-Tensors.dot(earlier, rest), earlier, rest);
        }
        double size = Math.sqrt(Tensors.dot(rest, rest));
        if (size > DEPENDENT && conditions.size() < rest.length) {
            Tensors.scale(1 / size, rest);
            conditions.add(rest);
        }
    }

    /** How many independent motions the supports allow. */
    public int count() {
        return problem.dimension() + 1 - conditions.size();
    }

    /** Whether they allow a constant deflection. */
    public boolean includeTranslation() {
        return conditions.stream().allMatch(condition -> condition[0] == 0);
    }
}
