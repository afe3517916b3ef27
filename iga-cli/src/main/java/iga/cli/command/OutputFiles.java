package iga.cli.command;

import iga.cli.output.OutputFile;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.text.Messages;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Checks on the files that options name, made before anything is computed. */
final class OutputFiles {
    private OutputFiles() {}

    /** Returns the file of an option, whose name must have the ending of its one format unless it is a device. */
    static Optional<OutputFile> named(Settings settings, Option option, String ending) {
        Optional<Path> path = settings.outputPath(option);
        return settings.read(option, name -> {
            OutputFile file = OutputFile.of(path.orElseThrow());
            if (file.isRegularFile() && !name.toLowerCase(Locale.ROOT).endsWith(ending)) {
                throw new IllegalArgumentException(
                        "the file's name must end in " + ending + ", got " + Messages.quote(name));
            }
            return file;
        });
    }

    /** Refuses two options that name one file, since the second would replace the first. */
    static void requireDistinct(Settings settings, List<Option> options) {
        Map<Path, Option> seen = new HashMap<>();
        for (Option option : options) {
            for (Path path : settings.paths(option)) {
                Option earlier = seen.put(path.toAbsolutePath().normalize(), option);
                if (earlier != null) {
                    throw settings.refusal(option, path + " is also the file of " + earlier.flag());
                }
            }
        }
    }
}
