package iga.cli.plot;

import iga.api.problem.EquationKind;
import iga.api.problem.Problem;
import iga.cli.report.Listing;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws a 1D potential, and each mode about the level of its eigenvalue. The potential is divided by the density, so that
 * a mode oscillates where its level lies above the curve and decays where it lies below.
 */
final class LevelPlot {
    private static final BasicStroke THIN = new BasicStroke(1);
    private static final Color GROUND = new Color(0x20000000, true);

    /** A mode's peak rises by this share of the distance to the next level, so that neighbours do not touch. */
    private static final double AMPLITUDE = 0.45;

    /** Levels nearer than this share of the picture's height count as one, as the pairs of a double well do. */
    private static final double COINCIDENT = 0.01;

    /** The least and the greatest height of a peak, as shares of the picture's. */
    private static final double LEAST_HEIGHT = 0.02;

    private static final double GREATEST_HEIGHT = 0.25;

    /** The picture may cut off the potential on this share of the axis, where it falls to a pole. */
    private static final double POLE_SHARE = 0.02;

    private LevelPlot() {}

    /** Tells whether a problem has a potential to draw. */
    static boolean suits(Problem problem) {
        return problem.declaration().name().equals(EquationKind.SECOND_ORDER.toString())
                && !problem.potential().isConstant();
    }

    static Figure of(Listing listing, long[] modes, LongFunction<String> label, String title) {
        Problem problem = listing.spectrum().problem();
        Curves curves = Curves.whereModesLive(listing, modes);
        double[] potential = Arrays.stream(curves.points())
                .map(x -> problem.potential().at(x, 0, 0) / problem.density().at(x, 0, 0))
                .toArray();
        double[] levels = Arrays.stream(modes).mapToDouble(listing::eigenvalue).toArray();
        int last = levels.length - 1;
        double floor = floor(potential, levels);
        double height = levels[last] - floor;
        double low = Math.min(floor, levels[0] - amplitude(levels, 0, height));
        double rim = Arrays.stream(potential).filter(Double::isFinite).max().orElseThrow();
        double high =
                Math.max(levels[last] + 1.5 * amplitude(levels, last, height), rim < levels[last] + height ? rim : low);
        AxisScale scale = AxisScale.of(low, high);
        XYChart chart = curves.chart("λ", low, high);
        boolean weighted = !problem.density().isConstant() || problem.density().constantPart() != 1;
        // Just outside the chart is as good as far outside, and keeps the pixels' coordinates finite.
        double[] clipped = Arrays.stream(potential)
                .map(value -> Math.max(low - height, Math.min(high + height, value)))
                .toArray();
        double[] ground = Arrays.stream(clipped)
                .map(value -> Double.isNaN(value) ? high + height : value)
                .toArray();
        ground[0] = low - height;
        ground[ground.length - 1] = low - height;
        curves.draw(chart, key("ground", GROUND, THIN), scale.places(ground))
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                .setFillColor(GROUND)
                .setShowInLegend(false);
        curves.draw(
                chart,
                key(weighted ? "potential / density" : "potential", Style.INK, Style.SOLID),
                scale.places(clipped));
        // The legend lists the modes from the top, as they lie.
        for (int i = last; i >= 0; i--) {
            double level = levels[i];
            double[] shape = curves.values(modes[i]);
            double factor = amplitude(levels, i, height) / Curves.peak(shape);
            Color color = Style.color(i % Style.BRIGHT_COLORS);
            curves.draw(
                            chart,
                            key("level", color, THIN),
                            Arrays.stream(shape).map(u -> scale.place(level)).toArray())
                    .setShowInLegend(false);
            curves.draw(
                    chart,
                    key(label.apply(modes[i]), color, Style.SOLID),
                    Arrays.stream(shape)
                            .map(u -> scale.place(level + factor * u))
                            .toArray());
        }
        chart.getStyler().setPlotGridLinesVisible(false);
        Style.roundTicks(chart);
        Figure figure = new Figure(title, 1, 1550, modes.length <= 6 ? 800 : 1000);
        figure.add(chart::paint);
        return figure;
    }

    private static Figure.Key key(String label, Color color, BasicStroke line) {
        return new Figure.Key(label, color, line, SeriesMarkers.NONE);
    }

    /** Returns how far down to draw: to the bottom of the well, unless that would squeeze the levels together. */
    private static double floor(double[] potential, double[] levels) {
        double[] sorted =
                Arrays.stream(potential).filter(Double::isFinite).sorted().toArray();
        double spread = levels[levels.length - 1] - levels[0];
        double depth = levels[0] - sorted[0];
        double bulkDepth = levels[0] - sorted[(int) (POLE_SHARE * sorted.length)];
        depth = Math.min(depth, Math.max(2 * bulkDepth, spread / 2));
        if (levels.length > 2 && spread > COINCIDENT * depth) {
            depth = Math.min(depth, 2 * spread);
        }
        // A Robin end can hold a level below all of the potential.
        double least = Math.max(spread, Math.abs(levels[0] - sorted[0])) / 10;
        return levels[0] - (depth > 0 ? depth : least > 0 ? least : 1);
    }

    private static double amplitude(double[] levels, int index, double height) {
        double gap = Arrays.stream(levels)
                .map(level -> Math.abs(level - levels[index]))
                .filter(distance -> distance > COINCIDENT * height)
                .min()
                .orElse(height);
        boolean crowded = index > 1 && levels[index] - levels[index - 2] < 2 * COINCIDENT * height;
        return Math.max(LEAST_HEIGHT * height, Math.min(GREATEST_HEIGHT * height, crowded ? 0 : AMPLITUDE * gap));
    }
}
