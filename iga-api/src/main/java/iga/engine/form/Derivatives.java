package iga.engine.form;

import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.engine.declaration.Expression;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives by the parameters of a patch that some quantities are made of. Each is one of a component. By the chain
 * rule a quantity is the sum over them of a column of factors, which depend on the point, times the derivative.
 *
 * <p>A column has an array of values for each row of the quantity. A row that is known to be 0 has an empty one.
 */
final class Derivatives {
    static final double[] ZERO = {};

    private final boolean mapped;
    private final List<Integer> components = new ArrayList<>();
    private final List<int[]> orders = new ArrayList<>();

    /** They are listed by component, then from the highest order down, and then by axis. */
    Derivatives(List<Rows> quantities, Problem problem) {
        mapped = problem.domain().isPresent();
        int dimension = problem.dimension();
        List<int[]> candidates = new ArrayList<>();
        for (int gap = 0; gap < dimension; gap++) {
            for (int axis = 0; axis + gap < dimension; axis++) {
                candidates.add(ordersOf(List.of(axis, axis + gap), dimension));
            }
        }
        for (int axis = 0; axis < dimension; axis++) {
            candidates.add(ordersOf(List.of(axis), dimension));
        }
        candidates.add(new int[dimension]);
        for (int component = 0;
                component < Formulation.of(problem.declaration()).components();
                component++) {
            for (int[] candidate : candidates) {
                boolean used = false;
                for (Rows quantity : quantities) {
                    for (Rows.Summand summand : quantity.summands()) {
                        used |= summand.component() == component && takes(summand, candidate);
                    }
                }
                if (used) {
                    components.add(component);
                    orders.add(candidate);
                }
            }
        }
    }

    private static int[] ordersOf(List<Integer> axes, int dimension) {
        int[] orders = new int[dimension];
        for (int axis : axes) {
            orders[axis]++;
        }
        return orders;
    }

    static int total(int[] orders) {
        int total = 0;
        for (int order : orders) {
            total += order;
        }
        return total;
    }

    /** On a mapped patch a derivative by x takes those by every parameter, and a second one takes first ones too. */
    private boolean takes(Rows.Summand summand, int[] candidate) {
        int order = summand.axes().size();
        return mapped
                ? total(candidate) <= order && (total(candidate) > 0 || order == 0)
                : Arrays.equals(candidate, ordersOf(summand.axes(), candidate.length));
    }

    int size() {
        return orders.size();
    }

    int component(int derivative) {
        return components.get(derivative);
    }

    int[][] orders() {
        return orders.toArray(new int[0][]);
    }

    /** Whether a derivative occurs in a row of a quantity. */
    boolean occurs(int derivative, Rows quantity, int row) {
        for (Rows.Summand summand : quantity.summands(row)) {
            if (summand.component() == component(derivative) && takes(summand, orders.get(derivative))) {
                return true;
            }
        }
        return false;
    }

    /** The column of one derivative in a quantity. The face is that on which the points lie, if any. */
    double[][] column(int derivative, Rows quantity, Pullback points, @Nullable Face face) {
        double[][] column = new double[quantity.rows()][];
        Arrays.fill(column, ZERO);
        for (int row = 0; row < column.length; row++) {
            for (Rows.Summand summand : quantity.summands(row)) {
                if (summand.component() == component(derivative) && takes(summand, orders.get(derivative))) {
                    double[] chain = chainRule(summand.axes(), orders.get(derivative), points);
                    column[row] = plus(column[row], factor(summand, points, face), chain);
                }
            }
        }
        return column;
    }

    private double[] chainRule(List<Integer> axes, int[] derivative, Pullback points) {
        if (!mapped || axes.isEmpty()) {
            return points.filled(1);
        }
        if (axes.size() == 2) {
            return points.hessian(derivative)[axes.get(0).equals(axes.get(1)) ? axes.get(0) : 2];
        }
        int parameter = 0;
        while (derivative[parameter] == 0) {
            parameter++;
        }
        return points.gradient(parameter)[axes.get(0)];
    }

    /** What multiplies the derivative in a summand: one value, or one for each point. */
    static double[] factor(Rows.Summand summand, Pullback points, @Nullable Face face) {
        Expression weight = summand.weight();
        double[] factor = weight == null ? new double[] {1} : points.values(weight, face)[0].clone();
        Tensors.scale(summand.factor(), factor);
        return factor;
    }

    /** Adds a product to a sum, in place unless that is empty. The factor may be one value for all points. */
    static double[] plus(double[] sum, double[] factor, double[] values) {
        if (values.length == 0 || factor.length == 0 || (factor.length == 1 && factor[0] == 0)) {
            return sum;
        }
        double[] result = sum.length == 0 ? new double[values.length] : sum;
        if (factor.length == 1) {
            Tensors.addScaled(factor[0], values, result);
        } else {
            Tensors.addProduct(factor, values, result, values.length);
        }
        return result;
    }

    /** A weight, as {@link Pullback#values} gives it, times a column. */
    static double[][] weighted(double[][] weight, double[][] column) {
        double[][] product = new double[column.length][];
        Arrays.fill(product, ZERO);
        for (int row = 0; row < column.length; row++) {
            for (int other = 0; other < column.length; other++) {
                if (weight.length > 1 || other == row) {
                    double[] entry = weight[weight.length > 1 ? row * column.length + other : 0];
                    product[row] = plus(product[row], entry, column[other]);
                }
            }
        }
        return product;
    }

    /** The scalar product of two columns at so many points, in a new array. */
    static double[] dot(double[][] first, double[][] second, int points) {
        double[] sum = new double[points];
        for (int row = 0; row < first.length; row++) {
            sum = plus(sum, first[row], second[row]);
        }
        return sum;
    }
}
