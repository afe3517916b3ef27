package iga.cli.command;

import iga.cli.output.Console;
import iga.cli.output.Descriptors;
import iga.cli.output.EarlierResult;
import iga.cli.output.Format;
import iga.cli.output.OutputFile;
import iga.cli.output.Places;
import iga.cli.plot.Figure;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.ProblemOptions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.text.Messages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The files that one run writes. Each is claimed before anything is computed, and refused if it cannot be written or if
 * writing it would destroy an input, another output, or a file that the author of a problem file has no say over.
 */
final class Outputs {
    static final Option OUTPUT = Option.single("output", "FILE", "Write the results to this file, not to stdout.");

    /** Writing to these changes no file. */
    private static final List<Path> STREAMS =
            List.of(Path.of("/dev/stdout"), Path.of("/dev/stderr"), Path.of("/dev/null"));

    private final Settings settings;
    private final Console console;
    private final Map<Path, Option> claimed = new LinkedHashMap<>();

    /** The folders that this run has made, each before its parent. */
    private final List<Path> made = new ArrayList<>();

    /** Where a command's results go, and in which format. */
    record Results(OutputFile file, Format format) {}

    /** Where the picture of {@code --plot} goes. */
    record Picture(OutputFile file, boolean svg) {
        void write(Figure figure) throws IOException {
            byte[] bytes = svg ? figure.svg() : figure.png();
            file.write(out -> out.write(bytes));
        }
    }

    Outputs(Settings settings, Console console) {
        this.settings = settings;
        this.console = console;
    }

    /** Returns the option {@code --format} of a command that offers these formats. */
    static Option formatOption(List<Format> offered) {
        String names = offered.toString();
        return Option.single(
                "format",
                "NAME",
                "One of " + names.substring(1, names.length() - 1) + ". Default: the ending of --output, else table.");
    }

    static Option plotOption(String what) {
        return Option.single("plot", "FILE", "Also draw " + what + ", as PNG or SVG.");
    }

    /** Tells the user when a picture has no room for all the modes. */
    void warnIfCut(long modes, int most) {
        if (modes > most) {
            console.warn("the picture shows the first " + most + " of " + modes + " modes; choose others with --modes");
        }
    }

    /** Reads {@code --output} and {@code --format}. */
    Results results(List<Format> offered) {
        Optional<Path> path = settings.path(OUTPUT);
        // A Path drops a final slash, which would turn the name of a missing folder into that of a file.
        if (settings.read(OUTPUT, name -> name.endsWith("/")).orElse(false)) {
            throw settings.refusal(OUTPUT, "name a file, not the folder " + path.orElseThrow());
        }
        Format format = settings.read(formatOption(offered), name -> Format.named(name, offered))
                .orElse(path.isPresent() ? Format.ofEnding(path.get()) : Format.TABLE);
        if (!offered.contains(format)) {
            throw settings.refusal(OUTPUT, "this command does not write " + format + "; it writes " + offered);
        }
        boolean standard =
                path.isEmpty() || path.get().endsWith("-") || path.get().equals(STREAMS.get(0));
        if (standard) {
            claimed.put(STREAMS.get(0), OUTPUT);
            return new Results(OutputFile.standardOutput(console), format);
        }
        return new Results(file(OUTPUT).orElseThrow(), format);
    }

    /** Reads a {@link #plotOption}, and refuses a picture that cannot be drawn. */
    Optional<Picture> picture(Option option) throws IOException {
        Optional<OutputFile> file = file(option, ".png", ".svg");
        if (file.isEmpty()) {
            return Optional.empty();
        }
        Figure.prepare();
        return Optional.of(
                new Picture(file.get(), hasEnding(settings.path(option).orElseThrow(), ".svg")));
    }

    /** Returns the file of an option. Unless it is a pipe or a device, its name must have one of the endings, if any. */
    Optional<OutputFile> file(Option option, String... endings) {
        Optional<Path> path = settings.path(option);
        return settings.read(option, name -> {
            OutputFile file = OutputFile.of(claim(option, path.orElseThrow()));
            if (file.isRegularFile() && endings.length > 0 && !hasEnding(path.get(), endings)) {
                throw new IllegalArgumentException("the file's name must end in " + String.join(" or ", endings)
                        + ", got " + Messages.quote(name));
            }
            return file;
        });
    }

    /** Returns files in the folder of an option, which is made if need be; none if the option was not given. */
    List<OutputFile> inFolder(Option option, List<String> names) {
        Optional<Path> folder = settings.path(option);
        return settings.read(option, text -> {
                    requireUnclaimed(folder.orElseThrow());
                    List<Path> paths = names.stream()
                            .map(name -> claim(option, folder.get().resolve(name)))
                            .toList();
                    for (Path missing = folder.get().toAbsolutePath();
                            missing != null && Files.notExists(missing, LinkOption.NOFOLLOW_LINKS);
                            missing = missing.getParent()) {
                        if (Files.notExists(missing.normalize(), LinkOption.NOFOLLOW_LINKS)) {
                            made.add(missing);
                        }
                    }
                    OutputFile.folder(folder.get());
                    return paths.stream().map(OutputFile::of).toList();
                })
                .orElse(List.of());
    }

    /** Removes the folders that this run has made, as far as they are empty. */
    void removeEmptyFolders() {
        for (Path folder : made) {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && !folder.toFile().delete()) {
                return;
            }
        }
    }

    /** Returns files in the same folder as that of an option. Their names differ, so only other files are in their way. */
    List<OutputFile> beside(Option option, List<String> names) {
        Path first = settings.path(option).orElseThrow();
        return settings.read(option, text -> {
                    List<OutputFile> files = new ArrayList<>();
                    for (String name : names) {
                        files.add(OutputFile.of(claim(option, first.resolveSibling(name))));
                        claimed.remove(first.resolveSibling(name));
                    }
                    return files;
                })
                .orElseThrow();
    }

    private static boolean hasEnding(Path path, String... endings) {
        return Arrays.stream(endings).anyMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private Path claim(Option option, Path path) {
        if (Files.isRegularFile(path) && isInput(path)) {
            throw new IllegalArgumentException("writing " + path + " would overwrite the input");
        }
        if (Files.isRegularFile(path) || !Files.exists(path)) {
            requireUnclaimed(path);
        }
        if (settings.isFromFile(option) && !STREAMS.contains(path)) {
            requireHarmless(option, path);
        }
        claimed.put(path, option);
        return path;
    }

    private void requireUnclaimed(Path path) {
        claimed.forEach((earlier, option) -> {
            if (Places.meet(earlier, path) || Places.real(path).startsWith(Places.real(earlier))) {
                throw new IllegalArgumentException(
                        path + " is also the file of " + (settings.has(option) ? option.flag() : "standard output"));
            }
        });
    }

    private boolean isInput(Path path) {
        List<Path> inputs = new ArrayList<>(settings.definitions().files());
        settings.problemFile().ifPresent(inputs::add);
        inputs.addAll(settings.paths(ProblemOptions.GEOMETRY));
        ProblemOptions.polygonFile(settings).ifPresent(inputs::add);
        List<Path> code = new ArrayList<>(settings.paths(ContextOptions.PLUGINS));
        code.addAll(ContextOptions.searchPath(console));
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            inputs.add(Path.of(entry));
        }
        for (Path place : code) {
            File[] jars = place.toFile().listFiles(file -> hasEnding(file.toPath(), ".jar"));
            inputs.addAll(
                    jars == null
                            ? List.of(place)
                            : Arrays.stream(jars).map(File::toPath).toList());
        }
        return inputs.stream().anyMatch(input -> Places.meet(input, path));
    }

    /** A problem file may come from anyone, so only the command line has a say over what lies outside its folder. */
    private void requireHarmless(Option option, Path path) {
        Path folder = Places.real(
                settings.problemFile().orElseThrow().toAbsolutePath().resolveSibling("."));
        Path place = Places.real(path);
        String way = "; to write it, name it with " + option.flag() + " on the command line";
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path) && !Descriptors.isPipe(path)) {
            throw new IllegalArgumentException("a problem file may not write to the device " + path + way);
        }
        if (place.startsWith(folder)) {
            return;
        }
        if (Places.isHiddenFrom(folder, place)) {
            throw new IllegalArgumentException(
                    "a problem file may write no hidden file outside its own folder, and " + place + " is one" + way);
        }
        if (Files.isRegularFile(place) && !EarlierResult.isIn(place)) {
            throw new IllegalArgumentException("outside its own folder a problem file may replace only an earlier"
                    + " result, and " + place + " is not one" + way);
        }
    }
}
