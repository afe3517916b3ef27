package iga.api.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code key=value} pairs given to a plugin, as in {@code blend:eta=-3/2}. */
public final class Parameters {
    private final SortedMap<String, String> values;

    private Parameters(Map<String, String> values) {
        this.values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    /** {@return no parameters, so that every default applies} */
    public static Parameters none() {
        return new Parameters(Map.of());
    }

    /**
     * {@return the given pairs}
     *
     * @param values the text of each value, by key
     */
    public static Parameters of(Map<String, String> values) {
        return new Parameters(values);
    }

    /** {@return the keys given, in alphabetical order} */
    public Set<String> keys() {
        return values.keySet();
    }

    /**
     * {@return a value as it was written, if it was given}
     *
     * @param key the parameter's name
     */
    public Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /**
     * {@return a finite number, written as a decimal or as a fraction such as {@code -3/2}}
     *
     * @param key the parameter's name
     * @param fallback the value when the key was not given
     */
    public double number(String key, double fallback) {
        String text = values.get(key);
        if (text == null) {
            return fallback;
        }
        double value = parse(text);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "parameter " + key + " must be a finite number or fraction, got \"" + text + "\"");
        }
        return value;
    }

    /**
     * {@return a whole number}
     *
     * @param key the parameter's name
     * @param fallback the value when the key was not given
     */
    public int integer(String key, int fallback) {
        String text = values.get(key);
        double value = text == null ? fallback : parse(text);
        if (value != (int) value) {
            throw new IllegalArgumentException("parameter " + key + " must be a whole number, got \"" + text + "\"");
        }
        return (int) value;
    }

    private static double parse(String text) {
        int slash = text.indexOf('/');
        try {
            return slash < 0
                    ? new BigDecimal(text.strip()).doubleValue()
                    : new BigDecimal(text.substring(0, slash).strip())
                            .divide(new BigDecimal(text.substring(slash + 1).strip()), MathContext.DECIMAL128)
                            .doubleValue();
        } catch (NumberFormatException | ArithmeticException notANumber) {
            return Double.NaN;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** {@return the pairs as {@code key=value,key=value}} */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (Map.Entry<String, String> entry : values.entrySet()) {
            text.add(entry.getKey() + "=" + entry.getValue());
        }
        return text.toString();
    }
}
