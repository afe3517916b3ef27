package iga.cli.settings;

import iga.cli.table.Columns;
import iga.cli.text.Messages;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What follows the name in {@code --table}, as in {@code tower.csv:column=3:linear}.
 *
 * @param file the file's name, which may itself hold colons
 * @param columns those that were chosen
 * @param linear whether straight lines join the rows, and not a cubic spline
 */
record TableSource(String file, Columns columns, boolean linear) {
    private static final Pattern SUFFIX = Pattern.compile("(?i):(?:(linear|cubic)|(column|abscissa)\\s*=([^:]*))$");

    /** Reads the suffixes, in any order. */
    static TableSource parse(String text) {
        String file = text;
        Map<String, String> given = new HashMap<>();
        for (Matcher suffix = SUFFIX.matcher(file); suffix.find(); suffix = SUFFIX.matcher(file)) {
            boolean interpolation = suffix.group(1) != null;
            String key = interpolation ? "interpolation" : suffix.group(2).toLowerCase(Locale.ROOT);
            if (given.put(key, suffix.group(interpolation ? 1 : 3)) != null) {
                throw new IllegalArgumentException(
                        "a table has one column of values, one of abscissas and one interpolation, got "
                                + Messages.quote(text));
            }
            file = file.substring(0, suffix.start()).strip();
        }
        return new TableSource(
                file,
                new Columns(column(given.get("abscissa")), column(given.get("column"))),
                "linear".equalsIgnoreCase(given.get("interpolation")));
    }

    private static OptionalInt column(@Nullable String number) {
        if (number != null && !number.strip().matches("\\d{1,9}")) {
            throw new IllegalArgumentException(
                    "a column is chosen by its number, as in :column=3, got " + Messages.quote(number));
        }
        return number == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(number.strip()));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(file);
        columns.abscissas().ifPresent(number -> text.append(":abscissa=").append(number));
        columns.values().ifPresent(number -> text.append(":column=").append(number));
        return text + (linear ? ":linear" : ":cubic");
    }
}
