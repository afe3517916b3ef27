package iga.engine.domain;

import iga.api.problem.Coefficient;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.engine.algebra.Tensors;
import iga.engine.coefficient.Role;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The operator's coefficients on a tensor grid, pulled back to the parametric box. With J the map's Jacobian matrix:
 *
 * <pre>
 * K(u, v) = integral of grad u . G grad v + potential |det J| u v,   G = diffusion |det J| inv(J) inv(J)'
 * M(u, v) = integral of density |det J| u v
 * </pre>
 *
 * Points are numbered with the first axis running fastest. A sample serves one thread.
 */
public final class Pullback {
    private final Problem problem;
    private final double[][] grid;
    private final int size;
    private final @Nullable Jacobians jacobians;
    private double @Nullable [][] positions;
    private double @Nullable [] diffusion;

    public Pullback(Problem problem, double[][] grid) {
        this.problem = problem;
        this.grid = grid;
        int count = 1;
        for (double[] axis : grid) {
            count *= axis.length;
        }
        size = count;
        Geometry geometry = problem.geometry().orElse(null);
        jacobians = geometry == null ? null : new Jacobians(geometry, grid);
    }

    public int size() {
        return size;
    }

    /** Refuses a map whose determinant does not have the given sign at every point. */
    public void requireOrientation(double sign) {
        if (jacobians != null) {
            jacobians.requireOrientation(sign, 0);
        }
    }

    public double[] potential() {
        return timesVolume(values(Role.POTENTIAL, problem.potential()));
    }

    public double[] density() {
        return timesVolume(values(Role.DENSITY, problem.density()));
    }

    /** The diffusion itself, not pulled back. */
    public double[] diffusion() {
        return values(Role.DIFFUSION, problem.diffusion());
    }

    /** An entry of G. */
    public double[] metric(int a, int b) {
        if (diffusion == null) {
            diffusion = diffusion();
            if (jacobians != null) {
                divideBySize(diffusion, jacobians.determinant());
            }
        }
        if (jacobians == null) {
            return a == b ? diffusion.clone() : new double[size];
        }
        double[] entry = jacobians.normalProduct(a, b);
        Tensors.multiply(diffusion, entry, entry, size);
        return entry;
    }

    /** The physical area of a unit of parametric area across an axis; in 2D, the length. */
    public double[] surface(int axis) {
        if (jacobians == null) {
            return filled(1);
        }
        double[] area = jacobians.normalProduct(axis, axis);
        for (int n = 0; n < size; n++) {
            area[n] = Math.sqrt(area[n]);
        }
        return area;
    }

    private static void divideBySize(double[] values, double[] divisors) {
        for (int n = 0; n < values.length; n++) {
            values[n] /= Math.abs(divisors[n]);
        }
    }

    private double[] timesVolume(double[] values) {
        if (jacobians != null) {
            double[] determinant = jacobians.determinant();
            for (int n = 0; n < size; n++) {
                values[n] *= Math.abs(determinant[n]);
            }
        }
        return values;
    }

    private double[] filled(double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    private double[] values(Role role, Coefficient coefficient) {
        if (coefficient.isConstant()) {
            return filled(coefficient.constantPart());
        }
        double[][] x = positions();
        double[] values = new double[size];
        for (int n = 0; n < size; n++) {
            values[n] = coefficient.at(x[0][n], x[1][n], x.length > 2 ? x[2][n] : 0);
            if (!role.allows(values[n])) {
                throw role.refusal(coefficient.toString(), values[n], describe(x, n));
            }
        }
        return values;
    }

    private double[][] positions() {
        if (positions == null) {
            Geometry geometry = problem.geometry().orElse(null);
            positions = geometry == null ? coordinates(grid, size) : geometry.positions(grid);
        }
        return positions;
    }

    /** Entry [axis][n] is a coordinate of point n of a grid. */
    public static double[][] coordinates(double[][] grid, int size) {
        double[][] coordinates = Tensors.zeros(grid.length, size);
        for (int axis = 0, stride = 1; axis < grid.length; stride *= grid[axis++].length) {
            int filled = stride * grid[axis].length;
            for (int q = 0; q < grid[axis].length; q++) {
                Arrays.fill(coordinates[axis], q * stride, (q + 1) * stride, grid[axis][q]);
            }
            for (; filled < size; filled *= 2) {
                System.arraycopy(coordinates[axis], 0, coordinates[axis], filled, Math.min(filled, size - filled));
            }
        }
        return coordinates;
    }

    /** A point in a user's terms, such as "x = 1.0, y = 0.5". */
    public static String describe(double[][] positions, int n) {
        StringJoiner point = new StringJoiner(", ");
        for (int i = 0; i < positions.length; i++) {
            point.add("xyz".charAt(i) + " = " + positions[i][n]);
        }
        return point.toString();
    }
}
