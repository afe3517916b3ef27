package iga.cli.command;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.study.Convergence;
import iga.cli.output.Console;
import iga.cli.output.Format;
import iga.cli.output.ProgressBar;
import iga.cli.plot.ConvergencePlot;
import iga.cli.problem.ContextOptions;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ModeList;
import iga.cli.problem.ProblemOptions;
import iga.cli.problem.Rivals;
import iga.cli.report.ConvergenceReport;
import iga.cli.report.Description;
import iga.cli.report.Given;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code iga converge}: errors and observed rates over lists of meshes and degrees. */
public final class ConvergeCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.TABLE, Format.CSV, Format.JSON);
    private static final Option DEGREES =
            Option.list("degree", "LIST", "The degrees to study: 3,4,5. For unequal axes 3x4. Default: 3.");
    private static final Option MESHES = Option.list(
            "elements",
            "LIST",
            "The meshes, from coarse to fine: 5,10,20. For unequal axes 8x4,16x8. Default: three or four doublings.");
    private static final Option MODES =
            Option.list("modes", "RANGE", "3 (the lowest three), 6..9, all, or a list of modes: 1,6. Default: 1.");
    private static final Option TOLERANCE =
            Option.single("tolerance", "ERROR", "Allowed in a problem file, but not used: the meshes are given.");
    private static final Option PLOT = Outputs.plotOption("the errors, log-log, with reference slopes");
    private static final int DEFAULT_DEGREE = 3;

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(ProblemOptions.ALL);
        options.addAll(List.of(DEGREES, MESHES, MethodOptions.BREAKS, TOLERANCE));
        options.addAll(Rivals.PLUGINS);
        options.addAll(List.of(Rivals.METHOD, MODES, Outputs.formatOption(FORMATS), Outputs.OUTPUT, PLOT));
        options.addAll(ContextOptions.ALL);
        return new Usage(
                "Measure the errors of eigenvalues and eigenfunctions, and their rates, as the mesh is refined.",
                true,
                options,
                List.of(
                        "iga converge --degree 3,4,5 --elements 5,10,20 --modes 1,6",
                        "iga converge --domain 0:pi --potential \"exp(x)\" --plot rates.png",
                        "iga converge --diffusion \"(1+x)^2\" --method penalty=soft --plot rates.png",
                        "iga converge --domain 0:2,0:1 --elements 8x4,16x8,32x16 --modes 3 --format csv"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        Settings shared = settings.without(DEGREES).without(MESHES).without(TOLERANCE);
        Problem problem = ProblemOptions.read(shared);
        Context context = ContextOptions.read(settings, console);
        List<Modes> ranges =
                settings.read(MODES, ModeList::parse).map(ModeList::ranges).orElse(List.of(Modes.lowest(1)));
        Method base = MethodOptions.read(shared, problem, context.plugins());
        List<Method> rivals =
                settings.has(Rivals.METHOD) ? Rivals.read(settings, base, context.plugins()) : List.of(base);
        List<Method> methods = rivals.stream()
                .flatMap(rival -> methods(settings, problem, rival, ranges).stream())
                .toList();
        if (settings.has(TOLERANCE) && !settings.isFromFile(TOLERANCE)) {
            throw settings.refusal(TOLERANCE, "a study runs on given meshes; list them, as in --elements 8,16,32");
        }
        for (Method method : methods) {
            ModeList.requireListable(new ModeList(ranges).leastCount(method, problem.dimension()));
        }
        Outputs outputs = new Outputs(settings, console);
        Outputs.Results destination = outputs.results(FORMATS);
        Optional<Outputs.Picture> plot = outputs.picture(PLOT);
        Given given = Given.of(settings);

        List<Convergence> studies = new ArrayList<>();
        try (ProgressBar progress = ProgressBar.start(console)) {
            for (Modes range : ranges) {
                studies.add(Convergence.of(problem, methods, range, context.withListener(progress)));
            }
        }
        ConvergenceReport report = new ConvergenceReport(studies, methods, rivals.size(), given);
        if (plot.isPresent()) {
            plot.get()
                    .write(ConvergencePlot.of(report)
                            .note(Description.of(report.problem(), given))
                            .note((rivals.size() == 1 ? report.plugins(0) + "; " : "") + "errors against "
                                    + report.reference()));
            outputs.warnIfCut(report.rows().size() / methods.size(), ConvergencePlot.MAX_MODES);
        }
        destination.file().write(report.in(destination.format()));
        if (settings.has(TOLERANCE)) {
            console.warn("the problem file's tolerance is not used, since a study runs on the meshes of --elements");
        }
        studies.stream().flatMap(study -> study.warnings().stream()).distinct().forEach(console::warn);
        return 0;
    }

    /** Every mesh for the first degree, then every mesh for the next. */
    private static List<Method> methods(Settings settings, Problem problem, Method base, List<Modes> ranges) {
        List<int[]> degrees =
                list(settings, DEGREES, problem, base::withDegree).orElse(List.of(new int[] {DEFAULT_DEGREE}));
        List<int[]> meshes = list(settings, MESHES, problem, base::withElements)
                .orElseGet(() -> defaultMeshes(problem, ranges.get(ranges.size() - 1)));
        for (int i = 1; i < meshes.size(); i++) {
            for (int axis = 0; axis < problem.dimension(); axis++) {
                if (meshes.get(i)[axis] < meshes.get(i - 1)[axis]) {
                    throw settings.refusal(
                            MESHES,
                            "the meshes must go from coarse to fine, as in 8,16,32, got " + meshes.get(i)[axis]
                                    + " after " + meshes.get(i - 1)[axis]
                                    + "; one mesh with unequal axes is written 16x8");
                }
            }
        }
        // In a problem file one count is the mesh that solve would use; a study needs others beside it.
        if (meshes.size() == 1 && settings.isFromFile(MESHES)) {
            int[] finest = meshes.get(0);
            meshes = IntStream.of(4, 2, 1)
                    .filter(divisor -> divisor == 1 || isFineEnough(finest, divisor, ranges.get(ranges.size() - 1)))
                    .mapToObj(divisor ->
                            Arrays.stream(finest).map(count -> count / divisor).toArray())
                    .toList();
        }
        List<Method> methods = new ArrayList<>();
        for (int[] degree : degrees) {
            for (int[] mesh : meshes) {
                methods.add(base.withDegree(degree).withElements(mesh));
            }
        }
        return methods;
    }

    /** Reads values for each axis. In a problem file, a list of one for each axis means what it means to solve. */
    private static Optional<List<int[]>> list(
            Settings settings, Option option, Problem problem, Function<int[], Method> check) {
        int dimension = problem.dimension();
        return settings.read(option, text -> {
            List<String> items = Values.split(text.toLowerCase(Locale.ROOT));
            if (settings.isFromFile(option)
                    && items.size() == dimension
                    && items.stream().noneMatch(item -> item.contains("x"))) {
                items = List.of(String.join("x", items));
            }
            List<int[]> list = new ArrayList<>();
            for (String item : items) {
                int[] given =
                        Stream.of(item.split("x", -1)).mapToInt(Values::integer).toArray();
                if (given.length != 1 && given.length != dimension) {
                    throw new IllegalArgumentException("expected one value, or one for each axis of a " + dimension
                            + "D problem, got " + Messages.quote(item));
                }
                int[] each = IntStream.range(0, dimension)
                        .map(axis -> given[axis % given.length])
                        .toArray();
                Objects.requireNonNull(check.apply(each));
                if (list.stream().anyMatch(earlier -> Arrays.equals(earlier, each))) {
                    throw new IllegalArgumentException(item + " is listed twice");
                }
                list.add(each);
            }
            return list;
        });
    }

    /** Doublings of the coarsest mesh that has room for the modes, fewer where each costs much. */
    private static List<int[]> defaultMeshes(Problem problem, Modes highest) {
        int[] coarsest = new int[problem.dimension()];
        Arrays.fill(coarsest, problem.isSeparable() ? 8 : problem.dimension() == 2 ? 4 : 2);
        while (!isFineEnough(coarsest, 1, highest) && coarsest[0] < 1 << 24) {
            Arrays.setAll(coarsest, axis -> 2 * coarsest[axis]);
        }
        return IntStream.range(0, problem.isSeparable() ? 4 : 3)
                .mapToObj(doublings ->
                        Arrays.stream(coarsest).map(count -> count << doublings).toArray())
                .toList();
    }

    /** A mesh has at least one unknown for each of its inner points, at any degree and under any end conditions. */
    private static boolean isFineEnough(int[] mesh, int divisor, Modes modes) {
        double inner = Arrays.stream(mesh)
                .mapToDouble(count -> Math.max(0, count / divisor - 1))
                .reduce(1, (a, b) -> a * b);
        return inner >= (modes.equals(Modes.all()) ? 1 : modes.last());
    }
}
