package iga.cli.command;

import iga.cli.output.Console;
import iga.cli.output.Format;
import iga.cli.output.OutputFile;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where a command's results go, and in which format.
 *
 * @param file the file of {@code --output}, or standard output
 * @param format the format of {@code --format}, or of the file's ending
 */
record Destination(OutputFile file, Format format) {
    static final Option OUTPUT = Option.single("output", "FILE", "Write the results to this file, not to stdout.");

    /** Returns the option {@code --format} of a command that offers these formats. */
    static Option formatOption(List<Format> offered) {
        String names = offered.toString();
        return Option.single(
                "format",
                "NAME",
                "One of " + names.substring(1, names.length() - 1) + ". Default: the ending of --output, else table.");
    }

    /** Reads both options, and refuses a file that cannot be written. */
    static Destination of(Settings settings, Console console, List<Format> offered) {
        Optional<Path> path = settings.outputPath(OUTPUT);
        // A Path drops a final slash, which would turn the name of a missing folder into that of a file.
        if (settings.read(OUTPUT, name -> name.endsWith("/")).orElse(false)) {
            throw settings.refusal(OUTPUT, "name a file, not the folder " + path.orElseThrow());
        }
        Format format = settings.read(formatOption(offered), name -> Format.named(name, offered))
                .orElse(path.isPresent() ? Format.ofEnding(path.get()) : Format.TABLE);
        if (!offered.contains(format)) {
            throw settings.refusal(OUTPUT, "this command does not write " + format + "; it writes " + offered);
        }
        OutputFile file = settings.read(OUTPUT, name -> OutputFile.of(path.orElseThrow(), console))
                .orElse(OutputFile.standardOutput(console));
        return new Destination(file, format);
    }
}
