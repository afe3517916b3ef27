package iga.cli.command;

import iga.cli.output.Console;
import iga.cli.output.OutputFile;
import iga.cli.plot.Figure;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Where the picture of {@code --plot} goes. */
record PlotFile(OutputFile file) {
    static Option option(String what) {
        return Option.single("plot", "FILE.png", "Also draw " + what + ".");
    }

    /** Reads the option, and refuses a picture that cannot be written or drawn. */
    static Optional<PlotFile> of(Settings settings, Option option) throws IOException {
        if (!settings.has(option)) {
            return Optional.empty();
        }
        OutputFiles.requireDistinct(settings, List.of(Destination.OUTPUT, option));
        Optional<OutputFile> file = OutputFiles.named(settings, option, ".png");
        Figure.prepare();
        return file.map(PlotFile::new);
    }

    /** Tells the user when a picture has no room for all the modes. */
    static void warnIfCut(Console console, long modes, int most) {
        if (modes > most) {
            console.warn("the picture shows the first " + most + " of " + modes + " modes; choose others with --modes");
        }
    }

    void write(Figure figure) throws IOException {
        byte[] png = figure.png();
        file.write(out -> out.write(png));
    }
}
