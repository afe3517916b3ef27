package iga.cli.plot;

import iga.cli.export.Grid;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A function on a plane through the physical domain, as small polygons of one value each. */
final class Surface {
    private final int across;
    private final int up;
    private final double[][] extent;
    private final List<Cell> cells = new ArrayList<>();

    private boolean nodalLines;

    /** Each corner is the coordinate across, the coordinate up, and the value. */
    private record Cell(List<double[]> corners, boolean atWall) {}

    private Surface(int across, int up, double[][] extent) {
        this.across = across;
        this.up = up;
        this.extent = extent;
    }

    /** The least and the greatest value of each coordinate. */
    static double[][] extent(double[][] positions) {
        return IntStream.range(0, positions[0].length)
                .mapToObj(axis -> Arrays.stream(positions)
                        .mapToDouble(position -> position[axis])
                        .summaryStatistics())
                .map(all -> new double[] {all.getMin(), all.getMax()})
                .toArray(double[][]::new);
    }

    /** Receives the numbers of a cell's corners, in order round it, and whether it touches the edge of its grid. */
    interface Quadrilaterals {
        void add(int[] corners, boolean atWall);
    }

    /** Visits the cells of grids that extend along two of their axes only, whose points are numbered in turn. */
    static void visit(List<Grid> grids, Quadrilaterals cells) {
        int offset = 0;
        for (Grid grid : grids) {
            int columns = grid.along(grid.along(0).length > 1 ? 0 : 1).length;
            int rows = (int) (grid.size() / columns);
            for (int row = 0; row < rows - 1; row++) {
                for (int column = 0; column < columns - 1; column++) {
                    int first = offset + row * columns + column;
                    cells.add(
                            new int[] {first, first + 1, first + columns + 1, first + columns},
                            isEnd(row, rows) || isEnd(column, columns));
                }
            }
            offset += columns * rows;
        }
    }

    /** The cells of grids that extend along two of their axes only. */
    static Surface flat(List<Grid> grids, double[][] positions, double[] values, int across, int up) {
        Surface surface = new Surface(across, up, extent(positions));
        visit(grids, (points, atWall) -> {
            List<double[]> corners = new ArrayList<>(4);
            for (int point : points) {
                corners.add(new double[] {positions[point][across], positions[point][up], values[point]});
            }
            surface.cells.add(new Cell(corners, atWall));
        });
        return surface;
    }

    /** Where the cells of curved 3D grids meet the plane on which one coordinate has a given value. */
    static Surface cut(List<Grid> grids, double[][] positions, double[] values, int axis, double level) {
        Surface surface = new Surface(axis == 0 ? 1 : 0, axis == 2 ? 1 : 2, extent(positions));
        int from = 0;
        for (Grid grid : grids) {
            int to = from + (int) grid.size();
            surface.addCut(
                    grid, Arrays.copyOfRange(positions, from, to), Arrays.copyOfRange(values, from, to), axis, level);
            from = to;
        }
        return surface;
    }

    private void addCut(Grid grid, double[][] positions, double[] values, int axis, double level) {
        int[] points = {grid.along(0).length, grid.along(1).length, grid.along(2).length};
        int[] strides = {1, points[0], points[0] * points[1]};
        // A plane along a layer of points would leave it to rounding which cells are cut.
        double[] range = extent[axis];
        double plane = level + Math.copySign(1e-7 * (range[1] - range[0]), (range[0] + range[1]) / 2 - level);
        for (int first = 0; first < positions.length; first++) {
            int[] place = {first % points[0], first / strides[1] % points[1], first / strides[2]};
            if (place[0] == points[0] - 1 || place[1] == points[1] - 1 || place[2] == points[2] - 1) {
                continue;
            }
            List<double[]> corners = new ArrayList<>();
            for (int edge = 0; edge < 12; edge++) {
                int along = edge / 4;
                int from = first + (edge & 1) * strides[(along + 1) % 3] + ((edge >> 1) & 1) * strides[(along + 2) % 3];
                int to = from + strides[along];
                double[] a = positions[from];
                double[] b = positions[to];
                if ((a[axis] > plane) != (b[axis] > plane)) {
                    double share = (plane - a[axis]) / (b[axis] - a[axis]);
                    corners.add(new double[] {
                        a[across] + share * (b[across] - a[across]),
                        a[up] + share * (b[up] - a[up]),
                        values[from] + share * (values[to] - values[from])
                    });
                }
            }
            if (!corners.isEmpty()) {
                double[] middle = {mean(corners, 0), mean(corners, 1)};
                corners.sort(Comparator.comparingDouble(at -> Math.atan2(at[1] - middle[1], at[0] - middle[0])));
                cells.add(new Cell(corners, IntStream.range(0, 3).anyMatch(i -> isEnd(place[i], points[i]))));
            }
        }
    }

    private static boolean isEnd(int cell, int points) {
        return cell == 0 || cell == points - 2;
    }

    private static double mean(List<double[]> corners, int entry) {
        double sum = 0;
        for (double[] corner : corners) {
            sum += corner[entry];
        }
        return sum / corners.size();
    }

    /** Says whether the curves on which the function is zero are drawn too, and returns this surface. */
    Surface withNodalLines(boolean drawn) {
        nodalLines = drawn;
        return this;
    }

    /** The physical axis that runs across (0) or up (1) the picture. */
    int axis(int direction) {
        return direction == 0 ? across : up;
    }

    /** The domain's extent across (0) or up (1) the picture. */
    double[] range(int direction) {
        return extent[axis(direction)];
    }

    /** The difference between the greatest and the least value. */
    double variation() {
        DoubleSummaryStatistics values =
                cells.stream().mapToDouble(cell -> mean(cell.corners, 2)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** Paints the values as shares of a scale, given the map from coordinates to pixels. */
    void paint(Graphics2D graphics, AffineTransform toPixels, double scale) {
        // The cells cover all but the outer half of these lines, which leaves the outline and hides any seam.
        graphics.setColor(Style.INK);
        graphics.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        cells.stream().filter(Cell::atWall).forEach(cell -> graphics.draw(outline(cell, toPixels)));
        // Smoothed edges would let the background shine through between cells.
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (Cell cell : cells) {
            graphics.setColor(Style.signed(scale == 0 ? 0 : mean(cell.corners, 2) / scale));
            graphics.fill(outline(cell, toPixels));
            if (cell.atWall) {
                graphics.draw(outline(cell, toPixels)); // closes the cracks between the grids of two patches
            }
        }
        if (nodalLines) {
            NodalLines lines = new NodalLines(scale);
            cells.forEach(cell -> lines.add(cell.corners));
            lines.paint(graphics, toPixels);
        }
    }

    private static Path2D outline(Cell cell, AffineTransform toPixels) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, cell.corners.size() + 2);
        double[] last = cell.corners.get(cell.corners.size() - 1);
        path.moveTo(last[0], last[1]);
        cell.corners.forEach(corner -> path.lineTo(corner[0], corner[1]));
        path.transform(toPixels);
        return path;
    }
}
