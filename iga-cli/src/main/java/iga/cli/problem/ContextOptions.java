package iga.cli.problem;

import iga.api.method.Context;
import iga.api.method.Plugins;
import iga.cli.output.Console;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The options that say what a computation may use. */
public final class ContextOptions {
    public static final Option THREADS =
            Option.single("threads", "N", "How many to use; the results are the same. Default: all processors.");
    public static final Option PLUGINS = new Option(
            "plugins", Option.Kind.CODE, "PATH", "A jar or a folder of jars, besides IGA_PLUGINS. Repeatable.");

    /** All of these options, in the order of the help. */
    public static final List<Option> ALL = List.of(THREADS, PLUGINS);

    private static final String VARIABLE = "IGA_PLUGINS";

    private ContextOptions() {}

    /** Returns the threads and the plugins, after a warning for each plugin that failed to load. */
    public static Context read(Settings settings, Console console) {
        Context everyProcessor = Context.defaults();
        Context context = settings.read(THREADS, text -> everyProcessor.withThreads(Values.integer(text)))
                .orElse(everyProcessor);
        Plugins plugins = settings.plugins();
        plugins.failures().forEach(console::warn);
        return context.withPlugins(plugins);
    }

    /** Returns the built-in plugins, and those that {@code IGA_PLUGINS} and {@code --plugins} name. Plugins
     * bring options of their own, so this looks at a command's words before they are parsed. */
    public static Plugins plugins(List<String> words, Console console) {
        List<String> named = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith(PLUGINS.flag() + "=")) {
                named.add(words.get(i).substring(PLUGINS.flag().length() + 1));
            } else if (words.get(i).equals(PLUGINS.flag())
                    && i + 1 < words.size()
                    && !words.get(i + 1).startsWith("--")) {
                named.add(words.get(i + 1));
            }
        }
        Settings settings = Settings.ofFlags(Map.of(PLUGINS.name(), named), console.folder());
        Plugins plugins = Plugins.installed();
        for (Path path : searchPath(console)) {
            plugins = with(plugins, path, VARIABLE);
        }
        for (Path path : settings.paths(PLUGINS)) {
            plugins = with(plugins, path, PLUGINS.flag());
        }
        return plugins;
    }

    /** Returns the jars and folders that {@code IGA_PLUGINS} names. */
    public static List<Path> searchPath(Console console) {
        // In a search path an empty entry often means the working directory, which must never supply plugins.
        return Arrays.stream(console.environment().getOrDefault(VARIABLE, "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isBlank())
                .map(console.folder()::resolve)
                .toList();
    }

    private static Plugins with(Plugins plugins, Path path, String origin) {
        try {
            return plugins.with(path);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(origin + ": " + e.getMessage(), e);
        }
    }
}
