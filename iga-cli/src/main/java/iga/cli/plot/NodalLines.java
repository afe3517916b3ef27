package iga.cli.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;

/** The curves on which a mode is zero, where sand gathers on Chladni's plates. They are traced cell by cell. */
final class NodalLines {
    /** A cell whose values are all below this share of the peak is at rest, and its signs are noise. */
    private static final double AT_REST = 1e-7;

    private final Path2D lines = new Path2D.Double();
    private final double peak;

    NodalLines(double peak) {
        this.peak = peak;
    }

    /** Adds the lines in a cell, whose corners in turn are each two coordinates and a value. */
    void add(List<double[]> corners) {
        // A supported edge is zero too, but it is drawn as the outline.
        if (corners.stream().filter(corner -> corner[2] == 0).count() > 1
                || corners.stream().allMatch(corner -> Math.abs(corner[2]) < AT_REST * peak)) {
            return;
        }
        boolean open = false;
        for (int n = 0; n < corners.size(); n++) {
            double[] from = corners.get(n);
            double[] to = corners.get((n + 1) % corners.size());
            if ((from[2] > 0) != (to[2] > 0)) {
                double share = from[2] / (from[2] - to[2]);
                double x = from[0] + share * (to[0] - from[0]);
                double y = from[1] + share * (to[1] - from[1]);
                if (open) {
                    lines.lineTo(x, y);
                } else {
                    lines.moveTo(x, y);
                }
                open = !open;
            }
        }
    }

    /** Paints the lines, given the map from coordinates to pixels. */
    void paint(Graphics2D graphics, AffineTransform toPixels) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Style.INK);
        graphics.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(lines.createTransformedShape(toPixels));
    }
}
