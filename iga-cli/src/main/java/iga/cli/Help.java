package iga.cli;

import iga.api.method.Plugins;
import iga.cli.command.Usage;
import iga.cli.problem.EquationOptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out the help. Lines break only at spaces, so that a value such as a=2,b=1 can be copied whole. */
final class Help {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private Help() {}

    static String ofAll() {
        Map<String, String> commands = new LinkedHashMap<>();
        Commands.NAMES.forEach(
                name -> commands.put(name, Commands.named(name).usage().summary()));
        return page(
                "iga COMMAND [OPTIONS]",
                "Eigenvalues and modes of elliptic operators, by isogeometric analysis.",
                "Commands",
                commands,
                List.of(
                        "iga solve --dim 3 --degree 4 --elements 16",
                        "iga solve --domain -10:10 --potential \"x^2\" --tolerance 1e-11",
                        "iga solve --help",
                        "iga --version"));
    }

    static String of(String command, Plugins plugins) {
        Usage usage = Commands.usage(command, plugins);
        Map<String, String> options = new LinkedHashMap<>();
        if (usage.takesProblemFile()) {
            options.put("PROBLEM.toml", "A file with a key for any of these options. Flags override it.");
        }
        EquationOptions.forHelp(usage.options(), plugins)
                .forEach(option -> options.put(option.flag() + " " + option.label(), option.description()));
        options.put("-h, --help", "Show this help.");
        options.put("-V, --version", "Show the version.");
        String synopsis = "iga " + command + (usage.takesProblemFile() ? " [PROBLEM.toml]" : "") + " [OPTIONS]";
        return page(synopsis, usage.summary(), "Options", options, usage.examples());
    }

    private static String page(
            String synopsis, String summary, String heading, Map<String, String> entries, List<String> examples) {
        StringBuilder page =
                new StringBuilder("Usage: " + synopsis + "\n" + wrapped("", summary) + "\n" + heading + ":\n");
        int width = entries.keySet().stream().mapToInt(String::length).max().orElseThrow();
        entries.forEach((name, text) ->
                page.append(wrapped(INDENT + name + " ".repeat(width - name.length()) + INDENT, text)));
        page.append("\nExamples:\n");
        examples.forEach(example -> page.append(INDENT).append(example).append('\n'));
        return page.toString();
    }

    /** Returns a text in a column to the right of a label. */
    private static String wrapped(String label, String text) {
        StringBuilder lines = new StringBuilder(label);
        int column = label.length();
        for (String word : text.split(" ", -1)) {
            if (column > label.length()) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                lines.append(fits ? " " : "\n" + " ".repeat(label.length()));
                column = fits ? column + 1 : label.length();
            }
            lines.append(word);
            column += word.length();
        }
        return lines.append('\n').toString();
    }
}
