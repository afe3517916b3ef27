package iga.cli;

import iga.api.method.Plugins;
import iga.cli.command.Usage;
import iga.cli.settings.Option;
import iga.cli.text.Messages;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments with picocli, which also makes the shell's completion. Its models are built by hand: annotations start slowly. */
final class CommandLines {
    private CommandLines() {}

    static CommandLine whole() {
        CommandSpec spec = model("iga");
        for (String name : Commands.NAMES) {
            spec.addSubcommand(name, model(name, Commands.usage(name, Plugins.installed())));
        }
        return new CommandLine(spec);
    }

    static Arguments parse(String command, Usage usage, List<String> words) {
        ParseResult parsed = parse(new CommandLine(model("iga " + command, usage)), words, usage);
        Map<String, List<String>> flags = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            flags.put(option.longestName().substring("--".length()), option.stringValues());
        }
        String problemFile = parsed.hasMatchedPositional(0)
                ? parsed.matchedPositional(0).stringValues().get(0)
                : null;
        return new Arguments(flags, problemFile);
    }

    private static ParseResult parse(CommandLine line, List<String> arguments, Usage usage) {
        CommandSpec spec = line.getCommandSpec();
        for (int i = 0; i + 1 < arguments.size(); i++) {
            OptionSpec option = spec.optionsMap().get(arguments.get(i));
            String next = arguments.get(i + 1);
            // -V and -h are formulas too, so only a file may not be called so.
            if (option != null
                    && option.arity().min() > 0
                    && spec.optionsMap().containsKey(next)
                    && (next.startsWith("--") || option.auxiliaryTypes()[0] == File.class)) {
                throw new IllegalArgumentException(arguments.get(i) + " needs a value before " + next);
            }
        }
        try {
            return line.parseArgs(arguments.toArray(new String[0]));
        } catch (UnmatchedArgumentException e) {
            String argument = e.getUnmatched().get(0);
            if (!argument.startsWith("-")) {
                throw new IllegalArgumentException(
                        "unexpected argument " + Messages.quote(argument)
                                + "; put a value with spaces in quotes, and commas between the items of a list",
                        e);
            }
            List<String> valid = new ArrayList<>();
            usage.options().forEach(option -> valid.add(option.flag()));
            valid.add("--help");
            throw new IllegalArgumentException(Messages.unknown("option", argument.split("=", 2)[0], valid), e);
        } catch (ParameterException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static CommandSpec model(String name, Usage usage) {
        CommandSpec spec = model(name);
        if (usage.takesProblemFile()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .type(File.class)
                    .paramLabel("PROBLEM.toml")
                    .build());
        }
        for (Option option : usage.options()) {
            spec.addOption(model(option));
        }
        return spec;
    }

    private static CommandSpec model(String name) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        // A formula such as -hypot(x,y) must not be read as the flag -h.
        spec.parser()
                .posixClusteredShortOptionsAllowed(false)
                .allowOptionsAsOptionParameters(true)
                .expandAtFiles(false);
        spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).build());
        return spec.addOption(
                OptionSpec.builder("-V", "--version").versionHelp(true).build());
    }

    private static OptionSpec model(Option option) {
        OptionSpec.Builder builder = OptionSpec.builder(option.flag());
        // Shell completion offers file names for options of this type.
        boolean path =
                option.label().startsWith("FILE") || List.of("DIR", "PATH").contains(option.label());
        Class<?> type = path ? File.class : String.class;
        return switch (option.kind()) {
            case SWITCH -> builder.type(boolean.class).arity("0").build();
            case SINGLE, COEFFICIENT, LIST ->
                builder.type(type).paramLabel(option.label()).build();
            case REPEATED, CODE ->
                builder.type(List.class)
                        .auxiliaryTypes(type)
                        .paramLabel(option.label())
                        .build();
        };
    }
}
