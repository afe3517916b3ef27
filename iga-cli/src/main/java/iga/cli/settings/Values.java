package iga.cli.settings;

import iga.cli.text.Messages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Parsers for the plain values of options. */
public final class Values {
    private static final int LONGEST_NUMBER = 40;

    private Values() {}

    /** Parses a whole number, which may be written {@code 3}, {@code 3.0} or {@code 3e5}. */
    public static long whole(String text) {
        String digits = text.strip();
        try {
            return Long.parseLong(digits);
        } catch (NumberFormatException notPlain) {
            return wholeDecimal(digits);
        }
    }

    /** As {@link #whole}, for a number that must fit an {@code int}. */
    public static int integer(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw new IllegalArgumentException(
                    "the number must be at most " + Integer.MAX_VALUE + " in size, got " + value);
        }
        return (int) value;
    }

    /** Splits values for each axis, written {@code 8,4} or {@code 8x4}. */
    public static List<String> perAxis(String text) {
        boolean product = text.indexOf(',') < 0 && !text.startsWith("0");
        return split(product ? text.replaceAll("(?<=\\d)\\s*[xX×]\\s*(?=\\d)", ",") : text);
    }

    /** Parses a whole number for each axis. */
    public static int[] integers(String text) {
        List<String> items = perAxis(text);
        int[] values = new int[items.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = integer(items.get(i));
        }
        return values;
    }

    /** Splits a list at the commas that stand outside parentheses, and strips each item. */
    public static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == ',' && depth <= 0)) {
                String item = text.substring(start, i).strip();
                if (item.isEmpty()) {
                    throw new IllegalArgumentException("the list " + Messages.quote(text) + " has an empty item");
                }
                items.add(item);
                start = i + 1;
            } else if (text.charAt(i) == '(') {
                depth++;
            } else if (text.charAt(i) == ')') {
                depth--;
            }
        }
        return items;
    }

    private static long wholeDecimal(String text) {
        String refusal = "expected a whole number of at most 18 digits, got " + Messages.quote(text);
        if (text.length() > LONGEST_NUMBER) {
            throw new IllegalArgumentException(refusal);
        }
        // In much of the world 1.000 is a thousand.
        if (text.endsWith(".000")) {
            throw new IllegalArgumentException(Messages.quote(text) + " is ambiguous; write it without the point");
        }
        try {
            return new BigDecimal(text).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    text.length() > 18 ? refusal : "expected a whole number, got " + Messages.quote(text), e);
        }
    }
}
