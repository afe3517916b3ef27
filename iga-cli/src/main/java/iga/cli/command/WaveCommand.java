package iga.cli.command;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.result.Motion;
import iga.api.study.Wave;
import iga.cli.output.Console;
import iga.cli.output.Drafts;
import iga.cli.output.Format;
import iga.cli.output.OutputFile;
import iga.cli.output.ProgressBar;
import iga.cli.plot.WavePlot;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ProblemOptions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.wave.Frames;
import iga.cli.wave.History;
import iga.cli.wave.WaveOptions;
import iga.cli.wave.WaveReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code iga wave}: the wave equation of a problem, stepped through time. */
public final class WaveCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.TABLE, Format.CSV, Format.JSON);

    private static final Option DEGREE = Option.list("degree", "P", "1 to 10, or one for each axis. Default: 3.");
    private static final Option ELEMENTS = Option.list(
            "elements", "N", "A count, or one for each axis. Default: 100 in 1D, about 32 in 2D and 12 in 3D.");
    private static final Option PENALTY = Option.single(
            "penalty", "PLUGIN", "The penalty, such as none. Default: the best outlier removal that holds.");
    private static final Option VTK =
            Option.single("vtk", "FILE.pvd", "Write a time series for ParaView, with its frames beside this file.");
    private static final Option FRAMES = Option.single(
            "frames", "N", "How many frames that has, the first and the last step among them. Default: 51.");
    private static final Option PLOT = Outputs.plotOption("the probes and the energy against the time");

    private static final int DEFAULT_FRAMES = 51;

    /** The names of the frames have four digits. */
    private static final int MAX_FRAMES = 10_000;

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(WaveOptions.ALL);
        options.addAll(ProblemOptions.ALL);
        options.addAll(List.of(
                DEGREE,
                ELEMENTS,
                MethodOptions.BREAKS,
                MethodOptions.BASIS,
                MethodOptions.QUADRATURE,
                PENALTY,
                MethodOptions.MASS));
        options.addAll(List.of(Outputs.formatOption(FORMATS), Outputs.OUTPUT, VTK, FRAMES, PLOT));
        options.addAll(ContextOptions.ALL);
        return new Usage(
                "Step the wave equation through time, with the long step that outlier removal allows.",
                true,
                options,
                List.of(
                        "iga wave --initial \"sin(pi*x)\" --time 2 --probe 0.5",
                        "iga wave --dim 2 --source \"exp(-200*((x-0.3)^2+(y-0.4)^2))*sin(30*t)\" --step 0.002 --probe 0.7,0.7 --plot wave.png",
                        "iga wave --shape annulus --boundary neumann --elements 32 --initial \"exp(-20*((x-1.5)^2+y^2))\" --vtk ring.pvd"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        Problem problem = ProblemOptions.read(settings);
        Context context = ContextOptions.read(settings, console);
        Method chosen = MethodOptions.read(settings, problem, context.plugins());
        Method method = settings.has(ELEMENTS) ? chosen : WaveOptions.withDefaultMesh(chosen, problem);
        Wave wave = WaveOptions.read(settings, problem);
        Outputs outputs = new Outputs(settings, console);
        Outputs.Results destination = outputs.results(FORMATS);
        Optional<Outputs.Picture> plot = outputs.picture(PLOT);
        Optional<OutputFile> series = outputs.file(VTK, ".pvd");
        int frames = frames(settings, series);

        // These rows go out while the wave runs, and on a terminal a bar would get between them.
        boolean streams = !destination.file().isRegularFile() && destination.format() != Format.TABLE;
        List<String> warnings;
        try (ProgressBar progress = ProgressBar.start(console);
                Drafts drafts = new Drafts()) {
            Motion motion = wave.start(method, context.withListener(progress));
            List<WaveReport.Watcher> watchers = new ArrayList<>();
            if (series.isPresent()) {
                String stem = String.valueOf(settings.path(VTK).orElseThrow().getFileName())
                        .replaceFirst("(?i)\\.pvd$", "");
                watchers.add(new Frames(
                        series.get(),
                        stem,
                        names -> outputs.beside(VTK, names),
                        frames,
                        motion,
                        context.workers(),
                        drafts));
            }
            History history = new History();
            plot.ifPresent(picture -> watchers.add(history));
            watchers.add((step, now) -> {
                if (streams || step == now.steps()) {
                    progress.erase();
                }
            });
            WaveReport report = new WaveReport(motion, settings, watchers);
            destination.file().write(report.in(destination.format()));
            warnings = motion.warnings();
            if (plot.isPresent()) {
                plot.get()
                        .write(WavePlot.of(history, report.labels())
                                .note(report.problem())
                                .note(report.method()));
            }
        }
        warnings.forEach(console::warn);
        return 0;
    }

    private static int frames(Settings settings, Optional<OutputFile> series) {
        if (series.isPresent() && !series.get().isRegularFile()) {
            throw settings.refusal(VTK, "a time series is many files, so it cannot go to a pipe or a device");
        }
        int frames = settings.read(FRAMES, Values::integer).orElse(DEFAULT_FRAMES);
        if (settings.has(FRAMES) && series.isEmpty()) {
            throw settings.refusal(FRAMES, "only --vtk has frames");
        }
        if (frames < 2 || frames > MAX_FRAMES) {
            throw settings.refusal(FRAMES, "a time series has between 2 and " + MAX_FRAMES + " frames, got " + frames);
        }
        return frames;
    }
}
