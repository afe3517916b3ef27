package iga.cli.geometry;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** The lines of a file that are neither blank nor comments, read in turn as rows of numbers. */
final class Rows {
    /** White space, with the no-break spaces that text copied from a page may hold. */
    private static final String SPACES = " \t\f\u00a0\u2007\u2009\u202f\u3000";

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][+-]?+\\d++)?+");
    private static final Pattern NUMBER_START = Pattern.compile("[+-]?\\.?\\d");
    private static final int MAX_QUOTED = 40;

    private final Path file;
    private final Iterator<String> lines;
    private String next = "";
    private int nextLine;
    private int line;

    Rows(Path file, String text) {
        this.file = file;
        lines = text.lines().iterator();
        advance();
    }

    private void advance() {
        line = nextLine;
        next = "";
        while (!hasNext() && lines.hasNext()) {
            String text = lines.next();
            int comment = text.indexOf('#');
            next = comment < 0 ? text : text.substring(0, comment);
            nextLine++;
        }
    }

    private StringTokenizer words() {
        return new StringTokenizer(next, SPACES);
    }

    boolean hasNext() {
        return words().hasMoreTokens();
    }

    boolean nextIsNumeric() {
        return NUMBER_START.matcher(words().nextToken()).lookingAt();
    }

    /** Passes over a row, and returns its first word in upper case. */
    String skip() {
        String word = words().nextToken().toUpperCase(Locale.ROOT);
        advance();
        return word;
    }

    double[] numbers(String what, int count) {
        return numbers(what, count, count);
    }

    int[] integers(String what, int least, int most) {
        double[] numbers = numbers(what, least, most);
        int[] integers = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            integers[i] = (int) numbers[i];
            if (integers[i] != numbers[i]) {
                throw refusal(what + " must be whole numbers up to " + Integer.MAX_VALUE + ", got " + numbers[i]);
            }
        }
        return integers;
    }

    private double[] numbers(String what, int least, int most) {
        if (!hasNext()) {
            throw new IllegalArgumentException(
                    line == 0 ? file + ": the file holds no geometry" : at("the file ends here, before " + what));
        }
        StringTokenizer words = words();
        advance();
        int count = words.countTokens();
        double[] numbers = new double[Math.min(count, most)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(what, words.nextToken());
        }
        if (count < least || count > most) {
            String expected = least == most ? "" + least : least + " to " + most;
            throw refusal(what + " must be " + expected + " numbers on one line, got " + count);
        }
        return numbers;
    }

    private double number(String what, String word) {
        // Fortran writes D for the exponent.
        double value = NUMBER.matcher(word).matches()
                ? Double.parseDouble(word.replace('d', 'e').replace('D', 'e'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            boolean punctuated = word.contains(",") || word.contains(";");
            throw refusal(what + " must be finite numbers, got " + quoted(word)
                    + (punctuated ? "; separate numbers with spaces, and write decimals with a point" : ""));
        }
        return value;
    }

    static String quoted(String word) {
        return "\"" + (word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word) + "\"";
    }

    /** A fault of the row that was read last. */
    IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(at(cause));
    }

    private String at(String cause) {
        return file + ":" + line + ": " + cause;
    }
}
