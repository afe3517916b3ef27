package iga.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A flat surface in colour, to scale, on XChart's axes. XChart's own heat map knows only rectangles of categories. */
final class HeatMap implements Figure.Panel {
    /** A domain more slender than this is stretched to fill the panel. */
    private static final double MAX_ASPECT = 8;

    /** About how many pixels the title and the axes take. */
    private static final int FRAME = 125;

    private static final List<String> AXES = List.of("x", "y", "z");

    private final String title;
    private final Supplier<Surface> content;
    private final double scale;

    /** The surface is made only while it is painted, since it takes much memory. */
    HeatMap(String title, Supplier<Surface> content, double scale) {
        this.title = title;
        this.content = content;
        this.scale = scale;
    }

    /** A panel's height that suits the domain's shape. */
    static int height(double[][] extent, int width) {
        double aspect = length(extent[1]) / length(extent[0]);
        return FRAME + (int) ((width - FRAME) * Math.max(0.4, Math.min(width > 600 ? 1 : 1.4, aspect)));
    }

    private static double length(double[] range) {
        return range[1] - range[0];
    }

    @Override
    public void paint(Graphics2D graphics, int width, int height) {
        Surface surface = content.get();
        double[] x = surface.range(0);
        double[] y = surface.range(1);
        AxisScale across = AxisScale.of(x[0], x[1]);
        AxisScale up = AxisScale.of(y[0], y[1]);
        double[] xPlaces = across.places(x);
        double[] yPlaces = up.places(y);
        XYChart chart =
                Style.chart(title, across.title(AXES.get(surface.axis(0))), up.title(AXES.get(surface.axis(1))));
        chart.getStyler()
                .setPlotGridLinesVisible(false)
                .setPlotContentSize(0.96)
                .setPlotBorderVisible(false);
        chart.getStyler().setPlotTicksMarksVisible(false).setXAxisTickMarkSpacingHint(70);
        chart.getStyler().setChartTitleFont(Style.font(width < 450 ? 18 : 22));
        Style.draw(chart, new Figure.Key(title, Color.WHITE, null, SeriesMarkers.NONE), xPlaces, yPlaces);
        Style.roundTicks(chart);
        double aspect = length(y) / length(x);
        boolean toScale = aspect < MAX_ASPECT && aspect > 1 / MAX_ASPECT;
        int usedWidth = width;
        int usedHeight = height;
        // Only a painted chart knows how much room its labels leave, so try it out of sight and trim the excess.
        Graphics2D hidden = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        for (int pass = 0; pass < 2 && toScale; pass++) {
            chart.paint(hidden, usedWidth, usedHeight);
            double wide = chart.getScreenXFromChart(xPlaces[1]) - chart.getScreenXFromChart(xPlaces[0]);
            double tall = chart.getScreenYFromChart(yPlaces[0]) - chart.getScreenYFromChart(yPlaces[1]);
            usedWidth -= (int) Math.max(0, (wide - tall / aspect) / 0.96);
            usedHeight -= (int) Math.max(0, (tall - wide * aspect) / 0.96);
        }
        graphics.translate((width - usedWidth) / 2, (height - usedHeight) / 2);
        chart.paint(graphics, usedWidth, usedHeight);
        double left = chart.getScreenXFromChart(xPlaces[0]);
        double bottom = chart.getScreenYFromChart(yPlaces[0]);
        AffineTransform toPixels = AffineTransform.getTranslateInstance(left, bottom);
        toPixels.scale(
                (chart.getScreenXFromChart(xPlaces[1]) - left) / length(x),
                (chart.getScreenYFromChart(yPlaces[1]) - bottom) / length(y));
        toPixels.translate(-x[0], -y[0]);
        // As polygons, a surface would fill megabytes of an SVG file.
        BufferedImage image = new BufferedImage(usedWidth, usedHeight, BufferedImage.TYPE_INT_ARGB);
        surface.paint(Figure.graphics(image), toPixels, scale);
        graphics.drawImage(image, 0, 0, null);
    }
}
