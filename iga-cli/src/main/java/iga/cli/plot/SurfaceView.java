package iga.cli.plot;

import iga.cli.export.Sampling;
import iga.cli.report.Listing;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Draws each mode of a surface in 3D twice, from opposite sides, so that nothing of a closed one stays hidden. */
final class SurfaceView {
    private static final int INTERVALS = 200;
    private static final int HEADING_HEIGHT = 44;
    private static final int MARGIN = 14;
    private static final int ARROW = 30;

    /** Azimuths and elevations in degrees. A later one is taken if it shows far more, as of a sheet seen edge on. */
    private static final double[][] DIRECTIONS = {{-55, 28}, {35, 28}, {-55, 65}};

    private static final double FAR_MORE = 1.5;

    /** The brightness of a part that is seen edge on. */
    private static final double DARKEST = 0.6;

    /** The numbers of its corners, the distance of the first towards the eye, and the cosine of its tilt. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Cell(int[] corners, boolean atWall, double nearness, double facing) {}

    /** The unit vectors to the right, upwards, and towards the eye. */
    private final double[][] frame;

    /** The points in that frame. */
    private final double[][] seen;

    /** From the farthest to the nearest. */
    private final List<Cell> cells = new ArrayList<>();

    private double area;

    private SurfaceView(Sampling points, double[][] positions, double azimuth, double elevation) {
        double cosine = Math.cos(Math.toRadians(azimuth));
        double sine = Math.sin(Math.toRadians(azimuth));
        double level = Math.cos(Math.toRadians(elevation));
        double rise = Math.sin(Math.toRadians(elevation));
        frame = new double[][] {
            {-sine, cosine, 0}, {-cosine * rise, -sine * rise, level}, {cosine * level, sine * level, rise}
        };
        seen = new double[positions.length][3];
        for (int point = 0; point < seen.length; point++) {
            double[] x = positions[point];
            Arrays.setAll(seen[point], i -> frame[i][0] * x[0] + frame[i][1] * x[1] + frame[i][2] * x[2]);
        }
        Surface.visit(points.grids(), this::add);
        cells.sort(Comparator.comparingDouble(Cell::nearness));
    }

    /** The cross product of a cell's diagonals is normal to it, and twice as long as it is large. */
    private void add(int[] corners, boolean atWall) {
        double[] one = new double[3];
        double[] other = new double[3];
        Arrays.setAll(one, i -> seen[corners[2]][i] - seen[corners[0]][i]);
        Arrays.setAll(other, i -> seen[corners[3]][i] - seen[corners[1]][i]);
        double towards = Math.abs(one[0] * other[1] - one[1] * other[0]);
        double aside = Math.hypot(one[1] * other[2] - one[2] * other[1], one[2] * other[0] - one[0] * other[2]);
        area += towards / 2;
        cells.add(new Cell(
                corners, atWall, seen[corners[0]][2], towards == 0 ? 0 : towards / Math.hypot(towards, aside)));
    }

    static Figure of(Listing listing, List<ModeShape> shapes, String title) {
        Sampling points = ModePlot.surfacePoints(listing, INTERVALS);
        double[][] positions = points.positions();
        double[] direction = DIRECTIONS[0];
        double shown = 0;
        for (double[] candidate : DIRECTIONS) {
            double area = new SurfaceView(points, positions, candidate[0], candidate[1]).area;
            if (area > FAR_MORE * shown) {
                direction = candidate;
                shown = area;
            }
        }
        SurfaceView front = new SurfaceView(points, positions, direction[0], direction[1]);
        SurfaceView back = new SurfaceView(points, positions, direction[0] + 180, -direction[1]);
        int columns = shapes.size() == 1 ? 1 : shapes.size() <= 4 ? 2 : 3;
        int panelWidth = Math.min(1300, 1860 / columns);
        Figure figure = new Figure(
                title + ", from opposite sides", columns, panelWidth, panelWidth / 2 + HEADING_HEIGHT + ARROW);
        for (ModeShape shape : shapes) {
            double[] values = points.values(shape.function());
            double peak = shape.peak(points, values);
            figure.add((graphics, width, height) -> {
                graphics.setFont(Style.font(22));
                Style.centred(graphics, shape.label(), width / 2.0, HEADING_HEIGHT * 0.6);
                int half = width / 2 - MARGIN;
                graphics.drawImage(
                        front.image(values, peak, half, height - HEADING_HEIGHT), MARGIN, HEADING_HEIGHT, null);
                graphics.drawImage(
                        back.image(values, peak, half, height - HEADING_HEIGHT), width / 2, HEADING_HEIGHT, null);
            });
        }
        figure.showColorBar();
        return figure;
    }

    /** A panel with one view of some points at given positions, whose values are at most 1. */
    static Figure.Panel oneSide(String label, Sampling points, double[][] positions, double[] values) {
        return (graphics, width, height) -> {
            graphics.setFont(Style.font(22));
            Style.centred(graphics, label, width / 2.0, HEADING_HEIGHT * 0.6);
            SurfaceView view = new SurfaceView(points, positions, DIRECTIONS[0][0], DIRECTIONS[0][1]);
            graphics.drawImage(view.image(values, 1, width, height - HEADING_HEIGHT), 0, HEADING_HEIGHT, null);
        };
    }

    /** Nearer cells are painted over farther ones. */
    private BufferedImage image(double[] values, double peak, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = Figure.graphics(image);
        double[][] extent = Surface.extent(seen);
        double scale = Math.min(
                (width - 2.0 * MARGIN) / (extent[0][1] - extent[0][0]),
                (height - 2.0 * ARROW) / (extent[1][1] - extent[1][0]));
        Function<Cell, Path2D> outline = cell -> {
            Path2D path = new Path2D.Double();
            for (int corner = 0; corner <= 4; corner++) {
                double[] point = seen[cell.corners[corner % 4]];
                double x = width / 2.0 + scale * (point[0] - (extent[0][0] + extent[0][1]) / 2);
                double y = (height - ARROW) / 2.0 - scale * (point[1] - (extent[1][0] + extent[1][1]) / 2);
                if (corner == 0) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
            return path;
        };
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);

        for (Cell cell : cells) {
            Color color = Style.signed((values[cell.corners[0]] + values[cell.corners[2]]) / (2 * peak));
            double light = DARKEST + (1 - DARKEST) * 0.95 * Math.sqrt(cell.facing);
            graphics.setColor(new Color(
                    (int) (light * color.getRed()), (int) (light * color.getGreen()), (int) (light * color.getBlue())));
            Path2D path = outline.apply(cell);
            graphics.fill(path);
            if (cell.atWall) {
                graphics.draw(path); // closes the cracks between the grids of two patches
            }
        }
        paintAxes(Figure.graphics(image), 1.5 * ARROW, height - 1.3 * ARROW);
        return image;
    }

    private void paintAxes(Graphics2D graphics, double x, double y) {
        graphics.setFont(Style.font(16));
        graphics.setStroke(new BasicStroke(1.5f));
        for (int axis = 0; axis < 3; axis++) {
            double right = ARROW * frame[0][axis];
            double up = ARROW * frame[1][axis];
            graphics.setColor(Style.GREY);
            graphics.draw(new Line2D.Double(x, y, x + 0.8 * right, y - 0.8 * up));
            Style.centred(graphics, "xyz".substring(axis, axis + 1), x + 1.2 * right, y - 1.2 * up);
        }
    }
}
