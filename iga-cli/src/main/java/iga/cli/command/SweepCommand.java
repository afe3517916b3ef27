package iga.cli.command;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import iga.cli.output.Console;
import iga.cli.output.Format;
import iga.cli.output.ProgressBar;
import iga.cli.plot.SweepPlot;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ModeList;
import iga.cli.problem.ProblemOptions;
import iga.cli.problem.ValueOptions;
import iga.cli.problem.Variation;
import iga.cli.report.Given;
import iga.cli.report.Listing;
import iga.cli.report.SweepPoint;
import iga.cli.report.SweepReport;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** {@code iga sweep}: the eigenvalues of one problem at many values of a constant. */
public final class SweepCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.TABLE, Format.CSV, Format.JSON);
    private static final Option PLOT = Outputs.plotOption("the eigenvalues against the constant");

    /** All rows are held until the end, and so many take a few hundred megabytes. */
    private static final long MAX_ROWS = 10_000_000;

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(List.of(Variation.VARY));
        options.addAll(ProblemOptions.ALL);
        options.addAll(MethodOptions.ALL);
        options.addAll(List.of(ValueOptions.FREQUENCY, Outputs.formatOption(FORMATS), Outputs.OUTPUT, PLOT));
        options.addAll(ContextOptions.ALL);
        return new Usage(
                "Solve for many values of a constant, in parallel.",
                true,
                options,
                List.of(
                        "iga sweep --domain 0:pi --potential \"2*q*cos(2*x)\" --vary q=0:10:41 --modes 5 --plot mathieu.png",
                        "iga sweep --domain 0:L,0:1 --vary L=1,2,5 --modes 3 --format csv"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        Variation variation = Variation.read(settings);
        if (SweepReport.isColumn(variation.name())) {
            throw settings.refusal(Variation.VARY, variation.name() + " is the name of a column; choose another name");
        }
        Context context = ContextOptions.read(settings, console);
        Outputs outputs = new Outputs(settings, console);
        Outputs.Results destination = outputs.results(FORMATS);
        Optional<Outputs.Picture> plot = outputs.picture(PLOT);
        SweepReport report;
        try (ProgressBar progress = ProgressBar.start(console)) {
            report = new SweepReport(variation.name(), solveAll(settings, variation, context, progress));
        }
        if (report.solved().isEmpty()) {
            // The mistake is then most likely not in the values, and an earlier result is worth more than none.
            RuntimeException cause = ((SweepPoint.Failed) report.points().get(0)).cause();
            String message = "no value has a result; " + report.failures().get(0);
            throw cause instanceof IllegalArgumentException
                    ? new IllegalArgumentException(message, cause)
                    : new ComputationException(message, cause);
        }
        report.failures().forEach(console::report);
        boolean frequency = settings.has(ValueOptions.FREQUENCY);
        destination.file().write(report.in(destination.format()));
        if (plot.isPresent()) {
            plot.get().write(SweepPlot.of(report, frequency));
            outputs.warnIfCut(
                    report.solved().stream()
                            .mapToLong(point -> point.modes().count())
                            .max()
                            .orElseThrow(),
                    SweepPlot.MAX_MODES);
        }
        report.warnings().forEach(console::warn);
        if (frequency
                && report.solved().stream()
                        .anyMatch(point -> point.modes().anyMatch(mode -> point.eigenvalue(mode) < 0))) {
            console.warn(SolveCommand.NO_FREQUENCY);
        }
        return report.failures().isEmpty() ? 0 : 1;
    }

    private static List<SweepPoint> solveAll(
            Settings settings, Variation variation, Context context, ProgressBar progress) {
        int count = variation.values().size();
        Workers workers = context.workers().withListener(progress);
        Context share = context.withThreads(Math.max(1, workers.threads() / count));
        AtomicReferenceArray<SweepPoint> points = new AtomicReferenceArray<>(count);
        AtomicInteger done = new AtomicInteger();
        String stage = count + " values of " + variation.name();
        workers.report(stage, 0);
        workers.forEach(count, index -> {
            try {
                points.set(index, solve(settings, variation, index, share));
                workers.report(stage, (double) done.incrementAndGet() / count);
            } catch (OutOfMemoryError crowded) {
                // Each solve plans for the whole heap, so this one gets another try below, alone.
            }
        });
        return IntStream.range(0, count)
                .mapToObj(index -> Objects.requireNonNullElseGet(
                        points.get(index), () -> solveAlone(settings, variation, index, context)))
                .toList();
    }

    private static SweepPoint solveAlone(Settings settings, Variation variation, int index, Context context) {
        try {
            return solve(settings, variation, index, context);
        } catch (OutOfMemoryError e) {
            return new SweepPoint.Failed(
                    variation.values().get(index), new IllegalArgumentException(Messages.outOfMemory(), e));
        }
    }

    private static SweepPoint solve(Settings all, Variation variation, int index, Context context) {
        double value = variation.values().get(index);
        try {
            Settings settings = variation.apply(all, index);
            Problem problem = ProblemOptions.read(settings);
            Method method = MethodOptions.read(settings, problem, context.plugins());
            ModeList modes = MethodOptions.modes(settings);
            requireRoom(variation, modes.leastCount(method, problem.dimension()));
            Listing listing = Listing.solve(problem, method, modes, context);
            requireRoom(variation, (double) listing.count());
            return new SweepPoint.Solved(
                    value, listing, Given.of(settings), method.tolerance(), settings.has(ValueOptions.FREQUENCY));
        } catch (TooManyRowsException wholeSweep) {
            throw wholeSweep;
        } catch (IllegalArgumentException | ComputationException e) {
            return new SweepPoint.Failed(value, e);
        }
    }

    private static void requireRoom(Variation variation, double modes) {
        if (modes * variation.values().size() > MAX_ROWS) {
            throw new TooManyRowsException();
        }
    }

    /** The fault of the whole sweep and not of one value, so the others are not tried. */
    private static final class TooManyRowsException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooManyRowsException() {
            super("a sweep lists at most " + MAX_ROWS + " eigenvalues in all; ask for fewer modes or values");
        }
    }
}
