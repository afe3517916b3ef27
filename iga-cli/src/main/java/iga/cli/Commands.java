package iga.cli;

import iga.api.method.Plugins;
import iga.cli.command.Command;
import iga.cli.command.CompareCommand;
import iga.cli.command.ConvergeCommand;
import iga.cli.command.ExportCommand;
import iga.cli.command.PluginsCommand;
import iga.cli.command.ReproduceCommand;
import iga.cli.command.SolveCommand;
import iga.cli.command.SweepCommand;
import iga.cli.command.Usage;
import iga.cli.command.WaveCommand;
import iga.cli.problem.EquationOptions;
import iga.cli.settings.Option;
import iga.cli.text.Messages;
import java.util.List;
import picocli.CommandLine;

/** The list of subcommands. Only the one in use is loaded. */
public final class Commands {
    static final List<String> NAMES =
            List.of("solve", "sweep", "converge", "compare", "wave", "export", "reproduce", "plugins");

    private Commands() {}

    /** Returns the model of the whole command, from which shell completion is made. */
    public static CommandLine commandLine() {
        return CommandLines.whole();
    }

    /** Returns the options that a problem file may set for any command. */
    public static List<Option> keys(Plugins plugins) {
        return NAMES.stream()
                .map(name -> usage(name, plugins))
                .filter(Usage::takesProblemFile)
                .flatMap(usage -> usage.options().stream())
                .toList();
    }

    /** Returns a command's options and help, with an option for each coefficient of the equations among some plugins. */
    public static Usage usage(String name, Plugins plugins) {
        Usage usage = named(name).usage();
        return usage.with(EquationOptions.addedTo(usage.options(), plugins));
    }

    static Command named(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "sweep" -> new SweepCommand();
            case "converge" -> new ConvergeCommand();
            case "compare" -> new CompareCommand();
            case "wave" -> new WaveCommand();
            case "export" -> new ExportCommand();
            case "reproduce" -> new ReproduceCommand();
            case "plugins" -> new PluginsCommand();
            default -> throw new IllegalArgumentException(Messages.unknown("command", name, NAMES));
        };
    }
}
