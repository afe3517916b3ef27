package iga.cli.settings;

import iga.cli.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The values that the flags and the problem file give to a command's options. A flag replaces the file's key. */
public final class Settings {
    /** Two ways of saying one thing, so that a flag for either replaces the file's key for the other. */
    private static final Map<String, String> ALTERNATIVES =
            Map.of("elements", "tolerance", "tolerance", "elements", "domain", "geometry", "geometry", "domain");

    private final Map<String, Setting> byName;
    private final List<Path> problemFiles;

    private Settings(Map<String, Setting> byName, List<Path> problemFiles) {
        this.byName = byName;
        this.problemFiles = problemFiles;
    }

    /** Returns the settings of flags alone, given by option name, with paths relative to a folder. */
    public static Settings ofFlags(Map<String, List<String>> flags, Path folder) {
        Map<String, Setting> byName = new HashMap<>();
        for (Map.Entry<String, List<String>> flag : flags.entrySet()) {
            byName.put(flag.getKey(), new Setting(List.copyOf(flag.getValue()), "--" + flag.getKey(), folder));
        }
        return new Settings(byName, List.of());
    }

    /** Returns these settings laid over those of a problem file, whose keys must be among the options. */
    public Settings over(Path problemFile, List<Option> options) {
        Map<String, Setting> merged = new HashMap<>(ProblemFile.read(problemFile, options));
        for (String name : byName.keySet()) {
            merged.remove(ALTERNATIVES.getOrDefault(name, name));
        }
        merged.putAll(byName);
        return new Settings(merged, List.of(problemFile));
    }

    /** Returns these settings as if the option had not been given. */
    public Settings without(Option option) {
        Map<String, Setting> rest = new HashMap<>(byName);
        rest.remove(option.name());
        return new Settings(rest, problemFiles);
    }

    /** Tells whether the option was given. */
    public boolean has(Option option) {
        return byName.containsKey(option.name());
    }

    /** Tells whether the option's value comes from the problem file. */
    public boolean isFromFile(Option option) {
        Setting setting = byName.get(option.name());
        return setting != null && !setting.origin().equals(option.flag());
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
            throw new IllegalArgumentException(setting.origin() + ": " + e.getMessage(), e);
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
        return readAll(option, names -> resolve(names, setting.folder())).orElseThrow();
    }

    /** As {@link #path}, for a file to be written: it refuses one that this run reads its problem from. */
    public Optional<Path> outputPath(Option option) {
        Optional<Path> output = path(option);
        if (output.isPresent() && Files.isRegularFile(output.get())) {
            List<Path> inputs = new ArrayList<>(problemFiles);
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

    private static List<Path> resolve(List<String> names, Path folder) {
        List<Path> paths = new ArrayList<>();
        for (String name : names) {
            // TOML reads "results\table.csv" with a tab in it.
            if (!Messages.oneLine(name).equals(name)) {
                throw new IllegalArgumentException("the path " + Messages.quote(name)
                        + " holds a control character; in a problem file, write a path with / or in single quotes");
            }
            paths.add(folder.resolve(name));
        }
        return paths;
    }

    private static boolean isSameFile(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException missingInput) {
            return false;
        }
    }
}
