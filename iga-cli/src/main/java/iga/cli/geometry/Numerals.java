package iga.cli.geometry;

import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as geometry files spell them. */
final class Numerals {
    /** White space, with the no-break spaces that text copied from a page may hold, and what MATLAB puts in a row. */
    private static final String SEPARATORS = " \t\f\n\r\u00a0\u2007\u2009\u202f\u3000,;[]";

    private static final String DECIMAL = "[+\\-\u2212]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+\\-\u2212]?+\\d++)?+";
    private static final Pattern NUMBER = Pattern.compile("(" + DECIMAL + ")(?:/(" + DECIMAL + "))?+");

    /** Two runs of digits with a comma between them, in a row that something else separates. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("\\d,\\d++(?:[eE][+-]?+\\d++)?+[\\s;]++[+-]?+\\d|\\d[\\s;]++[+-]?+\\d++,\\d");

    private static final int MAX_QUOTED = 40;

    private Numerals() {}

    static StringTokenizer words(String text) {
        return new StringTokenizer(text, SEPARATORS);
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** Returns the numbers in a text, which must hold between two counts of them. The place ends a message's clause. */
    static double[] read(String text, String what, int least, int most, String place) {
        StringTokenizer words = words(text);
        int count = words.countTokens();
        double[] numbers = new double[Math.min(count, most)];
        Arrays.setAll(numbers, i -> number(what, words.nextToken()));
        if (count < least || count > most) {
            boolean commas = count > most && DECIMAL_COMMA.matcher(text).find();
            throw new IllegalArgumentException(what + " must be " + (least == most ? "" + least : least + " to " + most)
                    + (most == 1 ? " number" : " numbers") + place + ", got " + count
                    + (commas ? "; a comma separates numbers, so write decimals with a point" : ""));
        }
        return numbers;
    }

    private static double number(String what, String word) {
        Matcher parts = NUMBER.matcher(word);
        double value = !parts.matches()
                ? Double.NaN
                : decimal(parts.group(1)) / (parts.group(2) == null ? 1 : decimal(parts.group(2)));
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be finite numbers, got " + quoted(word));
        }
        return value;
    }

    /** Fortran writes D for the exponent. */
    private static double decimal(String text) {
        return Double.parseDouble(text.replace('d', 'e').replace('D', 'e').replace('\u2212', '-'));
    }

    static int[] whole(double[] numbers, String what) {
        int[] integers = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            integers[i] = (int) numbers[i];
            if (integers[i] != numbers[i]) {
                throw new IllegalArgumentException(
                        what + " must be whole numbers up to " + Integer.MAX_VALUE + ", got " + numbers[i]);
            }
        }
        return integers;
    }

    static String quoted(String word) {
        return "\"" + (word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word) + "\"";
    }
}
