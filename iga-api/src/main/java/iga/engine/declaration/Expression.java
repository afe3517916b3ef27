package iga.engine.declaration;

import iga.api.form.NamedCoefficient;
import iga.api.form.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A weight as a tree. Its value at a point is a square matrix, listed row by row; a scalar has one row. */
public abstract sealed class Expression implements Weight {

    private final int rows;
    private final List<Expression> arguments;

    private Expression(int rows, List<Expression> arguments) {
        this.rows = rows;
        this.arguments = arguments;
    }

    /** A constant scalar. */
    public static final class Constant extends Expression {
        public static final Constant ONE = new Constant(1);

        private final double value;

        Constant(double value) {
            super(1, List.of());
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a constant weight must be finite, got " + value);
            }
            this.value = value;
        }

        public double value() {
            return value;
        }
    }

    /** One of the problem's coefficients. */
    public static final class Named extends Expression {
        private final NamedCoefficient coefficient;

        Named(NamedCoefficient coefficient, int rows) {
            super(rows, List.of());
            this.coefficient = coefficient;
        }

        public NamedCoefficient coefficient() {
            return coefficient;
        }
    }

    /** A component of the position, or of the outward unit normal of a face. */
    public static final class Geometric extends Expression {
        private final int axis;
        private final boolean normal;

        Geometric(int axis, boolean normal) {
            super(1, List.of());
            this.axis = axis;
            this.normal = normal;
        }

        public int axis() {
            return axis;
        }

        public boolean isNormal() {
            return normal;
        }
    }

    /** A function of scalars. */
    public static final class Derived extends Expression {
        private final UnaryOperator<double[]> function;

        Derived(int rows, UnaryOperator<double[]> function, List<Expression> arguments) {
            super(rows, arguments);
            this.function = function;
        }

        public double[] apply(double[] values) {
            return function.apply(values);
        }
    }

    /** The first argument, which is a scalar, times the second. */
    public static final class Product extends Expression {
        Product(Expression scalar, Expression other) {
            super(other.rows, List.of(scalar, other));
        }
    }

    static Expression of(Weight weight) {
        if (weight instanceof Expression expression) {
            return expression;
        }
        throw new IllegalArgumentException("a weight must come from the form, got " + weight);
    }

    static Expression scalar(Weight weight) {
        Expression expression = of(weight);
        if (!expression.isScalar()) {
            throw new IllegalArgumentException("a scalar is needed in place of " + expression.asMatrix());
        }
        return expression;
    }

    /** Names this matrix in a message. */
    String asMatrix() {
        String size = rows + " by " + rows + " matrix";
        for (Named named : coefficients()) {
            if (!named.isScalar()) {
                return "the " + size + " " + named.coefficient;
            }
        }
        return "a " + size;
    }

    @Override
    public Expression times(Weight other) {
        return isScalar() ? new Product(this, of(other)) : new Product(scalar(other), this);
    }

    public int rows() {
        return rows;
    }

    public boolean isScalar() {
        return rows == 1;
    }

    public List<Expression> arguments() {
        return arguments;
    }

    /** The coefficients in this tree, perhaps with repeats. */
    public List<Named> coefficients() {
        List<Named> found = new ArrayList<>();
        if (this instanceof Named named) {
            found.add(named);
        }
        for (Expression argument : arguments) {
            found.addAll(argument.coefficients());
        }
        return found;
    }

    /** Whether the tree holds a coordinate or a normal. */
    public boolean isGeometric() {
        boolean found = this instanceof Geometric;
        for (Expression argument : arguments) {
            found |= argument.isGeometric();
        }
        return found;
    }
}
