package iga.cli.plot;

import iga.api.result.Eigenfunction;
import iga.cli.export.Grid;
import iga.cli.report.Listing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws mode shapes: curves in 1D, heat maps in 2D, and three slices near a peak in 3D. */
public final class ModePlot {
    /** The most modes in one picture. */
    public static final int MAX_MODES = 12;

    private static final int CURVES_PER_PANEL = 4;
    private static final int CURVE_COLUMNS = 1500;
    private static final int MAX_CURVE_POINTS = 4_000_000;
    private static final int VOLUME_POINTS = 81;
    private static final double STRONG = 0.95;

    private ModePlot() {}

    /** Returns the picture of the first {@link #MAX_MODES} modes held. */
    public static Figure of(Listing listing) {
        int count = (int) Math.min(MAX_MODES, listing.count());
        String title = count < listing.count()
                ? "Mode shapes: the first " + count + " of " + listing.count()
                : count == 1 ? "Mode shape" : "Mode shapes";
        return switch (listing.spectrum().problem().dimension()) {
            case 1 -> curves(listing, count, title);
            case 2 -> heatMaps(listing, count, title);
            default -> slices(listing, count, title + ", in slices near a peak");
        };
    }

    private static String label(Listing listing, long mode) {
        return "mode " + mode + ", λ = " + Style.number(listing.eigenvalue(mode), 6);
    }

    private static Figure curves(Listing listing, int count, String title) {
        int panels = (count + CURVES_PER_PANEL - 1) / CURVES_PER_PANEL;
        Figure figure = new Figure(title, 1, 1550, panels == 1 ? 740 : 340);
        long points = Math.min(MAX_CURVE_POINTS, Math.max(2 * CURVE_COLUMNS, 16 * listing.modes(count)[count - 1]));
        Grid grid = Grid.uniform(listing.spectrum().problem(), (int) points + 1);
        for (int panel = 0; panel < panels; panel++) {
            XYChart chart = Style.chart("", "x", "u");
            chart.getStyler().setLegendVisible(true);
            int from = (panel * count + panels - 1) / panels;
            for (int i = from; i < ((panel + 1) * count + panels - 1) / panels; i++) {
                long mode = listing.modes(count)[i];
                Figure.Key key =
                        new Figure.Key(label(listing, mode), Style.color(i - from), Style.SOLID, SeriesMarkers.NONE);
                double[] values = grid.values(listing.eigenfunction(mode));
                int[] kept = extremes(values);
                Style.draw(
                        chart,
                        key,
                        Arrays.stream(kept).mapToDouble(k -> grid.along(0)[k]).toArray(),
                        Arrays.stream(kept).mapToDouble(k -> values[k]).toArray());
            }
            // With zero on the axis, a constant mode is a level line and not magnified rounding.
            double reach = chart.getSeriesCollection().stream()
                    .mapToDouble(series -> Math.max(series.getYMax(), -series.getYMin()))
                    .max()
                    .orElseThrow();
            chart.getStyler().setYAxisMin(-reach).setYAxisMax(reach);
            Style.roundTicks(chart);
            figure.add(chart::paint);
        }
        return figure;
    }

    /** The ends, and the lowest and highest point in each column of pixels: they draw the same picture as all. */
    private static int[] extremes(double[] values) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(values.length - 1);
        int width = values.length / CURVE_COLUMNS;
        for (int from = 0; from < values.length; from += width) {
            int lowest = from;
            int highest = from;
            for (int i = from; i < Math.min(values.length, from + width); i++) {
                lowest = values[i] < values[lowest] ? i : lowest;
                highest = values[i] > values[highest] ? i : highest;
            }
            kept.set(lowest);
            kept.set(highest);
        }
        return kept.stream().toArray();
    }

    /** At least four points on each element, as far as a panel has pixels for them. */
    private static Grid surfaceGrid(Listing listing, int least) {
        int[] points = listing.spectrum().method().meshes().stream()
                .mapToInt(mesh -> 1 + Math.max(least, Math.min(480, 4 * mesh.elements())))
                .toArray();
        return Grid.uniform(listing.spectrum().problem(), points);
    }

    private static Figure heatMaps(Listing listing, int count, String title) {
        Grid grid = surfaceGrid(listing, count == 1 ? 480 : 240);
        double[][] positions = grid.positions();
        int columns = count <= 3 ? count : count == 4 ? 2 : count <= 6 || count == 9 ? 3 : 4;
        int width = Math.min(1100, 1800 / columns);
        Figure figure = new Figure(title, columns, width, HeatMap.height(Surface.extent(positions), width));
        for (long mode : listing.modes(count)) {
            double[] values = grid.values(listing.eigenfunction(mode));
            figure.add(new HeatMap(
                    label(listing, mode), () -> Surface.flat(grid, positions, values, 0, 1), largest(values)));
        }
        figure.showColorBar();
        return figure;
    }

    private static Figure slices(Listing listing, int count, String title) {
        boolean curved = listing.spectrum().problem().geometry().isPresent();
        Grid fine = surfaceGrid(listing, 200);
        Grid volume = Grid.uniform(listing.spectrum().problem(), VOLUME_POINTS);
        double[][] positions = volume.positions();
        double[][] extent = Surface.extent(positions);
        Figure figure = count <= 3 ? new Figure(title, 3, 560, 500) : new Figure(title, 6, 440, 400);
        for (long mode : listing.modes(count)) {
            Eigenfunction function = listing.eigenfunction(mode);
            double[] values = volume.values(function);
            double[] centre = positions[strongPoint(values, positions, extent)];
            for (int axis = 2; axis >= 0; axis--) {
                int normal = axis;
                Grid plane = fine.with(axis, centre[axis]);
                Supplier<Surface> surface = curved
                        ? () -> Surface.cut(volume, positions, values, normal, centre[normal])
                        : () -> Surface.flat(
                                plane,
                                plane.positions(),
                                plane.values(function),
                                normal == 0 ? 1 : 0,
                                normal == 2 ? 1 : 2);
                double level = Math.abs(centre[axis]) < 1e-9 * (extent[axis][1] - extent[axis][0]) ? 0 : centre[axis];
                String name = axis == 2 ? label(listing, mode) : "mode " + mode;
                figure.add(new HeatMap(
                        name + ", " + "xyz".charAt(axis) + " = " + Style.number(level, 3), surface, largest(values)));
            }
        }
        figure.showColorBar();
        return figure;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /**
     * Of the points where a mode is near its largest, the one nearest to the middle. The middle itself often lies on a
     * nodal plane, and the very peak may lie on a wall, which a plane would only touch.
     */
    private static int strongPoint(double[] values, double[][] positions, double[][] extent) {
        double least = STRONG * largest(values);
        int best = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int point = 0; point < values.length; point++) {
            double distance = 0;
            for (int axis = 0; axis < 3; axis++) {
                double offset = (positions[point][axis] - extent[axis][0]) / (extent[axis][1] - extent[axis][0]) - 0.5;
                distance += offset * offset;
            }
            if (Math.abs(values[point]) >= least && distance < nearest - 1e-12) {
                nearest = distance;
                best = point;
            }
        }
        return best;
    }
}
