package iga.cli.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a formula can do. Those that take arguments are called by their names in lower case. */
enum Operation {
    CONSTANT(0),
    VARIABLE(0),
    SUM(0),
    NEGATE(0),
    MULTIPLY(0),
    DIVIDE(0),
    LESS(0),
    AT_MOST(0),
    EQUAL(0),
    UNEQUAL(0),
    NAMED(0),
    ABS(1),
    ACOS(1),
    ACOSH(1),
    ASIN(1),
    ASINH(1),
    ATAN(1),
    ATAN2(2),
    ATANH(1),
    CBRT(1),
    CEIL(1),
    COS(1),
    COSH(1),
    COT(1),
    COTH(1),
    CSC(1),
    CSCH(1),
    EXP(1),
    EXPM1(1),
    FLOOR(1),
    HYPOT(2),
    LN(1),
    LOG(1),
    LOG10(1),
    LOG1P(1),
    LOG2(1),
    MAX(2),
    MIN(2),
    POW(2),
    SEC(1),
    SECH(1),
    SIGN(1),
    SIN(1),
    SINH(1),
    SQRT(1),
    STEP(1),
    TAN(1),
    TANH(1),
    WHERE(3);

    /** Past this, 1 + a^2 rounds to a^2, and a^2 may overflow. */
    private static final double LARGE = 1e9;

    /** The names that NumPy and C have for the same functions. */
    private static final Map<String, String> ALIASES =
            Map.of("power", "pow", "maximum", "max", "minimum", "min", "fabs", "abs", "absolute", "abs", "sgn", "sign");

    private final int arguments;

    Operation(int arguments) {
        this.arguments = arguments;
    }

    /** Returns the function with a name in lower case, where {@code arcsin} is {@code asin}. */
    static @Nullable Operation function(String name) {
        String shortName =
                name.startsWith("arc") ? "a" + name.substring("arc".length()) : ALIASES.getOrDefault(name, name);
        for (Operation operation : values()) {
            if (operation.arguments > 0 && operation.name().equalsIgnoreCase(shortName)) {
                return operation;
            }
        }
        return null;
    }

    static List<String> functionNames() {
        List<String> names = new ArrayList<>();
        for (Operation operation : values()) {
            if (operation.arguments > 0) {
                names.add(operation.name().toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }

    int arguments() {
        return arguments;
    }

    boolean takesMoreArguments() {
        return this == MIN || this == MAX || this == HYPOT;
    }

    double apply(double a) {
        return switch (this) {
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case ACOS -> Math.acos(a);
            case ACOSH -> a > LARGE ? logOfTwice(a) : Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ASIN -> Math.asin(a);
            case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
            case ATAN -> Math.atan(a);
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            case CBRT -> Math.cbrt(a);
            case CEIL -> Math.ceil(a);
            case COS -> Math.cos(a);
            case COSH -> Math.cosh(a);
            case COT -> 1 / Math.tan(a);
            case COTH -> 1 / Math.tanh(a);
            case CSC -> 1 / Math.sin(a);
            case CSCH -> 1 / Math.sinh(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case FLOOR -> Math.floor(a);
            case LN, LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case LOG1P -> Math.log1p(a);
            case LOG2 -> Math.log(a) / Math.log(2);
            case SEC -> 1 / Math.cos(a);
            case SECH -> 1 / Math.cosh(a);
            case SIGN -> Math.signum(a);
            case SIN -> Math.sin(a);
            case SINH -> Math.sinh(a);
            case SQRT -> Math.sqrt(a);
            case STEP -> Double.isNaN(a) ? a : a >= 0 ? 1 : 0;
            case TAN -> Math.tan(a);
            case TANH -> Math.tanh(a);
            default -> throw new IllegalStateException(this + " does not take one operand");
        };
    }

    double apply(double a, double b) {
        return switch (this) {
            case SUM -> a + b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case POW -> b == 2 ? a * a : Math.pow(a, b);
            case ATAN2 -> Math.atan2(a, b);
            case HYPOT -> Math.hypot(a, b);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            default -> throw new IllegalStateException(this + " does not take two operands");
        };
    }

    /** A comparison is 1 if it holds and 0 if not, and is undefined where either side is. */
    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    /** Returns ln(a + sqrt(1 + a^2)) for a at least 0, in a form that does not cancel near 0. */
    private static double asinh(double a) {
        return a > LARGE ? logOfTwice(a) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
    }

    private static double logOfTwice(double a) {
        return Math.log(a) + Math.log(2);
    }
}
