package iga.cli.plot;

import iga.cli.report.Listing;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws 1D modes as curves about zero, a few to a panel. */
final class CurvePlot {
    private static final int CURVES_PER_PANEL = 4;

    private CurvePlot() {}

    static Figure of(Listing listing, long[] modes, LongFunction<String> label, String title) {
        int panels = (modes.length + CURVES_PER_PANEL - 1) / CURVES_PER_PANEL;
        Figure figure = new Figure(title, 1, 1550, panels == 1 ? 740 : 340);
        Curves curves = Curves.whole(listing, modes);
        for (int panel = 0; panel < panels; panel++) {
            int from = (panel * modes.length + panels - 1) / panels;
            int to = ((panel + 1) * modes.length + panels - 1) / panels;
            List<double[]> shapes =
                    Arrays.stream(modes, from, to).mapToObj(curves::values).toList();
            // With zero on the axis, a constant mode is a level line and not magnified rounding.
            double reach = shapes.stream().mapToDouble(Curves::peak).max().orElseThrow();
            XYChart chart = curves.chart("u", -reach, reach);
            for (int i = 0; i < shapes.size(); i++) {
                Figure.Key key =
                        new Figure.Key(label.apply(modes[from + i]), Style.color(i), Style.SOLID, SeriesMarkers.NONE);
                curves.draw(chart, key, AxisScale.of(-reach, reach).places(shapes.get(i)));
            }
            Style.roundTicks(chart);
            figure.add(chart::paint);
        }
        return figure;
    }
}
