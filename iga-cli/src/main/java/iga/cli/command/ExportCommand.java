package iga.cli.command;

import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Matrices;
import iga.api.spi.Workers;
import iga.cli.export.Grid;
import iga.cli.export.MatrixMarket;
import iga.cli.export.Samples;
import iga.cli.export.Vtu;
import iga.cli.output.Console;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.problem.MethodOptions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code iga export}: {@code iga solve}, with the matrices and the mode shapes written for other programs. */
public final class ExportCommand implements Command {
    private static final Option MATRICES =
            Option.single("matrices", "DIR", "Write K.mtx and M.mtx, in the Matrix Market format, to this folder.");
    private static final Option VTK = Option.single("vtk", "FILE.vtu", "Write the modes for ParaView and VTK.");
    private static final Option SAMPLES = Option.single("samples", "FILE.csv", "Write the modes' values on a grid.");
    private static final Option POINTS = Option.list(
            "points",
            "N",
            "Sample at so many equally spaced points, or a count for each axis. Default: fits the mesh.");
    private static final int MAX_POINTS = 10_000_001;
    private static final int MAX_MODES = 10_000;
    private static final long MAX_NUMBERS = 1_000_000_000;

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(List.of(MATRICES, VTK, SAMPLES, POINTS));
        options.addAll(new SolveCommand().usage().options());
        return new Usage(
                "Solve, and write the matrices or the mode shapes for other programs.",
                true,
                options,
                List.of(
                        "iga export --degree 4 --elements 50 --matrices pencil",
                        "iga export --domain 0:2,0:1 --modes 4 --vtk modes.vtu",
                        "iga export --domain -10:10 --potential \"x^2\" --modes 3 --points 401 --samples modes.csv"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        return SolveCommand.run(settings, console, problem -> prepare(settings, problem));
    }

    private static SolveCommand.Sequel prepare(Settings settings, Problem problem) {
        boolean shapes = settings.has(VTK) || settings.has(SAMPLES);
        if (!shapes && !settings.has(MATRICES)) {
            throw new IllegalArgumentException(
                    "nothing to export: give --matrices DIR, --vtk FILE.vtu or --samples FILE.csv");
        }
        if (!shapes && settings.has(POINTS)) {
            throw settings.refusal(POINTS, "only --vtk and --samples have points");
        }
        Optional<Grid> chosen = settings.read(POINTS, text -> grid(problem, Values.integers(text)));
        Modes modes = MethodOptions.modes(settings);
        if (shapes && !modes.equals(Modes.all())) {
            requireRoom(modes.last() - modes.first() + 1, chosen.map(Grid::size).orElse(1L));
        }
        OutputFiles.requireDistinct(settings, List.of(Destination.OUTPUT, MATRICES, VTK, SAMPLES));
        Optional<OutputFile> vtk = OutputFiles.named(settings, VTK, ".vtu");
        Optional<OutputFile> samples = OutputFiles.named(settings, SAMPLES, ".csv");
        List<OutputFile> pencil = settings.read(
                        MATRICES, name -> pencilFiles(settings.path(MATRICES).orElseThrow()))
                .orElse(List.of());
        return (spectrum, workers) -> {
            Grid grid = chosen.orElseGet(() -> Grid.fitting(spectrum));
            if (shapes) {
                requireRoom(spectrum.count(), grid.size());
            }
            if (!pencil.isEmpty()) {
                writeMatrices(pencil, spectrum.matrices(), workers);
            }
            if (vtk.isPresent()) {
                vtk.get().write(out -> Vtu.write(out, spectrum, grid, workers));
            }
            if (samples.isPresent()) {
                samples.get().write(out -> Samples.write(out, spectrum, grid, workers));
            }
        };
    }

    private static List<OutputFile> pencilFiles(Path path) {
        Path folder = OutputFile.folder(path);
        return List.of(OutputFile.of(folder.resolve("K.mtx")), OutputFile.of(folder.resolve("M.mtx")));
    }

    /** One file is written inside the other, so that a failure leaves no new K beside an old M. */
    private static void writeMatrices(List<OutputFile> pencil, Matrices matrices, Workers workers) throws IOException {
        if (matrices.entries() > MAX_NUMBERS) {
            throw new IllegalArgumentException("a matrix file holds at most " + MAX_NUMBERS
                    + " entries, and this one would have " + matrices.entries() + "; use fewer elements");
        }
        pencil.get(0)
                .write(stiffness ->
                        pencil.get(1).write(mass -> MatrixMarket.write(stiffness, mass, matrices, workers)));
    }

    private static Grid grid(Problem problem, int[] points) {
        if (points.length != 1 && points.length != problem.dimension()) {
            throw new IllegalArgumentException("expected one value, or one for each axis of a " + problem.dimension()
                    + "D problem, got " + points.length);
        }
        double size = 1;
        for (int axis = 0; axis < problem.dimension(); axis++) {
            int count = points[axis % points.length];
            if (count < 2 || count > MAX_POINTS) {
                throw new IllegalArgumentException(
                        "an axis must have between 2 and " + MAX_POINTS + " points, got " + count);
            }
            size *= count;
        }
        if (size > MAX_NUMBERS) {
            throw new IllegalArgumentException(
                    "a grid has at most " + MAX_NUMBERS + " points, got " + Numbers.scientific(size, 2));
        }
        return Grid.uniform(problem, points);
    }

    private static void requireRoom(long modes, long points) {
        if (modes > MAX_MODES) {
            throw new IllegalArgumentException(
                    "a file of mode shapes holds at most " + MAX_MODES + " modes, got " + modes);
        }
        if (modes * points > MAX_NUMBERS) {
            throw new IllegalArgumentException("a file of mode shapes holds at most " + MAX_NUMBERS + " values, got "
                    + modes + " modes at " + points + " points; ask for fewer --modes or --points");
        }
    }
}
