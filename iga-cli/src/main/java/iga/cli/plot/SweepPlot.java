package iga.cli.plot;

import iga.api.result.Eigenmodes;
import iga.cli.report.SweepPoint;
import iga.cli.report.SweepReport;
import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws each mode's eigenvalue against the constant of a sweep. A value that failed leaves a gap. */
public final class SweepPlot {
    /** The most modes in one picture. */
    public static final int MAX_MODES = 100;

    /** Up to so many values, each has a marker. */
    private static final int FEW_VALUES = 30;

    /** Eigenvalues that differ by less than this share are drawn as equal. */
    private static final double ROUNDING = 1e-12;

    private SweepPlot() {}

    /** Returns the picture of the first {@link #MAX_MODES} modes, as eigenvalues or as frequencies. */
    public static Figure of(SweepReport sweep, boolean frequency) {
        List<SweepPoint> points = sweep.points().stream()
                .sorted(Comparator.comparingDouble(SweepPoint::value))
                .toList();
        long[] modes = sweep.solved().stream()
                .flatMapToLong(point -> point.modes().limit(MAX_MODES))
                .distinct()
                .sorted()
                .limit(MAX_MODES)
                .toArray();
        List<double[]> curves = Arrays.stream(modes)
                .mapToObj(mode -> points.stream()
                        .mapToDouble(point ->
                                point instanceof SweepPoint.Solved solved ? solved.eigenvalue(mode) : Double.NaN)
                        .map(eigenvalue -> frequency ? Eigenmodes.frequencyOf(eigenvalue) : eigenvalue)
                        .toArray())
                .toList();
        double[] values = points.stream().mapToDouble(SweepPoint::value).toArray();
        double[] ends = {values[0], values[values.length - 1]};
        double[] range = range(curves);
        AxisScale across = AxisScale.of(ends[0], ends[1]);
        AxisScale up = AxisScale.of(range[0], range[1]);
        XYChart chart = Style.chart("", across.title(sweep.name()), up.title(frequency ? "frequency" : "λ"));
        chart.getStyler().setLegendVisible(modes.length <= ModePlot.MAX_MODES);
        chart.getStyler().setMarkerSize(values.length <= FEW_VALUES ? 11 : 5);
        Figure.Key corners = new Figure.Key("corners", Color.WHITE, null, SeriesMarkers.NONE);
        Style.draw(chart, corners, across.places(ends), up.places(range)).setShowInLegend(false);
        // The legend lists the modes from the top, as they lie.
        for (int i = modes.length - 1; i >= 0; i--) {
            // A value between two gaps is on no line, and shows only by its marker.
            boolean marked =
                    values.length <= FEW_VALUES || Arrays.stream(curves.get(i)).anyMatch(Double::isNaN);
            Figure.Key key = new Figure.Key(
                    "mode " + modes[i], Style.color(i), Style.SOLID, marked ? Style.marker(i) : SeriesMarkers.NONE);
            Style.draw(chart, key, across.places(values), up.places(curves.get(i)));
        }
        Style.roundTicks(chart);
        Figure figure =
                new Figure((frequency ? "Frequencies" : "Eigenvalues") + " against " + sweep.name(), 1, 1550, 900);
        figure.add(chart::paint);
        return figure.note("at the first value: " + sweep.problem());
    }

    /** The least and the greatest height, moved apart where they differ by rounding alone. */
    private static double[] range(List<double[]> curves) {
        double[] heights = curves.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = heights.length == 0 ? 0 : heights[0];
        double high = heights.length == 0 ? 0 : heights[heights.length - 1];
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > ROUNDING * size ? 0 : size == 0 ? 1 : size / 10;
        return new double[] {low - room, high + room};
    }
}
