package iga.cli.plot;

import iga.cli.report.Component;
import iga.cli.report.Listing;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws 1D modes as curves about zero, a few to a panel. Each component has panels of its own. */
final class CurvePlot {
    private static final int CURVES_PER_PANEL = 4;

    private CurvePlot() {}

    static Figure of(Listing listing, long[] modes, List<ModeShape> shapes, String title) {
        int groups = (modes.length + CURVES_PER_PANEL - 1) / CURVES_PER_PANEL;
        List<Component> components = shapes.get(0).all();
        Figure figure = new Figure(title, 1, 1550, groups * components.size() == 1 ? 740 : 340);
        Curves curves = Curves.whole(listing, modes);
        for (int group = 0; group < groups; group++) {
            int from = (group * modes.length + groups - 1) / groups;
            int to = ((group + 1) * modes.length + groups - 1) / groups;
            for (Component component : components) {
                List<ModeShape> shown = IntStream.range(from, to)
                        .mapToObj(mode -> shapes.get(mode * components.size() + component.index()))
                        .toList();
                figure.add(panel(curves, shown, components.size() == 1 ? "u" : component.name())::paint);
            }
        }
        return figure;
    }

    private static XYChart panel(Curves curves, List<ModeShape> shapes, String name) {
        List<double[]> values = shapes.stream()
                .map(shape -> shape.function().values(curves.points()))
                .toList();
        // With zero on the axis, a constant mode is a level line and not magnified rounding.
        double reach = Math.max(
                Double.MIN_NORMAL,
                values.stream().mapToDouble(Curves::peak).max().orElseThrow());
        XYChart chart = curves.chart(name, -reach, reach);
        for (int i = 0; i < shapes.size(); i++) {
            Figure.Key key = new Figure.Key(shapes.get(i).label(), Style.color(i), Style.SOLID, SeriesMarkers.NONE);
            curves.draw(chart, key, AxisScale.of(-reach, reach).places(values.get(i)));
        }
        Style.roundTicks(chart);
        return chart;
    }
}
