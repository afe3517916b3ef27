package iga.cli.command;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Workers;
import iga.cli.output.Console;
import iga.cli.output.Format;
import iga.cli.output.OutputFile;
import iga.cli.output.ProgressBar;
import iga.cli.plot.ModePlot;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ProblemOptions;
import iga.cli.report.Description;
import iga.cli.report.Given;
import iga.cli.report.SpectrumReport;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code iga solve}: the eigenvalues of one problem. */
public final class SolveCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.values());
    private static final Option PLOT = PlotFile.option("the shapes of the modes");

    /** What a command that builds on this one does with the result. */
    @FunctionalInterface
    interface Sequel {
        void accept(Spectrum spectrum, Workers workers) throws IOException;
    }

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(ProblemOptions.ALL);
        options.addAll(MethodOptions.ALL);
        options.addAll(List.of(Destination.formatOption(FORMATS), Destination.OUTPUT, PLOT));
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
        return run(settings, console, problem -> (spectrum, workers) -> {});
    }

    /** Solves and reports. The sequel is prepared before the work starts, so that it can refuse its own options. */
    static int run(Settings settings, Console console, Function<Problem, Sequel> prepare) throws IOException {
        Problem problem = ProblemOptions.read(settings);
        Context context = ContextOptions.read(settings, console);
        Method method = MethodOptions.read(settings, problem, context.plugins());
        Modes modes = MethodOptions.modes(settings);
        Destination destination = Destination.of(settings, console, FORMATS);
        Given given = Given.of(settings);
        Optional<PlotFile> plot = PlotFile.of(settings, PLOT);
        Sequel sequel = prepare.apply(problem);

        Spectrum spectrum;
        try (ProgressBar progress = ProgressBar.start(console)) {
            spectrum = Iga.solve(problem, method, modes, context.withListener(progress));
            OutputFile.Content results =
                    new SpectrumReport(spectrum, given, method.tolerance(), progress).in(destination.format());
            sequel.accept(spectrum, context.workers().withListener(progress));
            if (plot.isPresent()) {
                plot.get().write(ModePlot.of(spectrum).note(Description.of(problem, given)));
            }
            if (!destination.file().isRegularFile()) {
                progress.erase();
            }
            destination.file().write(results);
        }
        if (plot.isPresent()) {
            PlotFile.warnIfCut(console, spectrum.count(), ModePlot.MAX_MODES);
        }
        spectrum.warnings().forEach(console::warn);
        return 0;
    }
}
