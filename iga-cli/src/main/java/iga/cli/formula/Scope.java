package iga.cli.formula;

import iga.api.problem.Coefficient;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The constants and functions that the user has named, and the one way to parse a formula. These names keep their
 * letter case, so that m and M are two constants. It is immutable.
 */
public final class Scope {
    /** No names but the built-in ones. */
    public static final Scope EMPTY = new Scope(Map.of(), Map.of(), false, warning -> {});

    /** Capitals are free, since physics has its own use for Z and E. */
    private static final List<String> RESERVED = List.of("x", "y", "z", "e", "pi", "π", "inf", "infinity");

    private final Map<String, Double> constants;
    private final Map<String, DoubleUnaryOperator> functions;
    private final boolean hasTime;
    private final Consumer<String> warnings;

    private Scope(
            Map<String, Double> constants,
            Map<String, DoubleUnaryOperator> functions,
            boolean hasTime,
            Consumer<String> warnings) {
        this.warnings = warnings;
        this.hasTime = hasTime;
        this.constants = constants;
        this.functions = functions;
    }

    /** Returns this scope with one more constant. */
    public Scope with(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the constant " + name + " must be finite, got " + value);
        }
        return new Scope(extended(constants, name, value), functions, hasTime, warnings);
    }

    /** Returns this scope with one more function of one argument. */
    public Scope with(String name, DoubleUnaryOperator function) {
        return new Scope(constants, extended(functions, name, function), hasTime, warnings);
    }

    /** Returns this scope with the variable t. */
    Scope withTime() {
        return new Scope(constants, functions, true, warnings);
    }

    /** Returns this scope with a listener, which is told when a formula is valid but may not mean what it seems to. */
    public Scope withWarnings(Consumer<String> listener) {
        return new Scope(constants, functions, hasTime, listener);
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    boolean hasTime() {
        return hasTime;
    }

    /** Returns the constants, in the order in which they were named. */
    public Map<String, Double> constants() {
        return constants;
    }

    /**
     * Parses a formula in the first {@code dimension} variables.
     *
     * @throws IllegalArgumentException with the position, if it is malformed or ambiguous
     */
    public Formula formula(String text, int dimension) {
        return Formula.parse(text, dimension, this);
    }

    /** Parses a formula with no variable, such as {@code -pi/2}, and returns its value, which must be finite. */
    public double number(String text) {
        double value = formula(text, 0).at(0, 0, 0);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(Messages.quote(text) + " must be finite, got " + value);
        }
        return value;
    }

    /** Parses a coefficient, named by its text. It separates by axis if the formula is written as such a sum. */
    public Coefficient coefficient(String text, int dimension) {
        Formula formula = formula(text, dimension);
        Optional<Separation> separation = formula.separate();
        if (separation.isEmpty()) {
            return Coefficient.of(formula.field()).named(text);
        }
        double constant = separation.get().constant();
        if (!Double.isFinite(constant)) {
            throw new IllegalArgumentException(
                    Messages.quote(text) + " must be finite, got " + constant + " everywhere");
        }
        Coefficient sum = Coefficient.constant(constant);
        for (int axis = 0; axis < dimension; axis++) {
            Optional<DoubleUnaryOperator> part = separation.get().along(axis);
            if (part.isPresent()) {
                sum = sum.plus(Coefficient.along(axis, part.get()));
            }
        }
        return sum.named(text);
    }

    /** Parses a coefficient that may also be a matrix of formulas, written {@code [[a, b], [b, c]]}. */
    public Coefficient scalarOrMatrix(String text, int dimension) {
        if (!MatrixText.isMatrix(text)) {
            return coefficient(text, dimension);
        }
        return Coefficient.matrix(MatrixText.rows(text).stream()
                        .map(row -> row.stream()
                                .map(entry -> coefficient(entry, dimension))
                                .toArray(Coefficient[]::new))
                        .toArray(Coefficient[][]::new))
                .named(text);
    }

    /** Refuses a name that a formula could not tell from something else. */
    public static String requireName(String name) {
        if (!name.matches("\\p{L}[\\p{L}\\p{Nd}_]*")) {
            throw new IllegalArgumentException(
                    "a name is a letter followed by letters, digits and _, got " + Messages.quote(name));
        }
        if (RESERVED.contains(name) || Operation.function(name.toLowerCase(Locale.ROOT)) != null) {
            throw new IllegalArgumentException(name + " has its own meaning in a formula; choose another name");
        }
        return name;
    }

    @Nullable
    DoubleUnaryOperator function(String name) {
        return functions.get(name);
    }

    List<String> functionNames() {
        return new ArrayList<>(functions.keySet());
    }

    private <T> Map<String, T> extended(Map<String, T> named, String name, T value) {
        if (constants.containsKey(name) || functions.containsKey(name)) {
            throw new IllegalArgumentException("the name " + name + " is already taken");
        }
        Map<String, T> more = new LinkedHashMap<>(named);
        more.put(requireName(name), value);
        return Collections.unmodifiableMap(more);
    }
}
