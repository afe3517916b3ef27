package iga.cli.command;

import static iga.cli.problem.ValueOptions.FREQUENCY;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.spi.Workers;
import iga.cli.output.Console;
import iga.cli.output.Format;
import iga.cli.output.OutputFile;
import iga.cli.output.ProgressBar;
import iga.cli.plot.ModePlot;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ModeList;
import iga.cli.problem.ProblemOptions;
import iga.cli.report.Description;
import iga.cli.report.Given;
import iga.cli.report.Listing;
import iga.cli.report.SpectrumReport;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** {@code iga solve}: the eigenvalues of one problem. */
public final class SolveCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.values());
    static final String NO_FREQUENCY = "a mode with a negative eigenvalue does not oscillate, so it has no frequency";
    private static final Option PLOT = Outputs.plotOption("the shapes of the modes");

    /** What a command that builds on this one does with the result. */
    @FunctionalInterface
    interface Sequel {
        void accept(Listing listing, Workers workers) throws IOException;
    }

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(ProblemOptions.ALL);
        options.addAll(MethodOptions.ALL);
        options.addAll(List.of(FREQUENCY, Outputs.formatOption(FORMATS), Outputs.OUTPUT, PLOT));
        options.addAll(ContextOptions.ALL);
        return new Usage(
                "Find eigenvalues of -div(diffusion grad u) + potential u = lambda density u.",
                true,
                options,
                List.of(
                        "iga solve --dim 3 --degree 4 --elements 16",
                        "iga solve --domain -10:10 --potential \"x^2\" --tolerance 1e-11",
                        "iga solve --domain 0:2,0:1 --boundary neumann --boundary x0=dirichlet --modes 6..9",
                        "iga solve --diffusion \"1+3*step(x-0.4)\" --breaks 0.4 --format json",
                        "iga solve --degree 5 --elements 1000 --modes all --output spectrum.csv"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        return run(settings, console, (problem, outputs) -> (listing, workers) -> {});
    }

    /** Solves and reports. The sequel is prepared before the work starts, so that it can refuse its own options. */
    static int run(Settings settings, Console console, BiFunction<Problem, Outputs, Sequel> prepare)
            throws IOException {
        Outputs outputs = new Outputs(settings, console);
        try {
            return solve(settings, console, outputs, prepare);
        } finally {
            outputs.removeEmptyFolders();
        }
    }

    private static int solve(
            Settings settings, Console console, Outputs outputs, BiFunction<Problem, Outputs, Sequel> prepare)
            throws IOException {
        Problem problem = ProblemOptions.read(settings);
        Context context = ContextOptions.read(settings, console);
        Method method = MethodOptions.read(settings, problem, context.plugins());
        ModeList modes = MethodOptions.modes(settings);
        // The sequel may make a folder, in which other outputs then lie.
        Sequel sequel = prepare.apply(problem, outputs);
        Outputs.Results destination = outputs.results(FORMATS);
        Given given = Given.of(settings);
        Optional<Outputs.Picture> plot = outputs.picture(PLOT);
        boolean frequency = settings.has(FREQUENCY);
        if (frequency && problem.declaration().hasLoadFactors()) {
            throw settings.refusal(FREQUENCY, "the eigenvalues of buckling are load factors, which have no frequency");
        }
        if (frequency && destination.format() == Format.NPY && !settings.isFromFile(FREQUENCY)) {
            throw settings.refusal(FREQUENCY, "npy holds only the eigenvalues; use csv or json");
        }

        Listing listing;
        try (ProgressBar progress = ProgressBar.start(console)) {
            listing = Listing.solve(problem, method, modes, context.withListener(progress));
            OutputFile.Content results = new SpectrumReport(listing, given, method.tolerance(), frequency, progress)
                    .in(destination.format());
            sequel.accept(listing, context.workers().withListener(progress));
            if (plot.isPresent()) {
                plot.get()
                        .write(ModePlot.of(listing, frequency)
                                .note(Description.of(listing.spectrum().problem(), given)));
            }
            if (!destination.file().isRegularFile()) {
                progress.erase();
            }
            destination.file().write(results);
        }
        if (plot.isPresent()) {
            outputs.warnIfCut(listing.count(), ModePlot.MAX_MODES);
        }
        listing.warnings().forEach(console::warn);
        if (frequency && destination.format() == Format.NPY) {
            console.warn("npy holds the eigenvalues, and not the frequencies that the problem file asks for");
        } else if (frequency && Arrays.stream(listing.modes(1)).anyMatch(mode -> listing.eigenvalue(mode) < 0)) {
            console.warn(NO_FREQUENCY);
        }
        return 0;
    }
}
