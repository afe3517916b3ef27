package iga.cli;

import iga.api.method.Plugins;
import iga.api.result.ToleranceException;
import iga.api.spi.ComputationException;
import iga.cli.command.Command;
import iga.cli.command.Usage;
import iga.cli.output.ClosedPipeException;
import iga.cli.output.Console;
import iga.cli.problem.ContextOptions;
import iga.cli.report.BestValues;
import iga.cli.settings.Settings;
import iga.cli.text.Messages;
import iga.cli.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The {@code iga} command: it runs a subcommand, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private Main() {}

    /** Runs the command in this process, and ends the process. */
    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), Console.system()));
    }

    /** Runs the command on a console, and returns its exit code. */
    public static int run(List<String> arguments, Console console) {
        try {
            return dispatch(arguments, console);
        } catch (IOException | RuntimeException | Error failure) {
            int code = report(failure, console);
            if (console.environment().containsKey("IGA_DEBUG")) {
                failure.printStackTrace(console.err());
            }
            return code;
        }
    }

    private static int dispatch(List<String> words, Console console) throws IOException {
        String commands = String.join(", ", Commands.NAMES);
        if (words.isEmpty()) {
            throw new IllegalArgumentException("name a command: " + commands + ". \"iga --help\" has examples.");
        }
        for (String word : words) {
            if (word.indexOf(TextFile.UNREADABLE) >= 0) {
                throw new IllegalArgumentException(Messages.beyondLocale(word));
            }
        }
        Arguments.requireEveryCaret(console.environment().getOrDefault("IGA_CMD_LINE", ""), words);
        String first = words.get(0);
        switch (first) {
            case "--version", "-V" -> console.print(version());
            case "--help", "-h", "help" ->
                console.print(
                        words.size() == 1
                                ? Help.ofAll()
                                : Help.of(words.get(1), ContextOptions.plugins(words, console)));
            default -> {
                if (first.startsWith("-")) {
                    throw new IllegalArgumentException("name a command before " + Messages.quote(first) + ": "
                            + commands + "; or ask for --help or --version");
                }
                return execute(first, words.subList(1, words.size()), console);
            }
        }
        return DONE;
    }

    private static int execute(String name, List<String> words, Console console) throws IOException {
        Command command = Commands.named(name);
        Plugins plugins = ContextOptions.plugins(words, console);
        Usage usage = Commands.usage(name, plugins);
        Arguments arguments = warningOfFailures(plugins, console, () -> Arguments.parse(name, usage, words));
        boolean help = arguments.flags().containsKey(Arguments.HELP);
        if (help || arguments.flags().containsKey(Arguments.VERSION)) {
            console.print(help ? Help.of(name, plugins) : version());
            return DONE;
        }
        String file = arguments.problemFile();
        if (file != null && file.isEmpty()) {
            throw new IllegalArgumentException("the name of the problem file is empty");
        }
        Path folder = console.folder();
        Settings settings = file == null
                ? Settings.ofFlags(arguments.flags(), folder)
                : warningOfFailures(
                        plugins,
                        console,
                        () -> Settings.of(
                                arguments.flags(),
                                folder,
                                folder.resolve(file),
                                usage.options(),
                                () -> Commands.keys(plugins)));
        int code = command.run(settings.with(usage.options(), plugins), console);
        settings.definitions().warnings().forEach(console::warn);
        settings.unused().forEach(console::warn);
        return code;
    }

    /** An unknown option or key may be the coefficient of an equation that failed to load. */
    private static <T> T warningOfFailures(Plugins plugins, Console console, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException refusal) {
            plugins.failures().forEach(console::warn);
            throw refusal;
        }
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return "iga " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
    }

    private static int report(Throwable failure, Console console) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return report(wrapper.getCause(), console);
        }
        if (failure instanceof ClosedPipeException) {
            return DONE;
        }
        if (failure instanceof CancellationException) {
            console.report("interrupted");
            return INTERRUPTED;
        }
        if (failure instanceof OutOfMemoryError) {
            console.report(Messages.outOfMemory());
            return BAD_INPUT;
        }
        boolean badInput = failure instanceof IllegalArgumentException;
        if (badInput || failure instanceof ComputationException || failure instanceof IOException) {
            console.report(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            if (failure instanceof ToleranceException shortfall) {
                BestValues.of(shortfall.best()).lines().forEach(console::report);
            }
        } else {
            console.report("internal error: " + failure + " (set IGA_DEBUG=1 to see where)");
        }
        return badInput ? BAD_INPUT : FAILED;
    }
}
