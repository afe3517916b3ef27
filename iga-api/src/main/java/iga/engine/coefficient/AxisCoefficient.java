package iga.engine.coefficient;

import iga.api.problem.Coefficient;
import iga.api.problem.Coefficient.Piecewise;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A coefficient along one axis: a constant plus, perhaps, a function. Equal profiles may lie on different axes. */
public final class AxisCoefficient {
    private final Role role;

    /** The coefficient's name and its formula, for messages. */
    private final String name;

    private final int axis;
    private final double constant;
    private final @Nullable DoubleUnaryOperator function;

    /** The coordinates that stay fixed, for messages. */
    private final String elsewhere;

    public AxisCoefficient(Role role, String name, int axis, double constant, @Nullable DoubleUnaryOperator function) {
        this(role, role + " " + name, axis, constant, function, "");
    }

    private AxisCoefficient(
            Role role,
            String name,
            int axis,
            double constant,
            @Nullable DoubleUnaryOperator function,
            String elsewhere) {
        this.elsewhere = elsewhere;
        this.role = role;
        this.name = name;
        this.axis = axis;
        this.constant = constant;
        this.function = function;
    }

    public static AxisCoefficient constant(Role role, double value) {
        return new AxisCoefficient(role, Double.toString(value), 0, value, null);
    }

    /** A coefficient on the line along an axis through a point, which has three coordinates. */
    public static AxisCoefficient alongLine(CoefficientEntry entry, int dimension, int axis, double[] point) {
        Coefficient coefficient = entry.values();
        StringBuilder elsewhere = new StringBuilder();
        for (int other = 0; other < dimension; other++) {
            elsewhere.append(other == axis ? "" : ", " + "xyz".charAt(other) + " = " + point[other]);
        }
        DoubleUnaryOperator function =
                t -> coefficient.at(axis == 0 ? t : point[0], axis == 1 ? t : point[1], axis == 2 ? t : point[2]);
        return new AxisCoefficient(
                entry.role(), entry.name() + " " + coefficient, axis, 0, function, elsewhere.toString());
    }

    /** This coefficient with other values, under the same name. */
    public AxisCoefficient with(DoubleUnaryOperator values) {
        return new AxisCoefficient(role, name, axis, 0, values, elsewhere);
    }

    /** The same, with knots that take the place of this one's. */
    public AxisCoefficient with(DoubleUnaryOperator values, double[] knots) {
        return with(new Piecewise() {
            @Override
            public double applyAsDouble(double x) {
                return values.applyAsDouble(x);
            }

            @Override
            public double[] knots(double from, double to) {
                return Arrays.stream(knots).filter(x -> x >= from && x <= to).toArray();
            }
        });
    }

    /** The points between two at which the function says that its pieces meet, as a table does. */
    public double[] knots(double from, double to) {
        return function instanceof Piecewise pieces ? pieces.knots(from, to) : new double[0];
    }

    public Role role() {
        return role;
    }

    public boolean isConstant() {
        return function == null;
    }

    /** The value, which is refused if the role does not allow it. */
    public double at(double x) {
        double value = unchecked(x);
        if (!role.allows(value)) {
            throw role.refusal(name, value, point(x));
        }
        return value;
    }

    /** The value, whatever it is, for a point at which it is not needed. */
    public double unchecked(double x) {
        return function == null ? constant : constant + function.applyAsDouble(x);
    }

    /** A position in a user's terms, such as "y = 0.5". */
    public String point(double x) {
        return "xyz".charAt(axis) + " = " + x + elsewhere;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AxisCoefficient that
                && role == that.role
                && Double.compare(constant, that.constant) == 0
                && Objects.equals(function, that.function);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(constant);
    }

    @Override
    public String toString() {
        return name;
    }
}
