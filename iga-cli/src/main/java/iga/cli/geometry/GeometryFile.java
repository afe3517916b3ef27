package iga.cli.geometry;

import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.cli.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads one NURBS patch in version 2.1 of the GeoPDEs format, which docs/geometry.md describes. */
public final class GeometryFile {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_CONTROL_POINTS = 1_000_000;
    private static final int MAX_DEGREE = 30;
    private static final int MAX_HEADER_NUMBERS = 5;
    private static final Set<String> LABEL_BLOCKS = Set.of("SUBDOMAIN", "BOUNDARY", "INTERFACE");

    private final Rows rows;

    private GeometryFile(Rows rows) {
        this.rows = rows;
    }

    /**
     * Returns the patch in a file.
     *
     * @throws IllegalArgumentException with the cause and the line, unless the file holds exactly one 2D or 3D patch
     */
    public static Geometry read(Path file) {
        return new GeometryFile(new Rows(file, TextFile.read(file, MAX_BYTES))).patch();
    }

    private Geometry patch() {
        int dimension = header();
        if (rows.hasNext() && !rows.nextIsNumeric()) {
            rows.skip(); // the patch's name
        }
        int[] degrees = rows.integers("the degrees", dimension, dimension);
        for (int degree : degrees) {
            if (degree < 1 || degree > MAX_DEGREE) {
                throw rows.refusal("a degree must be between 1 and " + MAX_DEGREE + ", got " + degree);
            }
        }
        int[] counts = rows.integers("the numbers of control points", dimension, dimension);
        int total = controlPoints(degrees, counts);
        List<Knots> axes = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            double[] knots = rows.numbers("the knots of direction " + (axis + 1), counts[axis] + degrees[axis] + 1);
            try {
                axes.add(Knots.of(degrees[axis], knots));
            } catch (IllegalArgumentException e) {
                throw rows.refusal(String.valueOf(e.getMessage()));
            }
        }
        Geometry geometry = controlNet(axes, total);
        requireOnlyLabels(geometry);
        return geometry;
    }

    private int header() {
        int[] header = rows.integers("the header (parametric and physical dimension)", 2, MAX_HEADER_NUMBERS);
        if (header[0] == 2 && header[1] == 3) {
            throw rows.refusal("this is a surface in 3D, but the parametric and physical dimensions must be equal");
        }
        if (header[0] != header[1] || header[0] < 2 || header[0] > 3) {
            throw rows.refusal("the parametric and physical dimensions must be both 2 or both 3, got " + header[0]
                    + " and " + header[1]);
        }
        if (header.length > 2 && header[2] != 1) {
            throw rows.refusal("a geometry must be a single patch, got " + header[2] + " patches");
        }
        return header[0];
    }

    private int controlPoints(int[] degrees, int[] counts) {
        long total = 1;
        for (int axis = 0; axis < counts.length; axis++) {
            if (counts[axis] <= degrees[axis]) {
                throw rows.refusal("direction " + (axis + 1) + " has degree " + degrees[axis] + " and needs at least "
                        + (degrees[axis] + 1) + " control points, got " + counts[axis]);
            }
            total *= counts[axis];
            if (total > MAX_CONTROL_POINTS) {
                throw rows.refusal(
                        "a patch may have at most " + MAX_CONTROL_POINTS + " control points, got at least " + total);
            }
        }
        return (int) total;
    }

    private Geometry controlNet(List<Knots> axes, int total) {
        double[][] weighted = new double[axes.size()][];
        for (int i = 0; i < weighted.length; i++) {
            weighted[i] = rows.numbers("the " + "xyz".charAt(i) + " coordinates", total);
        }
        double[] weights = rows.numbers("the weights", total);
        if (rows.hasNext() && rows.nextIsNumeric()) {
            rows.skip();
            throw rows.refusal("more numbers follow the weights: a " + axes.size() + "D file holds a single patch with "
                    + axes.size() + " rows of coordinates and one of weights");
        }
        double[][] points = new double[total][weighted.length];
        for (int n = 0; n < total; n++) {
            for (int i = 0; i < weighted.length; i++) {
                points[n][i] = weighted[i][n] / weights[n];
            }
        }
        try {
            return Geometry.nurbs(axes, points, weights);
        } catch (IllegalArgumentException e) {
            throw rows.refusal(String.valueOf(e.getMessage()));
        }
    }

    /** Labels do not change the domain. An interface does, unless it is a seam, which is joined anyway. */
    private void requireOnlyLabels(Geometry geometry) {
        boolean closed = false;
        for (int axis = 0; axis < geometry.dimension(); axis++) {
            closed |= geometry.spans(axis).isPeriodic();
        }
        while (rows.hasNext()) {
            boolean numeric = rows.nextIsNumeric();
            String word = rows.skip();
            if (word.equals("PATCH")) {
                throw rows.refusal("a geometry must be a single patch, but a second one starts here");
            }
            if (word.equals("INTERFACE") && !closed) {
                throw rows.refusal(
                        "a geometry must be a single patch, with no interface but a seam between" + " opposite faces");
            }
            if (!numeric && !LABEL_BLOCKS.contains(word)) {
                throw rows.refusal(
                        "only SUBDOMAIN and BOUNDARY blocks may follow the weights, got " + Rows.quoted(word));
            }
        }
    }
}
