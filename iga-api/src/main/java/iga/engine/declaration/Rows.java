package iga.engine.declaration;

import iga.api.form.Quantity;
import iga.api.form.Weight;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quantity. Each row is a sum of multiples of derivatives of the components. */
public final class Rows implements Quantity {
    /**
     * One summand: factor times weight times a derivative of a component.
     *
     * @param component counted through the fields in turn
     * @param axes the coordinates by which it is differentiated, ascending: none, one or two
     * @param weight a scalar, if there is one
     */
    public record Summand(
            int component,
            List<Integer> axes,
            double factor,
            @Nullable Expression weight) {}

    private final List<List<Summand>> rows;

    Rows(List<List<Summand>> rows) {
        this.rows = List.copyOf(rows);
    }

    static Rows of(Quantity quantity) {
        if (quantity instanceof Rows rows) {
            return rows;
        }
        throw new IllegalArgumentException("a quantity must come from a field of the form, got " + quantity);
    }

    @Override
    public int rows() {
        return rows.size();
    }

    public List<Summand> summands(int row) {
        return rows.get(row);
    }

    /** The summands of all rows. */
    public List<Summand> summands() {
        List<Summand> all = new ArrayList<>();
        for (List<Summand> row : rows) {
            all.addAll(row);
        }
        return all;
    }

    /** The weights of the summands that have one. */
    public List<Expression> weights() {
        List<Expression> weights = new ArrayList<>();
        for (Summand summand : summands()) {
            if (summand.weight != null) {
                weights.add(summand.weight);
            }
        }
        return weights;
    }

    /** The highest derivative. */
    public int order() {
        int order = 0;
        for (Summand summand : summands()) {
            order = Math.max(order, summand.axes.size());
        }
        return order;
    }

    /** Whether this is the value of the first component. */
    public boolean isValue() {
        return rows() == 1 && isPlain(0, List.of());
    }

    /** Whether this is the gradient of the first component, by so many coordinates. */
    public boolean isGradient(int coordinates) {
        boolean gradient = rows() == coordinates;
        for (int axis = 0; axis < coordinates && gradient; axis++) {
            gradient = isPlain(axis, List.of(axis));
        }
        return gradient;
    }

    private boolean isPlain(int row, List<Integer> axes) {
        Summand first = rows.get(row).get(0);
        return rows.get(row).size() == 1
                && first.component == 0
                && first.axes.equals(axes)
                && first.factor == 1
                && first.weight == null;
    }

    @Override
    public Rows row(int index) {
        return new Rows(List.of(rows.get(index)));
    }

    @Override
    public Rows append(Quantity other) {
        List<List<Summand>> all = new ArrayList<>(rows);
        all.addAll(of(other).rows);
        return new Rows(all);
    }

    @Override
    public Rows plus(Quantity other) {
        if (other.rows() != rows()) {
            throw new IllegalArgumentException(
                    "quantities of " + rows() + " and " + other.rows() + " rows cannot be added");
        }
        List<List<Summand>> sums = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            List<Summand> sum = new ArrayList<>(rows.get(row));
            sum.addAll(of(other).rows.get(row));
            sums.add(List.copyOf(sum));
        }
        return new Rows(sums);
    }

    @Override
    public Rows minus(Quantity other) {
        return plus(of(other).times(new Expression.Constant(-1)));
    }

    @Override
    public Rows times(Weight factor) {
        Expression scalar = Expression.scalar(factor);
        List<List<Summand>> scaled = new ArrayList<>();
        for (List<Summand> row : rows) {
            scaled.add(row.stream().map(summand -> times(summand, scalar)).toList());
        }
        return new Rows(scaled);
    }

    private static Summand times(Summand summand, Expression scalar) {
        if (scalar instanceof Expression.Constant constant) {
            return new Summand(summand.component, summand.axes, summand.factor * constant.value(), summand.weight);
        }
        Expression weight = summand.weight == null ? scalar : scalar.times(summand.weight);
        return new Summand(summand.component, summand.axes, summand.factor, weight);
    }
}
