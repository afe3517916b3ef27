package iga.cli.plot;

import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.cli.export.Grid;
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
    public static Figure of(Spectrum spectrum) {
        int count = (int) Math.min(MAX_MODES, spectrum.count());
        String title = count < spectrum.count()
                ? "Mode shapes: the first " + count + " of " + spectrum.count()
                : count == 1 ? "Mode shape" : "Mode shapes";
        return switch (spectrum.problem().dimension()) {
            case 1 -> curves(spectrum, count, title);
            case 2 -> heatMaps(spectrum, count, title);
            default -> slices(spectrum, count, title + ", in slices near a peak");
        };
    }

    private static String label(Spectrum spectrum, long mode) {
        return "mode " + mode + ", λ = " + Style.number(spectrum.eigenvalue(mode), 6);
    }

    private static Figure curves(Spectrum spectrum, int count, String title) {
        int panels = (count + CURVES_PER_PANEL - 1) / CURVES_PER_PANEL;
        Figure figure = new Figure(title, 1, 1550, panels == 1 ? 740 : 340);
        long points = Math.min(MAX_CURVE_POINTS, Math.max(2 * CURVE_COLUMNS, 16 * (spectrum.first() + count)));
        Grid grid = Grid.uniform(spectrum.problem(), (int) points + 1);
        for (int panel = 0; panel < panels; panel++) {
            XYChart chart = Style.chart("", "x", "u");
            chart.getStyler().setLegendVisible(true);
            int from = (panel * count + panels - 1) / panels;
            for (int i = from; i < ((panel + 1) * count + panels - 1) / panels; i++) {
                long mode = spectrum.first() + i;
                Figure.Key key =
                        new Figure.Key(label(spectrum, mode), Style.color(i - from), Style.SOLID, SeriesMarkers.NONE);
                double[] values = grid.values(spectrum.eigenfunction(mode));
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
    private static Grid surfaceGrid(Spectrum spectrum, int least) {
        int[] points = spectrum.method().meshes().stream()
                .mapToInt(mesh -> 1 + Math.max(least, Math.min(480, 4 * mesh.elements())))
                .toArray();
        return Grid.uniform(spectrum.problem(), points);
    }

    private static Figure heatMaps(Spectrum spectrum, int count, String title) {
        Grid grid = surfaceGrid(spectrum, count == 1 ? 480 : 240);
        double[][] positions = grid.positions();
        int columns = count <= 3 ? count : count == 4 ? 2 : count <= 6 || count == 9 ? 3 : 4;
        int width = Math.min(1100, 1800 / columns);
        Figure figure = new Figure(title, columns, width, HeatMap.height(Surface.extent(positions), width));
        for (long mode = spectrum.first(); mode < spectrum.first() + count; mode++) {
            double[] values = grid.values(spectrum.eigenfunction(mode));
            figure.add(new HeatMap(
                    label(spectrum, mode), () -> Surface.flat(grid, positions, values, 0, 1), largest(values)));
        }
        figure.showColorBar();
        return figure;
    }

    private static Figure slices(Spectrum spectrum, int count, String title) {
        boolean curved = spectrum.problem().geometry().isPresent();
        Grid fine = surfaceGrid(spectrum, 200);
        Grid volume = Grid.uniform(spectrum.problem(), VOLUME_POINTS);
        double[][] positions = volume.positions();
        double[][] extent = Surface.extent(positions);
        Figure figure = count <= 3 ? new Figure(title, 3, 560, 500) : new Figure(title, 6, 440, 400);
        for (long mode = spectrum.first(); mode < spectrum.first() + count; mode++) {
            Eigenfunction function = spectrum.eigenfunction(mode);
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
                String name = axis == 2 ? label(spectrum, mode) : "mode " + mode;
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
