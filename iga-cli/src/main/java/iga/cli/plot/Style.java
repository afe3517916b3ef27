package iga.cli.plot;

import iga.cli.output.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look that all pictures share: large type, and colours that colour-blind readers can tell apart. */
final class Style {
    static final Color INK = new Color(0x222222);
    static final Color GREY = new Color(0x666666);
    static final BasicStroke SOLID = new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final BasicStroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {9, 6}, 0);

    /** A logarithmic axis shows anything smaller, and zero, at this height. */
    static final double FLOOR = 1e-17;

    /** Okabe and Ito's palette without its yellow, then three of Paul Tol's muted colours. */
    private static final int[] PALETTE = {
        0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x882255, 0x999933, 0x332288
    };

    /** How many colours come before black in the palette. */
    static final int BRIGHT_COLORS = 6;

    /** ColorBrewer's blue to red scale RdBu, by Cynthia Brewer. Its notice is in THIRD-PARTY-NOTICES.txt. */
    private static final int[] DIVERGING = {0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B};

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN,
            SeriesMarkers.TRAPEZOID);

    private Style() {}

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    static Color color(int series) {
        return new Color(PALETTE[series % PALETTE.length]);
    }

    static Marker marker(int series) {
        return MARKERS.get(series % MARKERS.size());
    }

    /** A marker that still shows around an ordinary one drawn on top of it. */
    static Marker enlarged(Marker marker) {
        return new Marker() {
            @Override
            public void paint(Graphics2D graphics, double x, double y, int size) {
                marker.paint(graphics, x, y, size + Math.min(6, size));
            }
        };
    }

    /** The colour of a value from -1 to 1. */
    static Color signed(double value) {
        double place = (Math.max(-1, Math.min(1, value)) + 1) / 2 * (DIVERGING.length - 1);
        int below = Math.min(DIVERGING.length - 2, (int) place);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (DIVERGING[below] >> shift) & 0xFF;
            int to = (DIVERGING[below + 1] >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
        }
        return new Color(rgb);
    }

    /** Writes text with its middle at a point. */
    static void centred(Graphics2D graphics, String text, double x, double y) {
        FontMetrics metrics = graphics.getFontMetrics();
        graphics.setColor(INK);
        graphics.drawString(
                text, (float) (x - metrics.stringWidth(text) / 2.0), (float) (y + metrics.getAscent() * 0.38));
    }

    /** Empty axes. */
    static XYChart chart(String title, String xTitle, String yTitle) {
        XYChart chart = new XYChart(1, 1);
        chart.setTitle(title);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        XYStyler styler = chart.getStyler();
        styler.setLocale(Locale.ROOT).setChartPadding(14).setMarkerSize(13).setLegendVisible(false);
        styler.setChartBackgroundColor(Color.WHITE).setChartFontColor(INK).setChartTitleFontColor(INK);
        styler.setChartTitleFont(font(23)).setLegendFont(font(20)).setAnnotationTextFont(font(21));
        styler.setLegendBorderColor(Color.WHITE).setPlotBorderColor(GREY);
        styler.setAxisTitleFont(font(22)).setAxisTickLabelsFont(font(19)).setAxisTicksLineVisible(false);
        styler.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(1));
        styler.setXAxisTickMarkSpacingHint(100).setYAxisTickMarkSpacingHint(70).setPlotMargin(0);
        styler.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
        styler.setXAxisTickLabelsFormattingFunction(value -> number(value, 10));
        styler.setYAxisTickLabelsFormattingFunction(value -> number(value, 10));
        return chart;
    }

    /** Adds points in the look of a key. */
    static XYSeries draw(XYChart chart, Figure.Key key, double[] x, double[] y) {
        XYSeries series =
                chart.addSeries(Integer.toString(chart.getSeriesCollection().size()), x, y);
        series.setMarker(key.marker()).setMarkerColor(key.color()).setLineColor(key.color());
        series.setLabel(key.label());
        BasicStroke line = key.line();
        if (line == null) {
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        } else {
            series.setLineStyle(line);
        }
        return series;
    }

    /**
     * Puts ticks at round numbers. Where all values on an axis are equally spaced XChart would put them at the values, so
     * this adds an unseen point between them.
     */
    static void roundTicks(XYChart chart) {
        XYSeries first = chart.getSeriesCollection().iterator().next();
        double[] x = {first.getXMin() + Math.PI / 10 * (first.getXMax() - first.getXMin())};
        double[] y = {first.getYMin() + Math.PI / 10 * (first.getYMax() - first.getYMin())};
        draw(chart, new Figure.Key("unseen", Color.WHITE, null, SeriesMarkers.NONE), x, y)
                .setShowInLegend(false);
    }

    /** The height of an error on an axis of {@link #decades}. */
    static double height(double error) {
        return Math.log10(Math.max(FLOOR, Math.abs(error)));
    }

    /** Labels the vertical axis, on which {@link #height}s have been drawn, with whole powers of ten. */
    static void decades(XYChart chart) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (XYSeries series : chart.getSeriesCollection()) {
            low = Math.min(low, Math.floor(series.getYMin()));
            high = Math.max(high, Math.ceil(series.getYMax()));
        }
        // On a short range XChart would put ticks between the powers.
        double missing = Math.ceil(Math.max(0, 6 - (high - low)) / 2);
        chart.getStyler().setYAxisMin(low - missing).setYAxisMax(high + missing);
        chart.getStyler().setYAxisTickLabelsFormattingFunction(power -> "10" + superscript(Math.round(power)));
    }

    static String superscript(long power) {
        StringBuilder text = new StringBuilder();
        for (char digit : Long.toString(power).toCharArray()) {
            text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
        }
        return text.toString();
    }

    /** A number with at most so many digits. */
    static String number(double value, int digits) {
        if (value == 0) {
            return "0";
        }
        boolean plain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
        String text = Numbers.scientific(value, digits);
        return plain
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text.replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
    }
}
