package iga.cli.settings;

import iga.cli.text.Messages;
import iga.cli.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a TOML problem file into the texts that the same flags would have carried. */
final class ProblemFile {
    private static final int MAX_BYTES = 256 << 10;

    private static final String CODE_PAGE = "the text encoding is not valid UTF-8; save the file as UTF-8";

    private ProblemFile() {}

    /** Keys may also be options of other commands, which are only asked for when a key is none of this one's. */
    static Map<String, Setting> read(Path file, List<Option> options, Supplier<List<Option>> others) {
        TomlParseResult toml = parse(file);
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        Map<String, Setting> settings = new HashMap<>();
        Map<String, Integer> lines = new HashMap<>();
        for (Map.Entry<String, Object> entry : toml.entrySet()) {
            TomlPosition position = toml.inputPositionOf(List.of(entry.getKey()));
            int line = position == null ? 1 : position.line();
            String place = file + ":" + line + ": ";
            requireReadable(List.of(entry.getKey()), place);
            String key = entry.getKey();
            Option option = find(key, options)
                    .or(() -> find(key, others.get()))
                    .orElseThrow(() -> unknown(key, entry.getValue(), options, place));
            if (option.kind() == Option.Kind.CODE) {
                throw new IllegalArgumentException(place + "a problem file cannot load code; name " + option.name()
                        + " on the command line with " + option.flag() + ", or in IGA_PLUGINS");
            }
            Integer earlier = lines.put(option.name(), line);
            if (earlier != null) {
                throw new IllegalArgumentException(place + option.name() + " is also given on line " + earlier);
            }
            String origin = place + option.name();
            List<String> values = values(option, entry.getValue(), origin);
            requireReadable(values, place);
            if (!values.isEmpty()) {
                settings.put(option.name(), new Setting(values, origin, folder, true));
            }
        }
        if (lines.isEmpty()) {
            throw new IllegalArgumentException(file + ": the problem file is empty: it sets no key");
        }
        return settings;
    }

    private static void requireReadable(List<String> texts, String place) {
        if (String.join("", texts).indexOf(TextFile.UNREADABLE) >= 0) {
            throw new IllegalArgumentException(place + CODE_PAGE);
        }
    }

    private static TomlParseResult parse(Path file) {
        String text = TextFile.read(file, MAX_BYTES);
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            String source = text.lines().skip(line - 1L).findFirst().orElse("");
            requireReadable(List.of(source.split("#", 2)[0]), file + ":" + line + ": ");
            throw new IllegalArgumentException(file + ":" + line + ": not valid TOML at column "
                    + error.position().column() + " of " + Messages.quote(source) + ": " + error.getMessage()
                    + advice(source, error.position().column()));
        }
        return toml;
    }

    /** The parser names the character that stopped it, which is seldom what a person would call the mistake. */
    private static String advice(String line, int column) {
        int equals = line.indexOf('=');
        String value = line.substring(equals + 1).strip();
        if (line.indexOf(0xA0) >= 0) {
            return "; replace the no-break space by a plain one";
        }
        if (equals < 0 || column <= equals || value.isEmpty()) {
            return "; write each key once, as key = value";
        }
        if (value.contains("\\")) {
            return "; write a path with / or in single quotes";
        }
        if (value.matches("-?\\d+,\\d.*")) {
            return "; write a decimal with a point, and a list in square brackets";
        }
        return "; put all but plain numbers in straight quotes, as in domain = \"0:pi\"";
    }

    private static Optional<Option> find(String key, List<Option> options) {
        String name = key.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return options.stream().filter(option -> option.name().equals(name)).findFirst();
    }

    private static IllegalArgumentException unknown(String key, Object value, List<Option> options, String place) {
        if (value instanceof TomlTable) {
            return new IllegalArgumentException(place + "no section " + Messages.quote(key)
                    + ": keys stand at the top level of a problem file, and constants under [set]");
        }
        List<String> names = options.stream()
                .filter(option -> option.kind() != Option.Kind.CODE)
                .map(Option::name)
                .toList();
        return new IllegalArgumentException(place + Messages.unknown("key", key, names));
    }

    private static List<String> values(Option option, Object value, String origin) {
        if (option.kind() == Option.Kind.SWITCH) {
            if (value instanceof Boolean on) {
                return on ? List.of("true") : List.of();
            }
            throw new IllegalArgumentException(origin + ": expected true or false");
        }
        if (option.name().equals("polygon") && value instanceof TomlArray vertices) {
            return List.of(vertices.toList().stream()
                    .map(vertex -> vertex(vertex, origin))
                    .collect(Collectors.joining(";")));
        }
        if (option.kind() == Option.Kind.COEFFICIENT) {
            return List.of(
                    value instanceof TomlArray rows && !rows.isEmpty() && rows.get(0) instanceof TomlArray
                            ? matrix(rows, origin)
                            : scalar(value, origin));
        }
        List<String> values = new ArrayList<>();
        if (value instanceof TomlArray array && option.kind() != Option.Kind.SINGLE) {
            if (array.isEmpty() && option.kind() == Option.Kind.LIST) {
                throw new IllegalArgumentException(origin + ": the array is empty");
            }
            if (option.name().equals("modes") && array.size() == 1 && array.get(0) instanceof Number mode) {
                return List.of(mode + ".." + mode); // one mode, where the bare number would be a count
            }
            boolean intervals = option.name().equals("domain");
            if (intervals && isPairOfEnds(array)) {
                return List.of(interval(array, origin));
            }
            for (Object element : array.toList()) {
                values.add(
                        intervals && element instanceof TomlArray ends
                                ? interval(ends, origin)
                                : scalar(element, origin));
            }
        } else if (value instanceof TomlTable table && option.kind() == Option.Kind.REPEATED) {
            for (Map.Entry<String, Object> entry : table.entrySet()) {
                List<Object> items =
                        entry.getValue() instanceof TomlArray array ? array.toList() : List.of(entry.getValue());
                for (Object item : items) {
                    values.add(entry.getKey() + "=" + scalar(item, origin));
                }
            }
        } else {
            values.add(scalar(value, origin));
        }
        return values;
    }

    private static String vertex(Object vertex, String origin) {
        return vertex instanceof TomlArray coordinates
                ? coordinates.toList().stream()
                        .map(each -> scalar(each, origin))
                        .collect(Collectors.joining(","))
                : scalar(vertex, origin);
    }

    private static String matrix(TomlArray rows, String origin) {
        StringJoiner text = new StringJoiner(",", "[", "]");
        for (Object row : rows.toList()) {
            if (!(row instanceof TomlArray)) {
                throw new IllegalArgumentException(origin + ": a matrix is an array of rows, as in [[2, 1], [1, 2]]");
            }
            text.add("[" + vertex(row, origin) + "]");
        }
        return text.toString();
    }

    private static boolean isPairOfEnds(TomlArray array) {
        return array.size() == 2
                && array.toList().stream()
                        .allMatch(end -> end instanceof Number || (end instanceof String text && !text.contains(":")));
    }

    private static String interval(TomlArray ends, String origin) {
        if (!isPairOfEnds(ends)) {
            throw new IllegalArgumentException(origin + ": an interval is \"a:b\" or an array of its two ends");
        }
        return scalar(ends.get(0), origin) + ":" + scalar(ends.get(1), origin);
    }

    private static String scalar(Object value, String origin) {
        if (value instanceof String || value instanceof Number) {
            return value.toString();
        }
        String found = value instanceof TomlArray ? "an array" : value instanceof TomlTable ? "a table" : "" + value;
        throw new IllegalArgumentException(origin + ": expected a number or a text in quotes, got " + found);
    }
}
