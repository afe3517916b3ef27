package iga.cli.formula;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient.Piecewise;
import java.util.function.DoubleUnaryOperator;

/**
 * The {@link Bounds} of each operation, from those of its operands. They enclose the values as doubles give them.
 *
 * <p>A function is plain while its argument stays within the function's own scale: half a wave of a sine, a few units
 * of an exponent, or a fixed ratio of the distance from a pole. It then only passes on the detail of its argument.
 * Otherwise its whole range counts as detail.
 */
final class IntervalArithmetic {
    /** The widest plain range of an angle, or of the argument of tanh or sech. */
    private static final double PLAIN_ANGLE = 3;

    /** The same for an exponent. */
    private static final double PLAIN_EXPONENT = 4;

    /** The greatest plain ratio of the distances from a branch point. */
    private static final double PLAIN_RATIO = 8;

    /** A power up to this is plain everywhere. */
    private static final int PLAIN_POWER = 4;

    /** The slope of a plain function is at most about so many times its range over the width of its argument. */
    private static final double STEEPEST = 4;

    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Bounds NO_VALUE = Bounds.of(Double.NaN, Double.NaN);
    private static final Bounds FALSE = Bounds.of(0, 0);
    private static final Bounds TRUE = Bounds.of(1, 1);
    private static final Bounds UNDECIDED = rough(0, 1);

    private IntervalArithmetic() {}

    static Bounds apply(Operation operation, Bounds a) {
        if (!(a.low() < a.high())) {
            double value = operation.apply(a.low());
            return Bounds.of(value, value);
        }
        DoubleUnaryOperator f = operation::apply;
        return switch (operation) {
            case NEGATE -> new Bounds(-a.high(), -a.low(), a.detail(), a.smooth());
            case ABS -> a.low() >= 0 ? a : a.high() <= 0 ? apply(Operation.NEGATE, a) : rough(0, a.magnitude());
            case STEP, SIGN, FLOOR, CEIL -> rough(f.applyAsDouble(a.low()), f.applyAsDouble(a.high()));
            case SIN -> wave(f, a, Math.PI / 2);
            case COS -> wave(f, a, 0);
            case TAN -> apply(Operation.SIN, a).times(apply(Operation.SEC, a));
            case COT -> apply(Operation.COS, a).times(apply(Operation.CSC, a));
            case SEC -> apply(Operation.COS, a).reciprocal();
            case CSC -> apply(Operation.SIN, a).reciprocal();
            case COTH -> apply(Operation.TANH, a).reciprocal();
            case CSCH -> apply(Operation.SINH, a).reciprocal();
            case EXP, EXPM1, SINH -> monotone(f, a, width(a) <= PLAIN_EXPONENT);
            case COSH -> even(f, a, width(a) <= PLAIN_EXPONENT);
            case TANH -> monotone(f, a, width(a) <= PLAIN_ANGLE);
            case SECH -> even(f, a, width(a) <= PLAIN_ANGLE);
            case ATAN, ASINH -> monotone(f, a, width(a) <= PLAIN_ANGLE * Math.max(1, distance(a, 0)));
            case LN, LOG, LOG10, LOG2, SQRT -> between(f, a, 0, INFINITY);
            case LOG1P -> between(f, a, -1, INFINITY);
            case ACOSH -> between(f, a, 1, INFINITY);
            case ASIN, ACOS, ATANH -> between(f, a, -1, 1);
            case CBRT ->
                distance(a, 0) > 0
                        ? monotone(f, a, isPlainBeside(a, 0))
                        : rough(Math.cbrt(a.low()), Math.cbrt(a.high()));
            default -> throw new IllegalStateException(operation + " does not take one operand");
        };
    }

    static Bounds apply(Operation operation, Bounds a, Bounds b) {
        if (Double.isNaN(a.low()) || Double.isNaN(b.low()) || (a.low() == a.high() && b.low() == b.high())) {
            double value = operation.apply(a.low(), b.low());
            return Bounds.of(value, value);
        }
        return switch (operation) {
            case SUM -> a.plus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(b.reciprocal());
            case LESS -> a.high() < b.low() ? TRUE : a.low() >= b.high() ? FALSE : UNDECIDED;
            case AT_MOST -> a.high() <= b.low() ? TRUE : a.low() > b.high() ? FALSE : UNDECIDED;
            case EQUAL -> a.high() < b.low() || a.low() > b.high() ? FALSE : UNDECIDED;
            case UNEQUAL -> a.high() < b.low() || a.low() > b.high() ? TRUE : UNDECIDED;
            case POW -> power(a, b);
            case ATAN2 -> angle(a, b);
            case HYPOT -> apply(Operation.SQRT, power(a, 2).plus(power(b, 2)));
            case MIN -> least(a, b);
            case MAX -> apply(Operation.NEGATE, least(apply(Operation.NEGATE, a), apply(Operation.NEGATE, b)));
            default -> throw new IllegalStateException(operation + " does not take two operands");
        };
    }

    /** The bounds of a table, or of another named function that knows its own. */
    static Bounds apply(Piecewise function, Bounds a) {
        if (Double.isNaN(a.low())) {
            return NO_VALUE;
        }
        Bounds own = function.bounds(a.low(), a.high()).orElseThrow();
        Bounds passed = composed(own.low(), own.high(), a, true);
        return new Bounds(own.low(), own.high(), own.detail() + passed.detail(), own.smooth() && a.smooth());
    }

    static Bounds where(Bounds condition, Bounds then, Bounds otherwise) {
        if (Double.isNaN(condition.low())) {
            return NO_VALUE;
        }
        if (distance(condition, 0) > 0 || condition.magnitude() == 0) {
            return condition.magnitude() > 0 ? then : otherwise;
        }
        if (Double.isNaN(then.low()) || Double.isNaN(otherwise.low())) {
            Bounds defined = Double.isNaN(then.low()) ? otherwise : then;
            return rough(defined.low(), defined.high());
        }
        return rough(Math.min(then.low(), otherwise.low()), Math.max(then.high(), otherwise.high()));
    }

    static Bounds power(Bounds a, double exponent) {
        DoubleUnaryOperator f = x -> Operation.POW.apply(x, exponent);
        if (!(a.low() < a.high()) || exponent == 0) {
            return Bounds.of(f.applyAsDouble(a.low()), f.applyAsDouble(a.low()));
        }
        // A high power is an exponential in disguise.
        boolean plain = Math.abs(exponent) <= PLAIN_POWER
                || Math.abs(exponent) * width(a) <= 2 * PLAIN_EXPONENT * a.magnitude();
        if (exponent != Math.rint(exponent)) {
            Bounds root = between(f, a, 0, INFINITY);
            return plain ? root : new Bounds(root.low(), root.high(), Double.NaN, root.smooth());
        }
        if (exponent < 0) {
            return power(a, -exponent).reciprocal();
        }
        return exponent % 2 == 0 ? even(f, a, plain) : monotone(f, a, plain);
    }

    private static Bounds power(Bounds a, Bounds b) {
        if (b.low() == b.high()) {
            return power(a, b.low());
        }
        Bounds size = apply(Operation.EXP, b.times(apply(Operation.LOG, apply(Operation.ABS, a))));
        // A negative base has values of either sign at whole exponents, as (-1)^floor(x) has.
        return a.low() >= 0 ? size : rough(-size.high(), size.high());
    }

    private static Bounds least(Bounds a, Bounds b) {
        if (a.high() <= b.low() || b.high() <= a.low()) {
            return a.high() <= b.low() ? a : b;
        }
        return rough(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
    }

    /** Away from its cut along the negative x axis, atan2 has its extremes at the corners of a box. */
    private static Bounds angle(Bounds y, Bounds x) {
        if (x.low() <= 0 && y.low() <= 0 && y.high() >= 0 && (y.low() < 0 || x.high() >= 0)) {
            return rough(-Math.PI, Math.PI);
        }
        Bounds left = Bounds.of(Math.atan2(y.low() + 0.0, x.low()), Math.atan2(y.high() + 0.0, x.low()));
        Bounds right = Bounds.of(Math.atan2(y.low() + 0.0, x.high()), Math.atan2(y.high() + 0.0, x.high()));
        double low = Math.min(left.low(), right.low());
        double high = Math.max(left.high(), right.high());
        double passed = (x.detail() + y.detail()) / Math.hypot(distance(x, 0), distance(y, 0));
        return new Bounds(low, high, high - low <= PLAIN_ANGLE / 2 ? passed : Double.NaN, x.smooth() && y.smooth());
    }

    /** A sine or a cosine, which has a crest at some angle. */
    private static Bounds wave(DoubleUnaryOperator f, Bounds a, double crest) {
        if (!(width(a) < 2 * Math.PI)) {
            return composed(-1, 1, a, false);
        }
        Bounds ends = Bounds.of(f.applyAsDouble(a.low()), f.applyAsDouble(a.high()));
        return composed(
                holdsAngle(a, crest + Math.PI) ? -1 : ends.low(),
                holdsAngle(a, crest) ? 1 : ends.high(),
                a,
                width(a) <= PLAIN_ANGLE);
    }

    private static boolean holdsAngle(Bounds a, double angle) {
        return Math.ceil((a.low() - angle) / (2 * Math.PI)) <= (a.high() - angle) / (2 * Math.PI);
    }

    /** A monotone function that has values only between two branch points. */
    private static Bounds between(DoubleUnaryOperator f, Bounds a, double from, double to) {
        if (a.low() > from && (a.high() < to || to == INFINITY)) {
            return monotone(f, a, isPlainBeside(a, from) && (to == INFINITY || isPlainBeside(a, to)));
        }
        return a.high() < from || a.low() > to
                ? NO_VALUE
                : rough(f.applyAsDouble(Math.max(from, a.low())), f.applyAsDouble(Math.min(to, a.high())));
    }

    private static Bounds monotone(DoubleUnaryOperator f, Bounds a, boolean plain) {
        return composed(f.applyAsDouble(a.low()), f.applyAsDouble(a.high()), a, plain);
    }

    private static Bounds even(DoubleUnaryOperator f, Bounds a, boolean plain) {
        return composed(f.applyAsDouble(distance(a, 0)), f.applyAsDouble(a.magnitude()), a, plain);
    }

    /** The bounds of a smooth function with two extremes, in either order. */
    private static Bounds composed(double first, double second, Bounds argument, boolean plain) {
        double share = !plain ? 1 : STEEPEST * argument.detail() / width(argument);
        return new Bounds(
                Math.min(first, second),
                Math.max(first, second),
                plain && argument.detail() == 0 ? 0 : share * Math.abs(second - first),
                argument.smooth());
    }

    private static Bounds rough(double first, double second) {
        return new Bounds(Math.min(first, second), Math.max(first, second), Double.NaN, false);
    }

    private static boolean isPlainBeside(Bounds a, double point) {
        return width(a) <= (PLAIN_RATIO - 1) * distance(a, point);
    }

    private static double width(Bounds a) {
        return a.high() - a.low();
    }

    /** How near to a point the values may come. */
    private static double distance(Bounds a, double point) {
        return Math.max(0, Math.max(a.low() - point, point - a.high()));
    }
}
