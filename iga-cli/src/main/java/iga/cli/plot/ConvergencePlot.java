package iga.cli.plot;

import iga.api.spi.Mesh;
import iga.api.study.Convergence;
import iga.cli.report.ConvergenceReport;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws errors against the number of elements, both on logarithmic scales, beside the slopes that theory gives. */
public final class ConvergencePlot {
    /** The most modes in one picture. */
    public static final int MAX_MODES = 6;

    private static final Figure.Key SLOPE =
            new Figure.Key("reference slope", Style.GREY, Style.DASHED, SeriesMarkers.NONE);
    private static final Figure.Key UNRESOLVED = new Figure.Key(
            "too small to measure (0 is drawn at 10" + Style.superscript(Math.round(Style.height(0))) + ")",
            Color.BLACK,
            null,
            SeriesMarkers.CROSS);

    private enum Quantity {
        EIGENVALUE("Eigenvalue", "relative error"),
        L2("Eigenfunction in L²", "error in the L² norm"),
        H1("Eigenfunction in H¹", "error in the H¹ seminorm");

        private final String title;
        private final String axis;

        Quantity(String title, String axis) {
            this.title = title;
            this.axis = axis;
        }

        Convergence.Measurement of(Convergence.Row row) {
            return this == EIGENVALUE ? row.eigenvalueError() : this == L2 ? row.l2Error() : row.h1Error();
        }

        /**
         * An eigenvalue's order is 2p, or 2p - 2 on a beam or plate, and a blend may gain two: take the one nearer to what
         * is seen. No norm of an eigenfunction converges faster than the plain eigenvalue.
         */
        int order(int equationOrder, int degree, double rate) {
            int plain = 2 * (degree + 1 - equationOrder);
            return switch (this) {
                case EIGENVALUE -> rate > plain + 1 ? plain + 2 : plain;
                case L2 -> Math.min(plain, degree + 1);
                case H1 -> degree;
            };
        }
    }

    /** The rows of one choice of plugins at one degree. */
    private record Series(String label, List<Convergence.Row> rows) {}

    private final Figure figure = new Figure("Convergence", 3, 600, 700);
    private final List<Long> modes;
    private final List<Series> series = new ArrayList<>();
    private final List<Convergence.Row> rows;
    private final int coarsest;
    private final int equationOrder;

    private ConvergencePlot(ConvergenceReport report) {
        equationOrder = report.problem().declaration().order();
        rows = report.rows();
        modes = rows.stream()
                .map(Convergence.Row::mode)
                .distinct()
                .limit(MAX_MODES)
                .toList();
        for (int rival = 0; rival < report.rivals(); rival++) {
            String plugins = report.rivals() == 1 ? "" : report.label(rival) + ", ";
            report.rows(rival).stream()
                    .collect(Collectors.groupingBy(ConvergencePlot::degrees, LinkedHashMap::new, Collectors.toList()))
                    .forEach((degree, own) -> series.add(new Series(plugins + "degree " + name(degree), own)));
        }
        coarsest = rows.stream().mapToInt(ConvergencePlot::elements).min().orElseThrow();
    }

    /** Returns the picture of the first {@link #MAX_MODES} modes. */
    public static Figure of(ConvergenceReport report) {
        ConvergencePlot plot = new ConvergencePlot(report);
        for (Quantity quantity : Quantity.values()) {
            plot.addPanel(quantity);
        }
        plot.figure.key(SLOPE);
        if (plot.rows.stream().anyMatch(row -> Stream.of(Quantity.values()).anyMatch(q -> !isResolved(q.of(row))))) {
            plot.figure.key(UNRESOLVED);
        }
        return plot.figure;
    }

    private static List<Integer> degrees(Convergence.Row row) {
        return row.spectrum().method().degrees();
    }

    private static int elements(Convergence.Row row) {
        return row.spectrum().method().meshes().stream()
                .mapToInt(Mesh::elements)
                .max()
                .orElseThrow();
    }

    private static boolean isResolved(Convergence.Measurement measurement) {
        return measurement.level() == Convergence.Level.RESOLVED;
    }

    /** Counted in doublings of the coarsest mesh, so that the ticks fall on the usual meshes. */
    private double place(Convergence.Row row) {
        return Math.log((double) elements(row) / coarsest) / Math.log(2);
    }

    private void addPanel(Quantity quantity) {
        boolean oneAxis = rows.get(0).spectrum().problem().dimension() == 1;
        XYChart chart = Style.chart(quantity.title, oneAxis ? "elements" : "elements along an axis", quantity.axis);
        List<Convergence.Row> unresolved = new ArrayList<>();
        for (int place = 0; place < series.size(); place++) {
            List<Convergence.Row> sloped = List.of();
            for (long mode : modes) {
                List<Convergence.Row> curve = series.get(place).rows.stream()
                        .filter(row -> row.mode() == mode)
                        .toList();
                if (!curve.isEmpty()) {
                    draw(chart, key(place, mode), curve, quantity);
                }
                curve.stream().filter(row -> !isResolved(quantity.of(row))).forEach(unresolved::add);
                if (sloped.stream().noneMatch(row -> quantity.of(row).rate().isPresent())) {
                    sloped = curve;
                }
            }
            addSlope(chart, sloped, quantity);
        }
        if (!unresolved.isEmpty()) {
            draw(chart, UNRESOLVED, unresolved, quantity);
        }
        Style.decades(chart);
        double doublings =
                Math.max(1, rows.stream().mapToDouble(this::place).max().orElseThrow());
        chart.getStyler().setXAxisMin(0.0).setXAxisMax(doublings);
        chart.getStyler().setXAxisTickMarkSpacingHint((int) Math.max(70, 400 / doublings));
        chart.getStyler()
                .setXAxisTickLabelsFormattingFunction(
                        place -> Long.toString(Math.round(coarsest * Math.pow(2, place))));
        figure.add(chart::paint);
    }

    private static String name(List<Integer> degree) {
        return degree.stream().distinct().count() == 1
                ? degree.get(0).toString()
                : degree.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }

    private Figure.Key key(int place, long mode) {
        Figure.Key key = new Figure.Key(
                series.get(place).label + ", mode " + mode,
                Style.color(series.size() > 1 ? place : modes.indexOf(mode)),
                Style.SOLID,
                Style.marker(modes.size() > 1 ? modes.indexOf(mode) : place));
        figure.key(key);
        return key;
    }

    private void draw(XYChart chart, Figure.Key key, List<Convergence.Row> points, Quantity quantity) {
        Style.draw(
                chart,
                key,
                points.stream().mapToDouble(this::place).toArray(),
                points.stream()
                        .mapToDouble(row -> Style.height(quantity.of(row).error()))
                        .toArray());
    }

    /** Draws the slope just under the last stretch of a curve that has a rate. */
    private void addSlope(XYChart chart, List<Convergence.Row> curve, Quantity quantity) {
        for (int i = curve.size() - 1; i > 0; i--) {
            Convergence.Row row = curve.get(i);
            OptionalDouble rate = quantity.of(row).rate();
            if (rate.isPresent()) {
                int order = quantity.order(equationOrder, Collections.min(degrees(row)), rate.getAsDouble());
                double[] x = {place(curve.get(i - 1)), place(row)};
                double start = Style.height(quantity.of(curve.get(i - 1)).error()) - 0.35;
                double[] y = {start, start - order * (x[1] - x[0]) * Math.log10(2)};
                Style.draw(chart, SLOPE, x, y);
                String label =
                        "h" + Style.superscript(order) + " ".repeat(9); // the spaces move it to the left of the line
                chart.addAnnotation(new AnnotationText(
                        label, (x[0] + x[1]) / 2, (y[0] + y[1]) / 2 - 0.15 * (y[0] - y[1]) - 0.15, false));
                return;
            }
        }
    }
}
