package iga.cli.command;

import iga.api.method.Context;
import iga.cli.output.Console;
import iga.cli.output.OutputFile;
import iga.cli.output.ProgressBar;
import iga.cli.paper.Paper;
import iga.cli.paper.Reproduction;
import iga.cli.plot.Figure;
import iga.cli.problem.ContextOptions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code iga reproduce}: the paper's tables and figures, with each printed value checked. */
public final class ReproduceCommand implements Command {
    private static final Option OUTPUT =
            Option.single("output", "DIR", "The folder for index.html and the CSV and PNG files. Required.");

    private final Paper paper;

    /** Checks the paper as it was published. */
    public ReproduceCommand() {
        this(Paper.PUBLISHED);
    }

    ReproduceCommand(Paper paper) {
        this.paper = paper;
    }

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(List.of(OUTPUT));
        options.addAll(ContextOptions.ALL);
        return new Usage(
                "Recompute the four tables and three figures of Deng and Calo's paper, and check each printed value.",
                false,
                options,
                List.of("iga reproduce --output out"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        Path folder = settings.path(OUTPUT)
                .orElseThrow(
                        () -> new IllegalArgumentException("reproduce needs a folder to write to, as in --output out"));
        Context context = ContextOptions.read(settings, console);
        Figure.prepare();
        List<OutputFile> files = new Outputs(settings, console).inFolder(OUTPUT, Reproduction.FILES);

        Reproduction reproduction;
        try (ProgressBar progress = ProgressBar.start(console)) {
            reproduction = Reproduction.of(paper, context.withListener(progress));
        }
        for (int i = 0; i < files.size(); i++) {
            byte[] content = reproduction.content(Reproduction.FILES.get(i));
            files.get(i).write(out -> out.write(content));
        }
        reproduction.unexplained().forEach(console::report);
        console.print(reproduction.summary() + "\nSee " + folder.resolve("index.html") + "\n");
        return reproduction.unexplained().isEmpty() ? 0 : 1;
    }
}
