package iga.engine.geometry;

import iga.api.problem.Coefficient;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.engine.coefficient.Role;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A patch at the points of a tensor grid in its parametric box: what integrals over the domain become there, and the
 * coefficients. With J the map's Jacobian matrix, dx becomes |det J|, and grad u . grad v dx becomes a product of
 * derivatives by the parameters with the matrix |det J| inv(J) inv(J)'.
 *
 * <p>Points are numbered with the first axis running fastest. Each array returned is new. One instance serves one thread.
 */
public final class Pullback {
    private final Function<Role, Coefficient> coefficients;
    private final @Nullable Geometry geometry;
    private final double[][] grid;
    private final int size;
    private final @Nullable Jacobians jacobians;
    private final Map<Role, double[]> sampled = new EnumMap<>(Role.class);
    private double @Nullable [][] positions;

    /** By the orders of a derivative by the parameters. */
    private final Map<List<Integer>, double[][]> hessians = new HashMap<>();

    public Pullback(Problem problem, double[][] grid) {
        this(role -> role.in(problem), problem.geometry().orElse(null), grid);
    }

    /** Without a geometry, the box is the domain. */
    public Pullback(Function<Role, Coefficient> coefficients, @Nullable Geometry geometry, double[][] grid) {
        this.coefficients = coefficients;
        this.geometry = geometry;
        this.grid = grid;
        int count = 1;
        for (double[] axis : grid) {
            count *= axis.length;
        }
        size = count;
        jacobians = geometry == null ? null : new Jacobians(geometry, grid);
    }

    /** The same patch on the same grid, but for a single other point on one axis. */
    public Pullback moved(int axis, double position) {
        double[][] other = grid.clone();
        other[axis] = new double[] {position};
        return new Pullback(coefficients, geometry, other);
    }

    /** The points of each axis. Do not change the arrays. */
    public double[][] grid() {
        return grid;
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

    /** The physical volume of a unit of parametric volume, |det J|. */
    public double[] volume() {
        if (jacobians == null) {
            return filled(1);
        }
        double[] volume = jacobians.determinant().clone();
        for (int n = 0; n < size; n++) {
            volume[n] = Math.abs(volume[n]);
        }
        return volume;
    }

    /** An entry of |det J| inv(J) inv(J)'. */
    public double[] metric(int a, int b) {
        if (jacobians == null) {
            return filled(a == b ? 1 : 0);
        }
        double[] entry = jacobians.normalProduct(a, b);
        double[] determinant = jacobians.determinant();
        for (int n = 0; n < size; n++) {
            entry[n] /= Math.abs(determinant[n]);
        }
        return entry;
    }

    /**
     * The share of one derivative by the parameters in u_xx, u_yy and u_xy, in 1D or 2D. Do not change the arrays.
     *
     * @param orders the derivative's orders along the two axes, which add up to 1 or 2
     */
    public double[][] hessian(int[] orders) {
        return hessians.computeIfAbsent(List.of(orders[0], orders[1]), key -> {
            if (jacobians != null) {
                return jacobians.hessian(orders);
            }
            return new double[][] {
                filled(orders[0] == 2 ? 1 : 0), filled(orders[1] == 2 ? 1 : 0), filled(orders[0] * orders[1])
            };
        });
    }

    /** The share of one derivative by the parameters, of order 1 or 2, in u_x and u_y on a flat mapped patch. */
    public double[][] gradient(int[] orders) {
        boolean first = orders[0] + orders[1] == 1;
        return Objects.requireNonNull(jacobians)
                .gradient(new double[][] {filled(first ? orders[0] : 0), filled(first ? orders[1] : 0)});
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

    /** Multiplies values at the points by a coefficient, in place, and returns them. */
    public double[] times(Role role, double[] values) {
        Coefficient coefficient = coefficients.apply(role);
        if (coefficient.isConstant()) {
            Tensors.scale(coefficient.constantPart(), values);
        } else {
            Tensors.multiply(sampled.computeIfAbsent(role, key -> sample(key, coefficient)), values, values, size);
        }
        return values;
    }

    private double[] filled(double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    private double[] sample(Role role, Coefficient coefficient) {
        double[] values = unchecked(coefficient);
        for (int n = 0; n < size; n++) {
            if (!role.allows(values[n])) {
                throw role.refusal(coefficient.toString(), values[n], describe(positions(), n));
            }
        }
        return values;
    }

    /** The values of any function of the position at the points, finite or not. */
    public double[] unchecked(Coefficient coefficient) {
        double[][] x = positions();
        double[] values = new double[size];
        for (int n = 0; n < size; n++) {
            values[n] = coefficient.at(x[0][n], x.length > 1 ? x[1][n] : 0, x.length > 2 ? x[2][n] : 0);
        }
        return values;
    }

    /** Entry [i][n] is a physical coordinate of point n. Do not change the arrays. */
    public double[][] positions() {
        if (positions == null) {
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

    /** One of some points in a user's terms, such as "x = 1.0, y = 0.5". */
    public static String describe(double[][] positions, int n) {
        return describe(Arrays.stream(positions)
                .mapToDouble(coordinate -> coordinate[n])
                .toArray());
    }

    public static String describe(double[] position) {
        StringJoiner point = new StringJoiner(", ");
        for (int i = 0; i < position.length; i++) {
            point.add("xyz".charAt(i) + " = " + position[i]);
        }
        return point.toString();
    }
}
