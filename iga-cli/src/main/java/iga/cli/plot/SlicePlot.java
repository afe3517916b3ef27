package iga.cli.plot;

import iga.api.result.Eigenfunction;
import iga.cli.export.Grid;
import iga.cli.export.Sampling;
import iga.cli.report.Listing;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Draws each 3D mode in a frame of its own, on the three planes through a point near its peak. */
final class SlicePlot {
    private static final int VOLUME_INTERVALS = 80;
    private static final int PLANE_INTERVALS = 200;
    private static final int HEADING_HEIGHT = 44;
    private static final int GAP = 8;

    /** A point is near the peak where the mode has this share of its largest value. */
    private static final double STRONG = 0.95;

    /** A slice shows one colour if its values differ by less than this share of the largest. */
    private static final double FLAT = 0.01;

    /** A plane's equation, and what the mode is on it. */
    private record Slice(String title, Surface surface) {}

    private SlicePlot() {}

    static Figure of(Listing listing, List<ModeShape> shapes, String title) {
        boolean curved = listing.spectrum().problem().domain().isPresent();
        Grid fine = ModePlot.surfacePoints(listing, PLANE_INTERVALS).grids().get(0);
        Sampling volume = Sampling.across(listing.spectrum(), VOLUME_INTERVALS);
        double[][] positions = volume.positions();
        double[][] extent = Surface.extent(positions);
        Figure figure = shapes.size() <= 3 ? new Figure(title, 1, 1680, 540) : new Figure(title, 2, 1260, 430);
        for (ModeShape shape : shapes) {
            Eigenfunction function = shape.function();
            // Slices take much memory, so they are made only while they are painted.
            figure.add((graphics, width, height) -> {
                double[] values = volume.values(function);
                double[] centre = positions[strongPoint(values, positions, extent)];
                List<Slice> slices = new ArrayList<>();
                for (int axis = 2; axis >= 0; axis--) {
                    Grid plane = fine.with(axis, centre[axis]);
                    Surface surface = curved
                            ? Surface.cut(volume.grids(), positions, values, axis, centre[axis])
                            : Surface.flat(
                                    List.of(plane),
                                    plane.positions(),
                                    plane.values(function),
                                    axis == 0 ? 1 : 0,
                                    axis == 2 ? 1 : 2);
                    slices.add(new Slice(equation(axis, centre[axis], extent[axis]), surface));
                }
                paint(graphics, width, height, shape.label(), slices, shape.peak(volume, values));
            });
        }
        figure.showColorBar();
        return figure;
    }

    /** Flat slices are left out, except for one of a mode that is constant. */
    private static void paint(
            Graphics2D graphics, int width, int height, String label, List<Slice> slices, double peak) {
        List<Slice> varied = slices.stream()
                .filter(slice -> slice.surface().variation() > FLAT * peak)
                .toList();
        List<Slice> shown = varied.isEmpty() ? slices.subList(0, 1) : varied;
        graphics.setColor(Style.GREY);
        graphics.drawRoundRect(GAP, GAP, width - 2 * GAP, height - 2 * GAP, 2 * GAP, 2 * GAP);
        graphics.setFont(Style.font(24));
        Style.centred(graphics, label, width / 2.0, GAP + HEADING_HEIGHT * 0.6);
        int sliceWidth = (width - 4 * GAP) / slices.size();
        int sliceHeight = height - HEADING_HEIGHT - 3 * GAP;
        int left = (width - shown.size() * sliceWidth) / 2;
        for (Slice slice : shown) {
            Graphics2D part = (Graphics2D) graphics.create(left, GAP + HEADING_HEIGHT, sliceWidth, sliceHeight);
            new HeatMap(slice.title(), slice::surface, peak).paint(part, sliceWidth, sliceHeight);
            part.dispose();
            left += sliceWidth;
        }
    }

    /** The level has three digits of the domain's extent, so that rounding about zero does not show. */
    private static String equation(int axis, double level, double[] range) {
        int decimals = 2 - (int) Math.floor(Math.log10(range[1] - range[0]));
        BigDecimal rounded = BigDecimal.valueOf(level).setScale(decimals, RoundingMode.HALF_EVEN);
        return "xyz".charAt(axis) + " = " + Style.number(rounded.doubleValue(), rounded.precision());
    }

    /**
     * Of the points where a mode is near its largest, the one nearest to the middle. The middle itself often lies on a
     * nodal plane, and the very peak may lie on a wall, which a plane would only touch.
     */
    private static int strongPoint(double[] values, double[][] positions, double[][] extent) {
        double least = STRONG * Curves.peak(values);
        int best = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int point = 0; point < values.length; point++) {
            double distance = 0;
            for (int axis = 0; axis < 3; axis++) {
                double offset = (positions[point][axis] - extent[axis][0]) / (extent[axis][1] - extent[axis][0]) - 0.5;
                distance += offset * offset;
            }
            if (Math.abs(values[point]) >= least && distance < nearest - 1e-12) {
                nearest = distance;
                best = point;
            }
        }
        return best;
    }
}
