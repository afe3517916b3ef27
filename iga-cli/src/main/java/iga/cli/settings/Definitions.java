package iga.cli.settings;

import iga.cli.formula.Scope;
import iga.cli.table.TableFile;
import iga.cli.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Pattern;

/**
 * The names that {@code --set} and {@code --table} give to constants and functions. They never change, but it collects
 * the warnings of the formulas that are parsed with them, from any thread.
 */
public final class Definitions {
    public static final Option SET =
            Option.repeated("set", "NAME=VALUE", "A constant for every formula, such as q=5. Repeatable.");
    public static final Option TABLE = Option.repeated(
            "table",
            "NAME=FILE",
            "A function for every formula, from a file of two columns: v=well.csv for a cubic spline,"
                    + " v=well.csv:linear for straight lines, v=well.csv:column=3 if it has more columns. Repeatable.");

    /** Far more than a problem needs, and few enough that a chain of them cannot exhaust the stack. */
    private static final int MAX_NAMES = 500;

    private final Map<String, Definition> constants;
    private final Map<String, Definition> tables;
    private final Scope functions;
    private final Set<String> warnings;

    /** The text after a name's equals sign, and the setting that holds it. */
    private record Definition(String text, Setting source) {}

    private Definitions(
            Map<String, Definition> constants, Map<String, Definition> tables, Scope functions, Set<String> warnings) {
        this.constants = constants;
        this.tables = tables;
        this.functions = functions.withWarnings(warnings::add);
        this.warnings = warnings;
    }

    /** Reads the settings of each layer. A later layer replaces an earlier one's definitions name by name. */
    static Definitions of(List<Map<String, Setting>> layers) {
        Map<String, Definition> tables = byName(TABLE, layers);
        Scope functions = Scope.EMPTY;
        Set<String> warnings = new CopyOnWriteArraySet<>();
        for (Map.Entry<String, Definition> entry : tables.entrySet()) {
            Definition table = entry.getValue();
            try {
                TableSource from = TableSource.parse(table.text());
                Path file = table.source().resolve(from.file());
                functions = functions.with(
                        entry.getKey(),
                        TableFile.read(file, entry.getKey(), from.columns(), from.linear(), warnings::add));
            } catch (IllegalArgumentException e) {
                throw table.source().refusal(e);
            }
        }
        return new Definitions(byName(SET, layers), tables, functions, warnings);
    }

    /** Reads the constants of one layer, and opens no file. */
    static Definitions constantsOf(Map<String, Setting> layer) {
        return new Definitions(byName(SET, List.of(layer)), Map.of(), Scope.EMPTY, new CopyOnWriteArraySet<>());
    }

    /** Returns these definitions with a constant set to a value, whether or not it had one. */
    Definitions with(String name, double value, Setting source) {
        Map<String, Definition> changed = new LinkedHashMap<>(constants);
        changed.put(name, new Definition(Double.toString(value), source));
        return new Definitions(changed, tables, functions, warnings);
    }

    /** Works out the constants, which may use each other in any order. */
    Scope scope() {
        Scope scope = functions;
        for (String name : constants.keySet()) {
            scope = define(name, scope, List.of());
        }
        return scope;
    }

    /** Works out only the constants that a text uses. */
    Scope scopeOf(String text) {
        return defineFor(text, functions, List.of());
    }

    /** Returns each table's file as it was named, with any column and its interpolation, as in {@code well.csv:cubic}. */
    public Map<String, String> tables() {
        Map<String, String> described = new LinkedHashMap<>();
        tables.forEach((name, table) ->
                described.put(name, TableSource.parse(table.text()).toString()));
        return described;
    }

    /** Returns the warnings of the formulas that have been parsed so far, each once. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the files that the tables were read from. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        tables.values()
                .forEach(table -> files.add(
                        table.source().resolve(TableSource.parse(table.text()).file())));
        return files;
    }

    /** Tells whether a constant is given on the command line, rather than in a problem file or not at all. */
    public boolean isSetByFlag(String name) {
        Definition constant = constants.get(name);
        return constant != null && !constant.source().fromFile();
    }

    /** Returns the names that an option defines, each with the setting that defines it. */
    Map<String, Setting> sources(Option option) {
        Map<String, Setting> sources = new LinkedHashMap<>();
        (option.name().equals(SET.name()) ? constants : tables)
                .forEach((name, value) -> sources.put(name, value.source()));
        return sources;
    }

    /** Tells whether some constant's formula uses a name. */
    boolean constantUses(String name) {
        return constants.values().stream().anyMatch(constant -> uses(constant.text(), name));
    }

    static boolean isDefining(String option) {
        return option.equals(SET.name()) || option.equals(TABLE.name());
    }

    /** Tells whether a text holds the name as a word, other than as a key before = or as a file's name. */
    static boolean uses(String text, String name) {
        return text.contains(name)
                && Pattern.compile("(?<![\\p{L}\\p{Nd}_.])" + name + "(?![\\p{L}\\p{Nd}_]|\\s*=[^=]|\\.\\p{L})")
                        .matcher(text)
                        .find();
    }

    private Scope defineFor(String text, Scope known, List<String> waiting) {
        Scope scope = known;
        for (String name : constants.keySet()) {
            if (uses(text, name)) {
                scope = define(name, scope, waiting);
            }
        }
        return scope;
    }

    private Scope define(String name, Scope known, List<String> waiting) {
        Definition constant = constants.get(name);
        if (constant == null || known.constants().containsKey(name)) {
            return known;
        }
        List<String> chain = new ArrayList<>(waiting);
        chain.add(name);
        if (waiting.contains(name)) {
            throw constant.source().refusal("a constant is defined by itself: " + String.join(" uses ", chain));
        }
        Scope scope = defineFor(constant.text(), known, chain);
        try {
            return scope.with(name, scope.number(constant.text()));
        } catch (IllegalArgumentException e) {
            throw constant.source().refusal(new IllegalArgumentException(name + ": " + e.getMessage(), e));
        }
    }

    private static Map<String, Definition> byName(Option option, List<Map<String, Setting>> layers) {
        Map<String, Definition> all = new LinkedHashMap<>();
        for (Map<String, Setting> layer : layers) {
            Setting setting = layer.get(option.name());
            if (setting != null) {
                try {
                    read(option, setting, all);
                } catch (IllegalArgumentException e) {
                    throw setting.refusal(e);
                }
            }
        }
        return all;
    }

    private static void read(Option option, Setting setting, Map<String, Definition> all) {
        Map<String, String> texts = new HashMap<>();
        for (String value : setting.values()) {
            // A file's name may hold a comma.
            for (String item : option.equals(SET) ? Values.split(value) : List.of(value)) {
                String[] parts = item.split("=", 2);
                if (parts.length < 2 || parts[1].isBlank()) {
                    throw new IllegalArgumentException("expected " + option.label()
                            + (option.equals(SET) ? ", with a point for decimals" : "") + ", got "
                            + Messages.quote(value));
                }
                String name = Scope.requireName(parts[0].strip());
                String earlier = texts.put(name, parts[1].strip());
                if (earlier != null && !earlier.equals(parts[1].strip())) {
                    throw new IllegalArgumentException(name + " is given twice, as " + Messages.quote(earlier) + " and "
                            + Messages.quote(parts[1].strip()));
                }
                all.put(name, new Definition(parts[1].strip(), setting));
            }
        }
        if (all.size() > MAX_NAMES) {
            throw new IllegalArgumentException("at most " + MAX_NAMES + " names may be given, got " + all.size());
        }
    }
}
