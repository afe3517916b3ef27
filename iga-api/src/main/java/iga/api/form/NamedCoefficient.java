package iga.api.form;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * A coefficient as an equation declares it: its name, default, shape and range. It starts as a scalar function of the
 * position with any finite values, and the other methods give a changed copy.
 *
 * <pre>{@code
 * NamedCoefficient.of("young", 1, "Young's modulus.").positive()
 * }</pre>
 */
public final class NamedCoefficient {
    private enum Shape {
        NUMBER,
        SCALAR,
        SCALAR_OR_MATRIX,
        MATRIX
    }

    /** The values lie strictly between the two bounds, but for one value that is allowed too. */
    private record Range(double above, double below, double included, String text) {}

    private static final Range FINITE =
            new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN, "finite");
    private static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, Double.NaN, "positive");

    private final String name;
    private final OptionalDouble defaultValue;
    private final String description;
    private final Shape shape;
    private final Range range;

    private NamedCoefficient(String name, OptionalDouble defaultValue, String description, Shape shape, Range range) {
        this.name = requireNonNull(name, "name");
        this.defaultValue = defaultValue;
        this.description = requireNonNull(description, "description");
        this.shape = shape;
        this.range = range;
    }

    /**
     * {@return a coefficient with a default}
     *
     * @param name in lower case with hyphens
     * @param defaultValue its value unless another is given
     * @param description a sentence for the command's help
     */
    public static NamedCoefficient of(String name, double defaultValue, String description) {
        return new NamedCoefficient(name, OptionalDouble.of(defaultValue), description, Shape.SCALAR, FINITE);
    }

    /**
     * {@return a coefficient without a default, which an equation may use only if {@link Form#isGiven}}
     *
     * @param name in lower case with hyphens
     * @param description a sentence for the command's help
     */
    public static NamedCoefficient optional(String name, String description) {
        return new NamedCoefficient(name, OptionalDouble.empty(), description, Shape.SCALAR, FINITE);
    }

    /** {@return this coefficient, which must be positive} A function may touch 0. A matrix must be positive definite. */
    public NamedCoefficient positive() {
        return new NamedCoefficient(name, defaultValue, description, shape, POSITIVE);
    }

    /**
     * {@return this scalar coefficient, which must lie in a range}
     *
     * @param above the lower bound, which is excluded
     * @param upper the upper bound
     * @param included whether the upper bound itself is allowed
     */
    public NamedCoefficient between(double above, double upper, boolean included) {
        String text = "above " + plain(above) + (included ? " and at most " : " and below ") + plain(upper);
        return new NamedCoefficient(
                name, defaultValue, description, shape, new Range(above, upper, included ? upper : Double.NaN, text));
    }

    private static String plain(double bound) {
        return Double.isFinite(bound)
                ? BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()
                : Double.toString(bound);
    }

    /** {@return this coefficient as one number for the whole domain, which {@link Form#number} reads} */
    public NamedCoefficient asNumber() {
        return new NamedCoefficient(name, defaultValue, description, Shape.NUMBER, range);
    }

    /** {@return this coefficient as a symmetric matrix, with a row for each row of the quantity that it weights} */
    public NamedCoefficient asMatrix() {
        return new NamedCoefficient(name, defaultValue, description, Shape.MATRIX, range);
    }

    /** {@return this coefficient as a scalar or a symmetric matrix, whichever is given} */
    public NamedCoefficient orMatrix() {
        return new NamedCoefficient(name, defaultValue, description, Shape.SCALAR_OR_MATRIX, range);
    }

    /** {@return the name, which is also that of the command's option} */
    public String name() {
        return name;
    }

    /** {@return the value unless another is given} */
    public OptionalDouble defaultValue() {
        return defaultValue;
    }

    /** {@return a sentence for the command's help} */
    public String description() {
        return description;
    }

    /** {@return whether it is one number for the whole domain} */
    public boolean isNumber() {
        return shape == Shape.NUMBER;
    }

    /** {@return whether it may be given as a scalar} */
    public boolean takesScalar() {
        return shape != Shape.MATRIX;
    }

    /** {@return whether it may be given as a matrix} */
    public boolean takesMatrix() {
        return shape == Shape.MATRIX || shape == Shape.SCALAR_OR_MATRIX;
    }

    /** {@return whether it was declared {@link #positive}} */
    public boolean isPositive() {
        return range.text.equals(POSITIVE.text);
    }

    /**
     * {@return whether a constant lies in the range}
     *
     * @param value any number
     */
    public boolean allows(double value) {
        return (value > range.above && value < range.below) || value == range.included;
    }

    /** {@return the range in words that follow "must be", such as {@code positive}} */
    public String range() {
        return range.text;
    }

    /** {@return the name} */
    @Override
    public String toString() {
        return name;
    }
}
