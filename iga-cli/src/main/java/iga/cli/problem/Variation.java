package iga.cli.problem;

import iga.cli.formula.Scope;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The constant that {@code --vary} names, and its values.
 *
 * @param name the constant's name
 * @param values in the order given
 */
public record Variation(String name, List<Double> values) {
    public static final Option VARY = Option.single(
            "vary", "NAME=VALUES", "The constant, with FROM:TO:COUNT as in q=0:10:41, or a list: q=1,2,5. Required.");

    private static final int MAX_VALUES = 100_000;

    /** Reads {@code --vary}, and refuses a constant on which the problem cannot depend. */
    public static Variation read(Settings settings) {
        Variation variation = settings.read(VARY, text -> parse(text, settings))
                .orElseThrow(() -> new IllegalArgumentException(
                        "sweep needs a constant and its values, as in --potential \"q*x^2\" --vary q=0:10:41"));
        String name = variation.name;
        if (!settings.without(VARY).uses(name)) {
            throw settings.refusal(VARY, "no formula uses " + name + ", so every value would give the same result");
        }
        if (settings.definitions().isSetByFlag(name)) {
            throw settings.refusal(VARY, name + " is also given by --set; give it only once");
        }
        return variation;
    }

    /** Returns the settings with the constant at one of its values. */
    public Settings apply(Settings settings, int index) {
        return settings.with(VARY, name, values.get(index));
    }

    private static Variation parse(String text, Settings settings) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw new IllegalArgumentException(
                    "expected NAME=FROM:TO:COUNT or NAME=A,B,C, got " + Messages.quote(text));
        }
        List<Double> values = new ArrayList<>();
        for (String item : Values.split(parts[1])) {
            String[] range = item.split(":", -1);
            if (range.length == 1) {
                values.add(settings.number(item));
            } else if (range.length == 3) {
                values.addAll(spaced(settings.number(range[0]), settings.number(range[1]), range[2]));
            } else {
                throw new IllegalArgumentException(
                        "a range is FROM:TO:COUNT, as in 0:10:41, got " + Messages.quote(item));
            }
            requireFew(values.size());
        }
        return new Variation(Scope.requireName(parts[0].strip()), List.copyOf(values));
    }

    /** The arithmetic is decimal, so that 0:1:11 holds 0.3 and not 0.30000000000000004. */
    private static List<Double> spaced(double from, double to, String countText) {
        long count;
        try {
            count = Values.whole(countText);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a range is FROM:TO:COUNT, and has no step: " + e.getMessage(), e);
        }
        if (count < 2) {
            throw new IllegalArgumentException("the COUNT of FROM:TO:COUNT must be at least 2, got " + count);
        }
        requireFew(count);
        BigDecimal start = BigDecimal.valueOf(from);
        BigDecimal length = BigDecimal.valueOf(to).subtract(start);
        return LongStream.range(0, count)
                .mapToObj(i -> length.multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(count - 1), MathContext.DECIMAL128))
                .map(step -> step.add(start).doubleValue())
                .toList();
    }

    private static void requireFew(long count) {
        if (count > MAX_VALUES) {
            throw new IllegalArgumentException("a sweep has at most " + MAX_VALUES + " values, got " + count);
        }
    }
}
