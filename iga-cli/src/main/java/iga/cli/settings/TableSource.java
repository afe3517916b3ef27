package iga.cli.settings;

import iga.cli.text.Messages;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What follows the name in {@code --table}, as in {@code tower.csv:column=3:linear}.
 *
 * @param file the file's name, which may itself hold colons
 * @param column the column of the values, counted from 1, if one was chosen
 * @param linear whether straight lines join the rows, and not a cubic spline
 */
record TableSource(String file, OptionalInt column, boolean linear) {
    private static final Pattern SUFFIX = Pattern.compile("(?i):(linear|cubic|column\\s*=([^:]*))$");

    /** Reads the suffixes, in either order. */
    static TableSource parse(String text) {
        String file = text;
        OptionalInt column = OptionalInt.empty();
        String interpolation = null;
        for (Matcher suffix = SUFFIX.matcher(file); suffix.find(); suffix = SUFFIX.matcher(file)) {
            String number = suffix.group(2);
            if (number == null ? interpolation != null : column.isPresent()) {
                throw new IllegalArgumentException(
                        "a table has one column of values and one interpolation, got " + Messages.quote(text));
            } else if (number == null) {
                interpolation = suffix.group(1);
            } else if (number.strip().matches("\\d{1,9}")) {
                column = OptionalInt.of(Integer.parseInt(number.strip()));
            } else {
                throw new IllegalArgumentException(
                        "a column is chosen by its number, as in :column=3, got " + Messages.quote(number));
            }
            file = file.substring(0, suffix.start()).strip();
        }
        return new TableSource(file, column, "linear".equalsIgnoreCase(interpolation));
    }

    @Override
    public String toString() {
        return file + (column.isPresent() ? ":column=" + column.getAsInt() : "") + (linear ? ":linear" : ":cubic");
    }
}
