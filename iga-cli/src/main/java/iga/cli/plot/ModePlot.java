package iga.cli.plot;

import iga.api.problem.Problem;
import iga.api.result.Eigenmodes;
import iga.api.spi.Mesh;
import iga.cli.export.Sampling;
import iga.cli.report.Listing;
import java.util.List;
import java.util.function.LongFunction;

/** Draws mode shapes: curves in 1D, heat maps in 2D, two views of a surface, slices near a peak in 3D, or a deformed body. */
public final class ModePlot {
    /** The most modes in one picture. */
    public static final int MAX_MODES = 12;

    private ModePlot() {}

    /** Returns the picture of the first {@link #MAX_MODES} modes held, labelled by eigenvalue or by frequency. */
    public static Figure of(Listing listing, boolean frequency) {
        listing.requireSome("draw");
        int count = (int) Math.min(MAX_MODES, listing.count());
        String title = count < listing.count()
                ? "Mode shapes: the first " + count + " of " + listing.count()
                : count == 1 ? "Mode shape" : "Mode shapes";
        Problem problem = listing.spectrum().problem();
        long[] modes = listing.modes(count);
        LongFunction<String> label = mode -> label(mode, listing.eigenvalue(mode), frequency);
        if (DeformedBody.suits(problem)) {
            return DeformedBody.of(listing, modes, label, title);
        }
        return switch (problem.dimension()) {
            case 1 ->
                LevelPlot.suits(problem)
                        ? LevelPlot.of(
                                listing, modes, label, title + (count == 1 ? ", at its level" : ", each at its level"))
                        : CurvePlot.of(listing, modes, ModeShape.of(listing, modes, label), title);
            case 2 ->
                problem.physicalDimension() == 2
                        ? heatMaps(listing, ModeShape.of(listing, modes, label), title)
                        : SurfaceView.of(listing, ModeShape.of(listing, modes, label), title);
            default -> SlicePlot.of(listing, ModeShape.of(listing, modes, label), title + ", in slices near a peak");
        };
    }

    /** A negative eigenvalue has no frequency, and so is shown itself. */
    static String label(long mode, double eigenvalue, boolean frequency) {
        double cycles = Eigenmodes.frequencyOf(eigenvalue);
        return frequency && !Double.isNaN(cycles)
                ? "mode " + mode + ", frequency " + Style.number(cycles, 6)
                : "mode " + mode + ", λ = " + Style.number(eigenvalue, 6);
    }

    /** At least four points on each element, as far as a panel has pixels for them. */
    static Sampling surfacePoints(Listing listing, int least) {
        int elements = listing.spectrum().method().meshes().stream()
                .mapToInt(Mesh::elements)
                .max()
                .orElse(0);
        return Sampling.across(listing.spectrum(), Math.max(least, Math.min(480, 4 * elements)));
    }

    /** How many of some panels stand in a row. */
    static int columns(int count) {
        return count <= 3 ? count : count == 4 ? 2 : count <= 6 || count == 9 ? 3 : 4;
    }

    private static Figure heatMaps(Listing listing, List<ModeShape> shapes, String title) {
        int count = shapes.size();
        Sampling points = surfacePoints(listing, count == 1 ? 480 : 240);
        double[][] positions = points.positions();
        int components = shapes.get(0).all().size();
        int columns = components > 1 ? Math.min(components, 3) : columns(count);
        int width = Math.min(components > 1 ? 600 : 1100, 1800 / columns);
        boolean plate = listing.spectrum().problem().declaration().order() > 1;
        Figure figure = new Figure(title, columns, width, HeatMap.height(Surface.extent(positions), width));
        for (ModeShape shape : shapes) {
            double[] values = points.values(shape.function());
            figure.add(new HeatMap(
                    shape.label(),
                    () -> Surface.flat(points.grids(), positions, values, 0, 1).withNodalLines(plate),
                    shape.peak(points, values)));
        }
        figure.showColorBar();
        return figure;
    }
}
