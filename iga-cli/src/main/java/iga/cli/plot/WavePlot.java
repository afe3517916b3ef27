package iga.cli.plot;

import iga.cli.wave.History;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws the probes of a wave against the time, and its energy below them. */
public final class WavePlot {
    private WavePlot() {}

    /** Returns the picture of a finished run, given a label for each curve of its probes. */
    public static Figure of(History history, List<String> labels) {
        Figure figure = new Figure("Wave", 1, 1550, 480);
        if (!labels.isEmpty()) {
            List<Figure.Key> keys = IntStream.range(0, labels.size())
                    .mapToObj(probe ->
                            new Figure.Key(labels.get(probe), Style.color(probe), Style.SOLID, SeriesMarkers.NONE))
                    .toList();
            keys.forEach(figure::key);
            figure.add(chart("displacement", history.probes(), keys)::paint);
        }
        Figure.Key energy = new Figure.Key("energy", Style.INK, Style.SOLID, SeriesMarkers.NONE);
        figure.add(chart("energy", List.of(history.energy()), List.of(energy))::paint);
        return figure;
    }

    /** The vertical axis always holds zero, so that a conserved energy is a level line and not its rounding magnified. */
    private static XYChart chart(String quantity, List<List<History.Point>> curves, List<Figure.Key> keys) {
        DoubleSummaryStatistics heights = curves.stream()
                .flatMap(List::stream)
                .mapToDouble(History.Point::value)
                .summaryStatistics();
        heights.accept(0);
        double end = curves.stream()
                .flatMap(List::stream)
                .mapToDouble(History.Point::time)
                .max()
                .orElseThrow();
        AxisScale across = AxisScale.of(0, end);
        AxisScale up = AxisScale.of(heights.getMin(), heights.getMax());
        XYChart chart = Style.chart("", across.title("t"), up.title(quantity));
        Figure.Key corners = new Figure.Key("corners", Color.WHITE, null, SeriesMarkers.NONE);
        Style.draw(chart, corners, across.places(0, end), up.places(heights.getMin(), heights.getMax()));
        for (int i = 0; i < curves.size(); i++) {
            Style.draw(
                    chart,
                    keys.get(i),
                    across.places(curves.get(i).stream()
                            .mapToDouble(History.Point::time)
                            .toArray()),
                    up.places(curves.get(i).stream()
                            .mapToDouble(History.Point::value)
                            .toArray()));
        }
        Style.roundTicks(chart);
        return chart;
    }
}
