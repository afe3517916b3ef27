package iga.cli.plot;

import iga.api.result.Spectrum;
import iga.api.study.Comparison;
import iga.cli.report.Description;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.knowm.xchart.XYChart;

/** Draws the errors of whole spectra against j/N: on a linear scale, which shows the outliers, and on a logarithmic. */
public final class SpectrumPlot {
    private static final int COLUMNS = 600;
    private static final int LEVELS_PER_DECADE = 200;
    private static final int DECADES = 40;
    private static final int CELLS = 240;

    private final Figure figure;

    /** One method's errors. Of those that would fall on one pixel only the first is kept, which bounds the memory. */
    private static final class Cloud {
        private final long modes;
        private final BitSet taken = new BitSet();
        private final List<double[]> points = new ArrayList<>();

        Cloud(long modes) {
            this.modes = modes;
        }

        void add(long mode, double error) {
            double fraction = (double) mode / modes;
            double decades = Math.min(DECADES - 1, Style.height(error) - Style.height(0));
            // Small errors are far apart only on the logarithmic scale, which needs fewer levels.
            int level = (int) (decades * LEVELS_PER_DECADE);
            level -= Math.abs(error) < 1e-3 ? level % 10 : 0;
            int cell = 2 * (level * (COLUMNS + 1) + (int) (fraction * COLUMNS)) + (error < 0 ? 1 : 0);
            if (!taken.get(cell)) {
                taken.set(cell);
                points.add(new double[] {fraction, error});
            }
        }

        /** Now that the range is known, thins the points again to those that differ by a marker's radius or so. */
        void draw(XYChart chart, Figure.Key key, DoubleUnaryOperator toHeight) {
            DoubleSummaryStatistics range = points.stream()
                    .mapToDouble(point -> toHeight.applyAsDouble(point[1]))
                    .summaryStatistics();
            double step = Math.max(Double.MIN_NORMAL, (range.getMax() - range.getMin()) / CELLS);
            Map<Integer, double[]> shown = new LinkedHashMap<>();
            for (double[] point : points) {
                double height = toHeight.applyAsDouble(point[1]);
                int cell = ((int) ((height - range.getMin()) / step)) * (CELLS + 1) + (int) (point[0] * CELLS);
                shown.putIfAbsent(cell, new double[] {point[0], height});
            }
            Style.draw(
                    chart,
                    key,
                    shown.values().stream().mapToDouble(point -> point[0]).toArray(),
                    shown.values().stream().mapToDouble(point -> point[1]).toArray());
        }
    }

    /** Starts a picture that will have so many rows. */
    public SpectrumPlot(String title, int rows) {
        figure = new Figure(title, 2, 780, rows == 1 ? 640 : 420);
    }

    /**
     * Computes a comparison's whole spectra and adds their row.
     *
     * @param title what stands above the row, if anything
     * @param labels a name for each method
     * @param also hears every error too
     */
    public SpectrumPlot add(String title, Comparison comparison, List<String> labels, Comparison.ErrorVisitor also) {
        List<Cloud> clouds = comparison.entries().stream()
                .map(entry -> new Cloud(entry.spectrum().unknowns()))
                .toList();
        Optional<Spectrum> finer = comparison.forEachError((entry, mode, error) -> {
            clouds.get(entry).add(mode, error);
            also.error(entry, mode, error);
        });
        finer.ifPresent(
                spectrum -> figure.note("no closed form: errors are against " + Description.of(spectrum.method())));
        String xTitle = "mode number j / unknowns N";
        XYChart linear = Style.chart(title, xTitle, "relative error (λʰ − λ) / λ");
        XYChart logarithmic = Style.chart(title, xTitle, "|relative error|");
        long modes = clouds.get(0).modes;
        for (int i = 0; i < clouds.size(); i++) {
            Cloud cloud = clouds.get(i);
            Figure.Key key = new Figure.Key(
                    labels.get(i), Style.color(i), null, i == 0 ? Style.enlarged(Style.marker(0)) : Style.marker(i));
            figure.key(key);
            cloud.draw(linear, key, error -> error);
            cloud.draw(logarithmic, key, Style::height);
        }
        Style.decades(logarithmic);
        if (logarithmic.getSeriesCollection().stream().anyMatch(series -> series.getYMin() == Style.height(0))) {
            logarithmic.setYAxisTitle("|error|, 0 drawn at 10" + Style.superscript(Math.round(Style.height(0))));
        }
        for (XYChart chart : List.of(linear, logarithmic)) {
            chart.getStyler().setXAxisMin(0.0).setXAxisMax(1.0).setMarkerSize(modes <= 150 ? 7 : modes <= 1500 ? 4 : 3);
            Style.roundTicks(chart);
            figure.add(chart::paint);
        }
        return this;
    }

    /** Returns the picture. */
    public Figure figure() {
        return figure;
    }
}
