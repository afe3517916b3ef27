package iga.cli.settings;

import iga.cli.formula.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The values that the flags and the problem file give to a command's options. A flag replaces the file's key. */
public final class Settings {
    /** Two ways of saying one thing, so that a flag for either replaces the file's key for the other. */
    private static final Map<String, String> ALTERNATIVES =
            Map.of("elements", "tolerance", "tolerance", "elements", "domain", "geometry", "geometry", "domain");

    private final Map<String, Setting> byName;
    private final List<Path> problemFiles;
    private final Definitions definitions;

    private Settings(Map<String, Setting> byName, List<Path> problemFiles, Definitions definitions) {
        this.byName = byName;
        this.problemFiles = problemFiles;
        this.definitions = definitions;
    }

    /** Returns the settings of flags alone, given by option name, with paths relative to a folder. */
    public static Settings ofFlags(Map<String, List<String>> flags, Path folder) {
        Map<String, Setting> byName = flagSettings(flags, folder);
        return new Settings(byName, List.of(), Definitions.of(List.of(byName)));
    }

    /** Returns the settings of flags laid over those of a problem file, whose keys must be among the options. */
    public static Settings of(Map<String, List<String>> flags, Path folder, Path problemFile, List<Option> options) {
        Map<String, Setting> keys = ProblemFile.read(problemFile, options);
        Map<String, Setting> given = flagSettings(flags, folder);
        Map<String, Setting> merged = new HashMap<>(keys);
        for (String name : given.keySet()) {
            merged.remove(ALTERNATIVES.getOrDefault(name, name));
        }
        merged.putAll(given);
        new Settings(keys, List.of(), Definitions.constantsOf(keys)).refuseKeysAmongConstants(options);
        return new Settings(merged, List.of(problemFile), Definitions.of(List.of(keys, given)));
    }

    /** Returns these settings as if the option had not been given. */
    public Settings without(Option option) {
        Map<String, Setting> rest = new HashMap<>(byName);
        rest.remove(option.name());
        return new Settings(rest, problemFiles, definitions);
    }

    /** Returns these settings with a constant that an option, which must have been given, sets to a value. */
    public Settings with(Option option, String constant, double value) {
        Setting source = Objects.requireNonNull(byName.get(option.name()));
        return new Settings(byName, problemFiles, definitions.with(constant, value, source));
    }

    /** Returns what parses formulas, with the constants and tables that the user has named. */
    public Scope scope() {
        return definitions.scope();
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

    /** Returns a warning for each name that a flag defines and nothing uses, since it is probably misspelt. */
    public List<String> unusedNames() {
        List<String> warnings = new ArrayList<>();
        for (Option option : List.of(Definitions.SET, Definitions.TABLE)) {
            definitions.sources(option).forEach((name, source) -> {
                if (!source.fromFile() && !uses(name)) {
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
        return readAll(option, names -> names.stream().map(setting::resolve).toList()).orElseThrow();
    }

    /** As {@link #path}, for a file to be written: it refuses one that this run reads its problem from. */
    public Optional<Path> outputPath(Option option) {
        Optional<Path> output = path(option);
        if (output.isPresent() && Files.isRegularFile(output.get())) {
            List<Path> inputs = new ArrayList<>(problemFiles);
            inputs.addAll(definitions.files());
            Setting geometry = byName.get("geometry");
            if (geometry != null) {
                inputs.add(geometry.folder().resolve(geometry.values().get(0).strip()));
            }
            for (Path input : inputs) {
                if (isSameFile(input, output.get())) {
                    throw refusal(option, "writing " + output.get() + " would overwrite the input");
                }
            }
        }
        return output;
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
        definitions.sources(Definitions.SET).forEach((name, source) -> {
            if (options.stream().anyMatch(option -> option.name().equalsIgnoreCase(name)) && !uses(name)) {
                throw source.refusal("the key " + name + " stands among the constants; move it above [set]");
            }
        });
    }

    private static boolean isSameFile(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException missingInput) {
            return false;
        }
    }
}
