package iga.cli.command;

import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.spi.Workers;
import iga.cli.export.MatrixMarket;
import iga.cli.export.Samples;
import iga.cli.export.Sampling;
import iga.cli.export.Vtu;
import iga.cli.output.Console;
import iga.cli.output.Npy;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ModeList;
import iga.cli.report.Component;
import iga.cli.report.Listing;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code iga export}: {@code iga solve}, with the matrices and the mode shapes written for other programs. */
public final class ExportCommand implements Command {
    private static final Option MATRICES =
            Option.single("matrices", "DIR", "Write K.mtx and M.mtx, in the Matrix Market format, to this folder.");
    private static final Option VECTORS = Option.single(
            "vectors", "FILE.npy", "Write the eigenvectors of K and M, M-orthonormal, one in each column.");
    private static final Option VTK = Option.single("vtk", "FILE.vtu", "Write the modes for ParaView and VTK.");
    private static final Option SAMPLES = Option.single("samples", "FILE.csv", "Write the modes' values on a grid.");
    private static final Option POINTS = Option.list(
            "points",
            "N",
            "Sample at so many equally spaced points on each axis of each patch, or a count for each axis. Default: fits the mesh.");
    private static final int MAX_POINTS = 10_000_001;
    private static final int MAX_MODES = 10_000;
    private static final long MAX_NUMBERS = 1_000_000_000;

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(List.of(MATRICES, VECTORS, VTK, SAMPLES, POINTS));
        options.addAll(new SolveCommand().usage().options());
        return new Usage(
                "Solve, and write the matrices, eigenvectors or mode shapes for other programs.",
                true,
                options,
                List.of(
                        "iga export --degree 4 --elements 50 --matrices pencil --vectors U.npy",
                        "iga export --domain 0:2,0:1 --modes 4 --vtk modes.vtu",
                        "iga export --domain -10:10 --potential \"x^2\" --modes 3 --points 401 --samples modes.csv"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        return SolveCommand.run(settings, console, (problem, outputs) -> prepare(settings, problem, outputs));
    }

    private static SolveCommand.Sequel prepare(Settings settings, Problem problem, Outputs outputs) {
        boolean shapes = settings.has(VTK) || settings.has(SAMPLES);
        if (!shapes && !settings.has(MATRICES) && !settings.has(VECTORS)) {
            throw new IllegalArgumentException(
                    "nothing to export: give --matrices DIR, --vectors FILE.npy, --vtk FILE.vtu or --samples FILE.csv");
        }
        if (!shapes && settings.has(POINTS)) {
            throw settings.refusal(POINTS, "only --vtk and --samples have points");
        }
        Optional<int[]> chosen = settings.read(POINTS, Values::integers);
        long leastPoints = settings.read(POINTS, text -> size(problem, Values.integers(text)))
                .orElse(1L);
        ModeList modes = MethodOptions.modes(settings);
        if (shapes && !modes.span().equals(Modes.all())) {
            requireRoom(modes.named(), leastPoints);
        }
        List<OutputFile> pencil = outputs.inFolder(MATRICES, List.of("K.mtx", "M.mtx"));
        Optional<OutputFile> vectors = outputs.file(VECTORS, ".npy");
        Optional<OutputFile> vtk = outputs.file(VTK, ".vtu");
        Optional<OutputFile> samples = outputs.file(SAMPLES, ".csv");
        return (listing, workers) -> {
            Spectrum spectrum = listing.spectrum();
            Sampling grid = chosen.map(points -> Sampling.uniform(spectrum, points))
                    .orElseGet(() -> Sampling.fitting(spectrum));
            if (shapes) {
                listing.requireSome("sample");
                requireRoom(
                        listing.count(), grid.size() * Component.allOf(problem).size());
            }
            if (vectors.isPresent() && (double) listing.count() * spectrum.unknowns() > MAX_NUMBERS) {
                throw settings.refusal(
                        VECTORS,
                        "the file holds at most " + MAX_NUMBERS + " values, got " + listing.count() + " vectors of "
                                + spectrum.unknowns() + "; ask for fewer modes or elements");
            }
            if (!pencil.isEmpty()) {
                writeMatrices(pencil, spectrum.matrices(), workers);
            }
            if (vectors.isPresent()) {
                vectors.get().write(out -> writeVectors(out, listing, workers));
            }
            if (vtk.isPresent()) {
                vtk.get().write(out -> Vtu.write(out, listing, grid, workers));
            }
            if (samples.isPresent()) {
                samples.get().write(out -> Samples.write(out, listing, grid, workers));
            }
        };
    }

    private static void writeVectors(OutputStream out, Listing listing, Workers workers) throws IOException {
        long[] modes = listing.modes();
        Npy npy = new Npy(out, listing.spectrum().unknowns(), modes.length);
        for (int i = 0; i < modes.length; i++) {
            workers.report("writing eigenvectors", (double) i / modes.length);
            double[] vector = listing.holding(modes[i]).eigenvector(modes[i]);
            npy.write(vector, vector.length);
        }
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

    /** Returns the number of points on all patches, and refuses too many. */
    private static long size(Problem problem, int[] points) {
        if (points.length != 1 && points.length != problem.dimension()) {
            throw new IllegalArgumentException("expected one value, or one for each axis of a " + problem.dimension()
                    + "D problem, got " + points.length);
        }
        double size = problem.patches();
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
        return (long) size;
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
