package iga.engine.coefficient;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Coefficient.Piecewise;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.BoxFunction;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A coefficient along one axis: a constant plus, perhaps, a function. Equal profiles may lie on different axes. */
public final class AxisCoefficient implements BoxFunction {
    /** What this is a part of. It gives the role, and the name and formula for messages. */
    private final CoefficientEntry entry;

    private final double constant;
    private final @Nullable DoubleUnaryOperator function;

    /** The points at which the coefficient is declared to jump or have a kink. */
    private final double[] breaks;

    /** Names a point for messages. */
    private final DoubleFunction<String> place;

    public AxisCoefficient(CoefficientEntry entry, int axis, double constant, @Nullable DoubleUnaryOperator function) {
        this(entry, constant, function, new double[0], x -> "xyz".charAt(axis) + " = " + x);
    }

    private AxisCoefficient(
            CoefficientEntry entry,
            double constant,
            @Nullable DoubleUnaryOperator function,
            double[] breaks,
            DoubleFunction<String> place) {
        this.place = place;
        this.entry = entry;
        this.constant = constant;
        this.function = function;
        this.breaks = breaks;
    }

    public static AxisCoefficient constant(Role role, double value) {
        return constant(role, 0, value);
    }

    /** A constant that stands in for a coefficient on some axis. */
    public static AxisCoefficient constant(Role role, int axis, double value) {
        return new AxisCoefficient(
                new CoefficientEntry("coefficient", role, Coefficient.constant(value)), axis, value, null);
    }

    /** A coefficient on the line along an axis through a point, which has three coordinates. */
    public static AxisCoefficient alongLine(CoefficientEntry entry, int dimension, int axis, double[] point) {
        Coefficient coefficient = entry.values();
        StringBuilder elsewhere = new StringBuilder();
        for (int other = 0; other < dimension; other++) {
            elsewhere.append(other == axis ? "" : ", " + "xyz".charAt(other) + " = " + point[other]);
        }
        DoubleUnaryOperator values =
                t -> coefficient.at(axis == 0 ? t : point[0], axis == 1 ? t : point[1], axis == 2 ? t : point[2]);
        AxisCoefficient sampled = new AxisCoefficient(
                entry, 0, values, coefficient.breaks(axis), x -> "xyz".charAt(axis) + " = " + x + elsewhere);
        // In 2D and 3D the bounds are searched on the whole patch instead.
        return dimension > 1
                ? sampled
                : sampled.with(
                        values,
                        new double[0],
                        (from, to) -> coefficient.bounds(new double[] {from, 0, 0}, new double[] {to, 0, 0}));
    }

    /** This coefficient with other values, knots and bounds, under the same name. */
    public AxisCoefficient with(
            DoubleUnaryOperator values, double[] knots, BiFunction<Double, Double, Optional<Bounds>> bounds) {
        Piecewise pieces = new Piecewise() {
            @Override
            public double applyAsDouble(double x) {
                return values.applyAsDouble(x);
            }

            @Override
            public double[] knots(double from, double to) {
                return Arrays.stream(knots).filter(x -> x >= from && x <= to).toArray();
            }

            @Override
            public Optional<Bounds> bounds(double from, double to) {
                return bounds.apply(from, to);
            }
        };
        return new AxisCoefficient(entry, 0, pieces, breaks, place);
    }

    /** This coefficient, declared to jump or have a kink at some points and no others. */
    public AxisCoefficient withBreaks(double[] points) {
        return new AxisCoefficient(entry, constant, function, points, place);
    }

    /** This coefficient, with messages that name the position which a coordinate stands for. */
    public AxisCoefficient placedBy(DoubleUnaryOperator position) {
        return new AxisCoefficient(entry, constant, function, breaks, t -> place.apply(position.applyAsDouble(t)));
    }

    /** The points at which the coefficient is declared to jump or have a kink. Do not change the array. */
    public double[] breaks() {
        return breaks;
    }

    /** The bounds between two points, if the function knows them. */
    public Optional<Bounds> bounds(double from, double to) {
        Bounds offset = Bounds.of(constant, constant);
        return function == null
                ? Optional.of(offset)
                : function instanceof Piecewise pieces ? pieces.bounds(from, to).map(offset::plus) : Optional.empty();
    }

    @Override
    public Optional<Bounds> bounds(Box box) {
        return bounds(box.lower()[0], box.upper()[0]);
    }

    @Override
    public double[] on(double[][] grid) {
        double[] values = new double[grid[0].length];
        Arrays.setAll(values, i -> unchecked(grid[0][i]));
        return values;
    }

    /** The points between two at which the function says that its pieces meet, as a table does. */
    public double[] knots(double from, double to) {
        return function instanceof Piecewise pieces ? pieces.knots(from, to) : new double[0];
    }

    public Role role() {
        return entry.role();
    }

    /** The name of the coefficient in its equation. */
    public String name() {
        return entry.name();
    }

    public boolean isConstant() {
        return function == null;
    }

    /** The value, which is refused if the role does not allow it. */
    public double at(double x) {
        double value = unchecked(x);
        if (!role().allows(value)) {
            throw entry.refusal(value, point(x));
        }
        return value;
    }

    /** The value, whatever it is, for a point at which it is not needed. */
    public double unchecked(double x) {
        return function == null ? constant : constant + function.applyAsDouble(x);
    }

    /** A position in a user's terms, such as "y = 0.5". */
    public String point(double x) {
        return place.apply(x);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AxisCoefficient that
                && role() == that.role()
                && Double.compare(constant, that.constant) == 0
                && Objects.equals(function, that.function)
                && Arrays.equals(breaks, that.breaks);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(constant);
    }

    @Override
    public String toString() {
        return entry.toString();
    }
}
