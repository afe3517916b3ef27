package iga.engine.geometry.build;

import iga.engine.geometry.build.Triangulation.Edge;
import java.util.ArrayList;
import java.util.List;

/**
 * The bilinear patches of a polygon. A well-shaped quadrilateral is one. Any other polygon becomes triangles, each a patch
 * with one face collapsed (Duffy's map), and none touching more than one vertex where the modes are singular.
 *
 * <p>The collapsed face lies at that vertex. A mode goes like r^a f(angle) there, which is rough along the patch's first
 * axis alone. So one axis is graded and not two, and the grading runs round the vertex and reaches no other patch.
 */
public final class PolygonLayout {
    /** In place of a side's number, for a face that lies on none. */
    public static final int INSIDE = -1;

    /** The map of a quadrilateral with a wider angle is nearly singular there. */
    private static final double MAX_QUADRILATERAL_ANGLE = Math.toRadians(150);

    /** Seen from a wider apex, the distance to the base varies so sharply that two patches are cheaper than one. */
    private static final double MAX_APEX_ANGLE = Math.toRadians(100);

    /** Modes that go like r to this power, or a higher one, converge fast enough with no grading. */
    private static final double MILD_EXPONENT = 4;

    /** How near to a whole number an exponent must be to count as one, for vertices with seven digits. */
    private static final double EXPONENT_SLACK = 1e-5;

    /**
     * A patch.
     *
     * @param corners its four control points, the first axis running fastest
     * @param sides for the faces x0, x1, y0 and y1, the polygon's side that each lies on, from 0, or {@link #INSIDE}
     */
    public record Cell(List<double[]> corners, List<Integer> sides) {}

    private final Polygon polygon;
    private final Triangulation mesh;

    private PolygonLayout(Polygon polygon) {
        this.polygon = polygon;
        mesh = new Triangulation(polygon);
    }

    public static List<Cell> of(Polygon polygon) {
        boolean single = polygon.size() == 4;
        for (int k = 0; k < 4 && single; k++) {
            single = polygon.angle(k) <= MAX_QUADRILATERAL_ANGLE;
        }
        if (single) {
            List<double[]> corners =
                    List.of(polygon.vertex(0), polygon.vertex(1), polygon.vertex(3), polygon.vertex(2));
            return List.of(new Cell(corners, List.of(3, 1, 0, 2)));
        }
        PolygonLayout layout = new PolygonLayout(polygon);
        layout.separateSingularVertices();
        layout.narrowApexes();
        return layout.cells();
    }

    /**
     * At an angle w the modes go like r^(pi / w), which is smooth if the power is whole. A vertex on a straight side
     * counts as singular, since it is there for the condition to change.
     */
    private boolean isSingular(int point) {
        if (point >= polygon.size()) {
            return false;
        }
        double exponent = Math.PI / polygon.angle(point);
        boolean smooth = Math.rint(exponent) > 1 && Math.abs(exponent - Math.rint(exponent)) < EXPONENT_SLACK;
        return !smooth && exponent < MILD_EXPONENT;
    }

    /** Halves each edge between two singular vertices, and mends the shapes by flips that join no such pair again. */
    private void separateSingularVertices() {
        for (Edge edge : edges()) {
            if (mesh.apex(edge) >= 0 && isSingular(edge.from()) && isSingular(edge.to())) {
                mesh.halve(edge);
            }
        }
        for (boolean flipped = true; flipped; ) {
            flipped = false;
            for (Edge edge : edges()) {
                if (mesh.violatesDelaunay(edge)
                        && !(isSingular(mesh.apex(edge)) && isSingular(mesh.apex(edge.reversed())))) {
                    mesh.flip(edge);
                    flipped = true;
                }
            }
        }
    }

    private List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (int[] triangle : mesh.triangles()) {
            for (int k = 0; k < 3; k++) {
                edges.add(new Edge(triangle[k], triangle[(k + 1) % 3]));
            }
        }
        return edges;
    }

    private void narrowApexes() {
        for (Edge base : edges()) {
            int apex = mesh.apex(base);
            if (apex >= 0 && isSingular(apex) && mesh.angle(apex, base.from(), base.to()) > MAX_APEX_ANGLE) {
                mesh.halve(base);
            }
        }
    }

    private List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int[] triangle : mesh.triangles()) {
            int k = apexOf(triangle);
            int apex = triangle[k];
            int right = triangle[(k + 1) % 3];
            int left = triangle[(k + 2) % 3];
            cells.add(new Cell(
                    List.of(mesh.point(apex), mesh.point(right), mesh.point(apex), mesh.point(left)),
                    List.of(
                            INSIDE,
                            mesh.side(new Edge(right, left)),
                            mesh.side(new Edge(apex, right)),
                            mesh.side(new Edge(left, apex)))));
        }
        return cells;
    }

    /** The singular vertex if there is one, and else the sharpest. */
    private int apexOf(int[] triangle) {
        int sharpest = 0;
        double least = Math.PI;
        for (int k = 0; k < 3; k++) {
            if (isSingular(triangle[k])) {
                return k;
            }
            double angle = mesh.angle(triangle[k], triangle[(k + 1) % 3], triangle[(k + 2) % 3]);
            if (angle < least) {
                least = angle;
                sharpest = k;
            }
        }
        return sharpest;
    }
}
