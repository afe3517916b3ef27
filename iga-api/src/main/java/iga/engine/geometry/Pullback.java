package iga.engine.geometry;

import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.declaration.Expression;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A patch at the points of a tensor grid in its parametric box: what integrals over the domain become there, and the
 * coefficients. With J the map's Jacobian matrix, dx becomes |det J|, and grad u . grad v dx becomes a product of
 * derivatives by the parameters with the matrix |det J| inv(J) inv(J)'.
 *
 * <p>Points are numbered with the first axis running fastest. Each array returned is new. One instance serves one thread.
 */
public final class Pullback {
    private final Function<String, Coefficient> coefficients;
    private final @Nullable Geometry geometry;
    private final double[][] grid;
    private final int size;
    private final @Nullable Jacobians jacobians;
    private final WeightSamples weights;
    private final IdentityHashMap<Object, Object> cache = new IdentityHashMap<>();
    private final Map<Integer, double[][]> gradients = new HashMap<>();
    private double @Nullable [][] positions;

    /** By the orders of a derivative by the parameters. */
    private final Map<List<Integer>, double[][]> hessians = new HashMap<>();

    public Pullback(Problem problem, double[][] grid) {
        this(problem::coefficient, problem.geometry().orElse(null), grid);
    }

    /** Coefficients are looked up by name. Without a geometry, the box is the domain. */
    public Pullback(Function<String, Coefficient> coefficients, @Nullable Geometry geometry, double[][] grid) {
        this.coefficients = coefficients;
        this.geometry = geometry;
        this.grid = grid;
        int count = 1;
        for (double[] axis : grid) {
            count *= axis.length;
        }
        size = count;
        jacobians = geometry == null ? null : new Jacobians(geometry, grid);
        weights = new WeightSamples(this, coefficients);
    }

    public boolean isMapped() {
        return geometry != null;
    }

    /** What an integrand has worked out for these points, and needs for each of its entries. */
    public <T> T cached(Object owner, Class<T> type, Supplier<T> source) {
        return type.cast(cache.computeIfAbsent(owner, key -> source.get()));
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
     * The share of one derivative by the parameters in u_xx, u_yy and u_xy, on a flat mapped patch. Do not change the arrays.
     *
     * @param orders the derivative's orders along the two axes, which add up to 1 or 2
     */
    public double[][] hessian(int[] orders) {
        return hessians.computeIfAbsent(
                List.of(orders[0], orders[1]),
                key -> Objects.requireNonNull(jacobians).hessian(orders));
    }

    /** The physical gradient of a parameter, by coordinate and point. Do not change the arrays. */
    public double[][] gradient(int parameter) {
        return gradients.computeIfAbsent(parameter, key -> {
            double[][] unit = new double[grid.length][];
            Arrays.setAll(unit, axis -> filled(axis == parameter ? 1 : 0));
            return jacobians == null ? unit : jacobians.gradient(unit);
        });
    }

    /** The outward unit normal of a face on which the points lie, by coordinate and point; 0 where the map is singular. */
    public double[][] normal(Face face) {
        double[][] normal = jacobians == null ? Tensors.zeros(grid.length, size) : jacobians.unitNormals(face.axis());
        if (jacobians == null) {
            Arrays.fill(normal[face.axis()], 1);
        }
        for (double[] component : normal) {
            Tensors.scale(Sides.isUpper(face) ? 1 : -1, component);
        }
        return normal;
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

    /**
     * A weight, by its entries row by row and then by point. An entry that is the same at all points may have one value
     * only. Do not change the arrays.
     *
     * @param face that on which the points lie, if the weight may hold its normal
     */
    public double[][] values(Expression weight, @Nullable Face face) {
        return weights.of(weight, face);
    }

    /** Multiplies values at the points by a scalar weight, in place, and returns them. */
    public double[] times(Expression weight, double[] values) {
        double[] factors = values(weight, null)[0];
        if (factors.length == 1) {
            Tensors.scale(factors[0], values);
        } else {
            Tensors.multiply(factors, values, values, size);
        }
        return values;
    }

    /** The values of one entry of a coefficient, which are refused unless its role allows them. */
    public double[] checked(CoefficientEntry entry) {
        double[] values = unchecked(entry.values());
        for (int n = 0; n < size; n++) {
            if (!entry.role().allows(values[n])) {
                throw entry.refusal(values[n], describe(positions(), n));
            }
        }
        return values;
    }

    /** One value for every point. */
    public double[] filled(double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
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
