package iga.cli.command;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.api.study.Comparison;
import iga.cli.output.Console;
import iga.cli.output.Format;
import iga.cli.output.ProgressBar;
import iga.cli.plot.SpectrumPlot;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ModeList;
import iga.cli.problem.ProblemOptions;
import iga.cli.problem.Rivals;
import iga.cli.report.ComparisonReport;
import iga.cli.report.Description;
import iga.cli.report.Given;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code iga compare}: methods side by side on one mesh. */
public final class CompareCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.TABLE, Format.CSV, Format.JSON);
    private static final Option ELEMENTS = Option.list(
            "elements", "N", "A count, or one for each axis. Default: 100 in 1D, else 20, or fewer if coupled.");
    private static final Option TOLERANCE =
            Option.single("tolerance", "ERROR", "Compare on the mesh that solve picks for this error.");
    private static final Option MODES =
            Option.list("modes", "RANGE", "Also list these eigenvalues: 10 (the lowest ten), 6..9, 1,6 or all.");
    private static final Option PLOT = Outputs.plotOption("the relative errors of the whole spectra");
    private static final int DEFAULT_DEGREE = 3;
    private static final int MAX_DEFAULT_UNKNOWNS = 6000;
    private static final int MAX_LISTED = 10_000;

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(ProblemOptions.ALL);
        options.addAll(List.of(MethodOptions.DEGREE, ELEMENTS, MethodOptions.BREAKS, TOLERANCE));
        options.addAll(Rivals.PLUGINS);
        options.addAll(List.of(Rivals.METHOD, MODES, Outputs.formatOption(FORMATS), Outputs.OUTPUT, PLOT));
        options.addAll(ContextOptions.ALL);
        return new Usage(
                "Set methods side by side: by default plain IGA against the best outlier removal.",
                true,
                options,
                List.of(
                        "iga compare --degree 5 --elements 100 --plot outliers.png",
                        "iga compare --dim 3 --degree 4 --elements 16 --penalty deng-calo",
                        "iga compare --method \"basis=lagrange quadrature=gauss penalty=none\" --method basis=outlier-free"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        Problem problem = ProblemOptions.read(settings);
        if (problem.domain().isEmpty() && !problem.box().stream().allMatch(Interval::isFinite)) {
            throw new IllegalArgumentException(
                    "compare sets methods side by side on one mesh, so it needs a finite domain, got " + problem.box());
        }
        Context context = ContextOptions.read(settings, console);
        Method base = MethodOptions.read(settings, problem, context.plugins());
        List<Method> methods = new ArrayList<>(Rivals.read(settings, base, context.plugins()));
        List<Modes> listed = settings.has(MODES) ? MethodOptions.modes(settings).ranges() : List.of();
        Modes modes = listed.isEmpty() ? Modes.lowest(1) : listedModes(settings);
        Outputs outputs = new Outputs(settings, console);
        Outputs.Results destination = outputs.results(FORMATS);
        Optional<Outputs.Picture> plot = outputs.picture(PLOT);
        Given given = Given.of(settings);
        if (plot.isPresent()) {
            ModeList.requireListable(ModeList.leastUnknowns(base, problem.dimension()));
        }

        Comparison comparison;
        ComparisonReport report;
        try (ProgressBar progress = ProgressBar.start(console)) {
            Context watched = context.withListener(progress);
            if (settings.has(TOLERANCE)) {
                Method found = Iga.solve(
                                problem, base, MethodOptions.modes(settings).span(), watched)
                        .method();
                methods.replaceAll(method -> method.withDegree(found.degrees().stream()
                                .mapToInt(Integer::intValue)
                                .toArray())
                        .withMeshes(found.meshes().toArray(new Mesh[0])));
            } else if (!settings.has(ELEMENTS)) {
                methods.replaceAll(method -> method.withElements(defaultElements(problem, base)));
            }
            comparison = Comparison.of(problem, methods, modes, watched);
            comparison
                    .entries()
                    .forEach(entry -> requireFew(settings, entry.spectrum().count()));
            report = new ComparisonReport(comparison.entries(), listed, given);
            if (plot.isPresent()) {
                SpectrumPlot picture = new SpectrumPlot("Eigenvalue errors over the whole spectrum", 1);
                picture.figure()
                        .note(Description.of(
                                        comparison.entries().get(0).spectrum().problem(), given) + "; "
                                + report.mesh());
                try {
                    comparison
                            .entries()
                            .forEach(entry -> ModeList.requireListable(
                                    (double) entry.spectrum().unknowns()));
                    picture.add("", comparison, report.labels(), (entry, mode, error) -> {});
                } catch (IllegalArgumentException tooLarge) {
                    throw settings.refusal(
                            PLOT, "the picture needs whole spectra, so use fewer elements: " + tooLarge.getMessage());
                }
                plot.get().write(picture.figure());
            }
        }
        destination.file().write(report.in(destination.format()));
        if (destination.format() != Format.TABLE) {
            report.repetitions().forEach(console::warn);
        }
        comparison.warnings().forEach(console::warn);
        return 0;
    }

    private static Modes listedModes(Settings settings) {
        Modes modes = MethodOptions.modes(settings).span();
        if (modes.equals(Modes.all())) {
            return Modes.atMost(MAX_LISTED + 1);
        }
        requireFew(settings, modes.last() - modes.first() + 1);
        return modes;
    }

    private static void requireFew(Settings settings, long modes) {
        if (modes > MAX_LISTED) {
            throw settings.refusal(
                    MODES, "compare lists at most " + MAX_LISTED + " modes, got more; --plot draws them all");
        }
    }

    /**
     * The paper's meshes. Where the problem does not separate, one whose whole spectrum is soon found, and if possible
     * with the 2p elements in each span that outlier removal needs there.
     */
    private static int[] defaultElements(Problem problem, Method method) {
        int dimension = problem.dimension();
        if (problem.isSeparable()) {
            return new int[] {dimension == 1 ? 100 : 20};
        }
        int degree = method.degrees().stream().max(Integer::compare).orElse(DEFAULT_DEGREE);
        double across = (dimension == 2 ? 8 : 3) / Math.pow(problem.patches(), 1.0 / dimension);
        int[] least = new int[problem.patches() > 1 ? 1 : dimension];
        int[] roomy = new int[least.length];
        double unknowns = problem.patches();
        for (int axis = 0; axis < dimension; axis++) {
            int along = axis;
            int spans = problem.onPatch(0)
                    .geometry()
                    .map(map -> map.spans(along).elements())
                    .orElse(1);
            int place = axis % least.length;
            least[place] = problem.patches() > 1 ? (int) Math.max(2, across) : (int) Math.max(1, across / spans);
            roomy[place] = Math.max(least[place], 2 * degree);
            unknowns *= spans * roomy[place] + degree;
        }
        return unknowns <= MAX_DEFAULT_UNKNOWNS ? roomy : least;
    }
}
