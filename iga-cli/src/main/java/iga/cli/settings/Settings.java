package iga.cli.settings;

import iga.api.method.Plugins;
import iga.cli.formula.Scope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values that the flags and the problem file give to a command's options. A flag replaces the file's key. */
public final class Settings {
    /** Ways of saying one thing, so that a flag for any of them replaces the file's key for the others. */
    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of("elements", "tolerance"),
            List.of("below", "near"),
            List.of("below", "modes"),
            List.of("domain", "geometry", "shape", "polygon"));

    private final Map<String, Setting> byName;
    private final @Nullable Source source;
    private final Definitions definitions;
    private final @Nullable Setup setup;

    /** The options of the command, and the plugins that they name and come from. */
    private record Setup(List<Option> options, Plugins plugins) {}

    /** The problem file, and those of its keys that only other commands have. */
    private record Source(Path file, List<Setting> idleKeys) {}

    private Settings(Map<String, Setting> byName, @Nullable Source source, Definitions definitions) {
        this(byName, source, definitions, null);
    }

    private Settings(
            Map<String, Setting> byName, @Nullable Source source, Definitions definitions, @Nullable Setup setup) {
        this.setup = setup;
        this.byName = byName;
        this.source = source;
        this.definitions = definitions;
    }

    /** Returns the settings of flags alone, given by option name, with paths relative to a folder. */
    public static Settings ofFlags(Map<String, List<String>> flags, Path folder) {
        Map<String, Setting> byName = flagSettings(flags, folder);
        return new Settings(byName, null, Definitions.of(List.of(byName)));
    }

    /**
     * Returns the settings of flags laid over those of a problem file. One file may serve several commands, so a key
     * that is not among the options may be among the others.
     */
    public static Settings of(
            Map<String, List<String>> flags,
            Path folder,
            Path file,
            List<Option> options,
            Supplier<List<Option>> others) {
        Map<String, Setting> keys = new TreeMap<>(ProblemFile.read(file, options, others));
        new Settings(keys, null, Definitions.constantsOf(keys)).refuseKeysAmongConstants(options);
        Map<String, Setting> given = flagSettings(flags, folder);
        Map<String, Setting> merged = new HashMap<>();
        List<Setting> idle = new ArrayList<>();
        keys.forEach((name, setting) -> {
            if (options.stream().anyMatch(option -> option.name().equals(name))) {
                merged.put(name, setting);
            } else {
                idle.add(setting);
            }
        });
        for (List<String> alternatives : ALTERNATIVES) {
            if (alternatives.stream().anyMatch(given::containsKey)) {
                alternatives.forEach(merged::remove);
            }
        }
        merged.putAll(given);
        return new Settings(merged, new Source(file, idle), Definitions.of(List.of(keys, given)));
    }

    /** Returns these settings as if the option had not been given. */
    public Settings without(Option option) {
        Map<String, Setting> rest = new HashMap<>(byName);
        rest.remove(option.name());
        return new Settings(rest, source, definitions, setup);
    }

    /** Returns these settings with a constant that an option, which must have been given, sets to a value. */
    public Settings with(Option option, String constant, double value) {
        Setting setting = Objects.requireNonNull(byName.get(option.name()));
        return new Settings(byName, source, definitions.with(constant, value, setting), setup);
    }

    /** Returns these settings for a command with some options, which has loaded some plugins. */
    public Settings with(List<Option> options, Plugins plugins) {
        return new Settings(byName, source, definitions, new Setup(options, plugins));
    }

    /** Returns the plugins that names are looked up among. */
    public Plugins plugins() {
        return setup == null ? Plugins.installed() : setup.plugins;
    }

    /** Tells whether the command has an option of some name for a coefficient. */
    public boolean isCoefficient(String name) {
        for (Option option : Objects.requireNonNull(setup).options) {
            if (option.name().equals(name)) {
                return option.kind() == Option.Kind.COEFFICIENT;
            }
        }
        return false;
    }

    /** Returns what parses formulas, with the constants and tables that the user has named. */
    public Scope scope() {
        return definitions.scope();
    }

    /** Returns the value of a formula without variables. Constants that it does not use need not have a value yet. */
    public double number(String text) {
        return definitions.scopeOf(text).number(text);
    }

    /** Returns the problem file, if there is one. */
    public Optional<Path> problemFile() {
        return Optional.ofNullable(source).map(Source::file);
    }

    /** Returns the constants and tables that the user has named. */
    public Definitions definitions() {
        return definitions;
    }

    /** Tells whether the name of a constant or table occurs in an option's value or in another constant. */
    public boolean uses(String name) {
        return definitions.constantUses(name)
                || byName.entrySet().stream()
                        .filter(entry -> !Definitions.isDefining(entry.getKey()))
                        .flatMap(entry -> entry.getValue().values().stream())
                        .anyMatch(text -> Definitions.uses(text, name));
    }

    /** Returns a warning for each key of another command, and for each name that a flag defines and nothing uses. */
    public List<String> unused() {
        List<String> warnings = new ArrayList<>();
        if (source != null) {
            source.idleKeys().forEach(key -> warnings.add(key.origin() + " is not used by this command"));
        }
        for (Option option : List.of(Definitions.SET, Definitions.TABLE)) {
            definitions.sources(option).forEach((name, setting) -> {
                if (!setting.fromFile() && !uses(name)) {
                    warnings.add(option.flag() + " names " + name + ", which no formula uses");
                }
            });
        }
        return warnings;
    }

    /** Tells whether the option was given. */
    public boolean has(Option option) {
        return byName.containsKey(option.name());
    }

    /** Tells whether the option's value comes from the problem file. */
    public boolean isFromFile(Option option) {
        Setting setting = byName.get(option.name());
        return setting != null && setting.fromFile();
    }

    /** Parses the option's value, if it was given. A refusal by the parser gains the flag, or the file and line. */
    public <T> Optional<T> read(Option option, Function<String, T> parser) {
        return has(option) ? readAll(option, values -> parser.apply(String.join(",", values))) : Optional.empty();
    }

    /** As {@link #read}, for an option that repeats. */
    public <T> Optional<T> readAll(Option option, Function<List<String>, T> parser) {
        Setting setting = byName.get(option.name());
        if (setting == null) {
            return Optional.empty();
        }
        List<String> values = new ArrayList<>();
        for (String value : setting.values()) {
            if (value.isBlank()) {
                throw refusal(option, "the value is empty");
            }
            values.add(value.strip());
        }
        try {
            return Optional.of(parser.apply(values));
        } catch (IllegalArgumentException e) {
            throw setting.refusal(e);
        }
    }

    /** Returns the path that the option names, relative to the problem file if it stands there. */
    public Optional<Path> path(Option option) {
        return paths(option).stream().findFirst();
    }

    /** As {@link #path}, for an option that repeats. */
    public List<Path> paths(Option option) {
        Setting setting = byName.get(option.name());
        if (setting == null) {
            return List.of();
        }
        return readAll(option, names -> names.stream().map(setting::resolve).toList())
                .orElseThrow();
    }

    /** Returns an exception that blames the option where it was given. */
    public IllegalArgumentException refusal(Option option, String message) {
        Setting setting = byName.get(option.name());
        return new IllegalArgumentException((setting == null ? option.flag() : setting.origin()) + ": " + message);
    }

    private static Map<String, Setting> flagSettings(Map<String, List<String>> flags, Path folder) {
        Map<String, Setting> byName = new HashMap<>();
        for (Map.Entry<String, List<String>> flag : flags.entrySet()) {
            byName.put(flag.getKey(), new Setting(List.copyOf(flag.getValue()), "--" + flag.getKey(), folder, false));
        }
        return byName;
    }

    /** TOML puts every key below [set] into that table, where "modes = 3" would be a constant and do nothing. */
    private void refuseKeysAmongConstants(List<Option> options) {
        definitions.sources(Definitions.SET).forEach((name, setting) -> {
            if (options.stream().anyMatch(option -> option.name().equalsIgnoreCase(name)) && !uses(name)) {
                throw setting.refusal("the key " + name + " stands among the constants; move it above [set]");
            }
        });
    }
}
