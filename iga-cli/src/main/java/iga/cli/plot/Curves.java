package iga.cli.plot;

import iga.api.problem.Interval;
import iga.cli.export.Sampling;
import iga.cli.report.Listing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** The shapes of some 1D modes at equally spaced points, and their lines in a chart. */
final class Curves {
    /** About the width of a chart in pixels. */
    static final int COLUMNS = 1500;

    private static final int POINTS_PER_HALF_WAVE = 16;
    private static final int MAX_POINTS = 4_000_000;

    /** Below this share of its peak, a mode cannot be told from zero in a picture. */
    private static final double VISIBLE = 2e-3;

    /** The room on either side of where the modes live, as a share of that stretch. */
    private static final double MARGIN = 0.06;

    /** A line is straight if it strays by less than this share of a chart's height, which is a tenth of a pixel. */
    private static final double STRAIGHT = 1e-4;

    private final Listing listing;
    private final double[] points;
    private final AxisScale scale;

    private Curves(Listing listing, long[] modes, double start, double end) {
        this.listing = listing;
        long intervals = Math.min(MAX_POINTS, Math.max(2 * COLUMNS, POINTS_PER_HALF_WAVE * modes[modes.length - 1]));
        this.points = new double[(int) intervals + 1];
        Arrays.setAll(points, i -> Math.min(end, start + (end - start) * i / intervals));
        this.scale = AxisScale.of(start, end);
    }

    /** Samples the whole interval, or only where the modes live if it is infinite. */
    static Curves whole(Listing listing, long[] modes) {
        Interval axis = listing.spectrum().problem().box().get(0);
        return Double.isFinite(axis.length())
                ? new Curves(listing, modes, axis.start(), axis.end())
                : whereModesLive(listing, modes);
    }

    /** Samples the part of the interval on which some mode is visible. The mesh shows where to look. */
    static Curves whereModesLive(Listing listing, long[] modes) {
        double[] x = Sampling.fitting(listing.spectrum()).grids().get(0).along(0);
        int first = x.length - 1;
        int last = 0;
        for (long mode : modes) {
            double[] values = listing.eigenfunction(mode).values(x);
            double least = VISIBLE * peak(values);
            for (int i = 0; i < x.length; i++) {
                if (Math.abs(values[i]) >= least) {
                    first = Math.min(first, Math.max(0, i - 1));
                    last = Math.max(last, Math.min(x.length - 1, i + 1));
                }
            }
        }
        double margin = MARGIN * (x[last] - x[first]);
        return new Curves(
                listing, modes, Math.max(x[0], x[first] - margin), Math.min(x[x.length - 1], x[last] + margin));
    }

    /** Returns the largest size among the finite values. A mode may be unbounded at a singular end. */
    static double peak(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    double[] points() {
        return points;
    }

    double[] values(long mode) {
        return listing.eigenfunction(mode).values(points);
    }

    /** Returns empty axes with a legend, and this range of heights. */
    XYChart chart(String name, double low, double high) {
        AxisScale heights = AxisScale.of(low, high);
        XYChart chart = Style.chart("", scale.title("x"), heights.title(name));
        chart.getStyler().setYAxisMin(heights.place(low)).setYAxisMax(heights.place(high));
        chart.getStyler().setLegendVisible(true);
        return chart;
    }

    /** Draws a line through heights at all the points, with gaps where they are not finite. */
    XYSeries draw(XYChart chart, Figure.Key key, double[] heights) {
        double tolerance =
                STRAIGHT * (chart.getStyler().getYAxisMax() - chart.getStyler().getYAxisMin());
        int[] kept = corners(extremes(heights), heights, tolerance);
        return Style.draw(
                chart,
                key,
                Arrays.stream(kept).mapToDouble(k -> scale.place(points[k])).toArray(),
                Arrays.stream(kept)
                        .mapToDouble(k -> Double.isFinite(heights[k]) ? heights[k] : Double.NaN)
                        .toArray());
    }

    /** Leaves out the points on straight stretches, each of which would be an element of an SVG file. */
    private static int[] corners(int[] candidates, double[] heights, double tolerance) {
        IntStream.Builder kept = IntStream.builder().add(candidates[0]);
        int from = candidates[0];
        // A line from the last corner passes all points so far if its slope lies between these.
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 1; i + 1 < candidates.length; i++) {
            int point = candidates[i];
            int next = candidates[i + 1];
            least = Math.max(least, (heights[point] - heights[from] - tolerance) / (point - from));
            most = Math.min(most, (heights[point] - heights[from] + tolerance) / (point - from));
            double slope = (heights[next] - heights[from]) / (next - from);
            if (!(slope >= least && slope <= most)) {
                kept.add(point);
                from = point;
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
        }
        return kept.add(candidates[candidates.length - 1]).build().toArray();
    }

    /** The ends, and the lowest and highest point in each column of pixels: they draw the same picture as all. */
    private static int[] extremes(double[] values) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(values.length - 1);
        int width = values.length / COLUMNS;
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
}
