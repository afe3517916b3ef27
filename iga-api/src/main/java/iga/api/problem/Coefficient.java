package iga.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A diffusion, potential or density: a sum of a constant, functions of one variable, and functions of all three.
 *
 * <p>The form matters for speed. With constant diffusion and density, and a potential built from {@link #constant}
 * and {@link #along} alone, a box is solved one axis at a time. Functions are called from many threads at once,
 * and also by a result long after the solve, so they must always give the same values.
 */
public final class Coefficient {
    /** A function of position. Coordinates beyond the problem's dimension are 0. */
    @FunctionalInterface
    public interface Field {
        /**
         * {@return the value at a point}
         *
         * @param x the first coordinate
         * @param y the second
         * @param z the third
         */
        double at(double x, double y, double z);
    }

    /**
     * A function of one variable that is made of pieces, as a table is. Given to {@link #along}, it lets a tolerance
     * follow more pieces than a search of its values could find.
     */
    public interface Piecewise extends DoubleUnaryOperator {
        /**
         * {@return the points of an interval at which one smooth piece meets another, ascending} The function should be
         * continuous there; a jump belongs among the method's breaks.
         *
         * @param from the lower end, included
         * @param to the upper end, included
         */
        double[] knots(double from, double to);
    }

    private record Term(int axis, DoubleUnaryOperator function) {}

    private record Sum(DoubleUnaryOperator left, DoubleUnaryOperator right) implements Piecewise {
        @Override
        public double[] knots(double from, double to) {
            return Stream.of(left, right)
                    .filter(Piecewise.class::isInstance)
                    .flatMapToDouble(part -> Arrays.stream(((Piecewise) part).knots(from, to)))
                    .sorted()
                    .toArray();
        }

        @Override
        public double applyAsDouble(double x) {
            return left.applyAsDouble(x) + right.applyAsDouble(x);
        }
    }

    private final double constant;
    private final List<Term> terms;
    private final List<Field> fields;
    private final @Nullable String name;

    private Coefficient(double constant, List<Term> terms, List<Field> fields, @Nullable String name) {
        if (!Double.isFinite(constant)) {
            throw new IllegalArgumentException("a constant coefficient must be finite, got " + constant);
        }
        this.constant = constant;
        this.terms = List.copyOf(terms);
        this.fields = List.copyOf(fields);
        this.name = name;
    }

    /**
     * {@return a constant}
     *
     * @param value a finite number
     */
    public static Coefficient constant(double value) {
        return new Coefficient(value, List.of(), List.of(), null);
    }

    /**
     * {@return a function of one coordinate} Axes that are alike and have equal functions are solved once.
     *
     * @param axis 0, 1 or 2 for x, y or z
     * @param function the value, given that coordinate
     */
    public static Coefficient along(int axis, DoubleUnaryOperator function) {
        return new Coefficient(
                0, List.of(new Term(Face.requireAxis(axis), requireNonNull(function, "function"))), List.of(), null);
    }

    /**
     * {@return a function of all coordinates}
     *
     * @param field the value at a point
     */
    public static Coefficient of(Field field) {
        return new Coefficient(0, List.of(), List.of(field), null);
    }

    /**
     * {@return the sum of this and another, unnamed}
     *
     * @param other the other
     */
    public Coefficient plus(Coefficient other) {
        List<Term> allTerms = new ArrayList<>(terms);
        List<Field> allFields = new ArrayList<>(fields);
        allTerms.addAll(other.terms);
        allFields.addAll(other.fields);
        return new Coefficient(constant + other.constant, allTerms, allFields, null);
    }

    /**
     * {@return this coefficient with a name for messages and results}
     *
     * @param name such as its formula
     */
    public Coefficient named(String name) {
        return new Coefficient(constant, terms, fields, requireNonNull(name, "name"));
    }

    /**
     * {@return the value at a point}
     *
     * @param x the first coordinate
     * @param y the second, or 0
     * @param z the third, or 0
     */
    public double at(double x, double y, double z) {
        double sum = constant;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            sum += term.function.applyAsDouble(term.axis == 0 ? x : term.axis == 1 ? y : z);
        }
        for (int i = 0; i < fields.size(); i++) {
            sum += fields.get(i).at(x, y, z);
        }
        return sum;
    }

    /** {@return whether this is {@link #constantPart} and nothing else} */
    public boolean isConstant() {
        return terms.isEmpty() && fields.isEmpty();
    }

    /** {@return whether this is the sum of {@link #constantPart} and the {@link #partAlong} each axis} */
    public boolean isSeparable() {
        return fields.isEmpty();
    }

    /** {@return the sum of the constants} */
    public double constantPart() {
        return constant;
    }

    /**
     * {@return the sum of the functions of one coordinate, if there are any}
     *
     * @param axis 0, 1 or 2 for x, y or z
     */
    public Optional<DoubleUnaryOperator> partAlong(int axis) {
        DoubleUnaryOperator sum = null;
        for (Term term : terms) {
            if (term.axis == axis) {
                sum = sum == null ? term.function : new Sum(sum, term.function);
            }
        }
        return Optional.ofNullable(sum);
    }

    /** {@return the name; failing that the constant, or {@code (function)}} */
    @Override
    public String toString() {
        return name != null ? name : isConstant() ? Double.toString(constant) : "(function)";
    }
}
