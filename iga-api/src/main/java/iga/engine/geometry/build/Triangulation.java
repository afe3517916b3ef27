package iga.engine.geometry.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A polygon cut into well-shaped triangles. Ears are clipped, edges are flipped until the triangulation is Delaunay, and
 * thin triangles are removed by Rivara's rule: walk from one across longest edges, and halve the edge where the walk ends.
 */
final class Triangulation {
    /** Thinner triangles are removed. A larger bound costs more patches than it saves in their resolution. */
    private static final double MIN_ANGLE = Math.toRadians(20);

    /** A long narrow polygon would take any number of points. With these it keeps some thin triangles instead. */
    private static final int ADDED_POINTS = 200;

    private static final int ADDED_POINTS_PER_VERTEX = 2;

    /** What rounding may add to an angle, or relatively to a length. It keeps ties from being undone for ever. */
    private static final double ROUNDING = 1e-9;

    /** An edge with a direction. It belongs to the triangle on its left. */
    record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }

        // Written out because the generated methods of a record are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Edge that && from == that.from && to == that.to;
        }

        @Override
        public int hashCode() {
            return 8191 * from + to;
        }
    }

    private final Polygon polygon;
    private final List<double[]> points = new ArrayList<>();

    /** For each edge, the third vertex of its triangle. */
    private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

    /** For each edge on the boundary, the side of the polygon that it lies on. */
    private final Map<Edge, Integer> sides = new HashMap<>();

    /** The polygon's vertices keep their numbers, and added points follow. */
    Triangulation(Polygon polygon) {
        this.polygon = polygon;
        List<Integer> ring = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            points.add(polygon.vertex(k));
            Edge side = new Edge(k, (k + 1) % polygon.size());
            sides.put(polygon.isAnticlockwise() ? side : side.reversed(), k);
            ring.add(polygon.isAnticlockwise() ? k : polygon.size() - 1 - k);
        }
        clipEars(ring);
        flipUntilDelaunay(new ArrayDeque<>(apexes.keySet()));
        removeThinTriangles();
    }

    double[] point(int number) {
        return points.get(number);
    }

    /** The polygon's side under an edge, or {@link PolygonLayout#INSIDE}. */
    int side(Edge edge) {
        return sides.getOrDefault(edge, PolygonLayout.INSIDE);
    }

    /** Each triangle as its three vertices, anticlockwise. */
    List<int[]> triangles() {
        List<int[]> triangles = new ArrayList<>();
        for (Map.Entry<Edge, Integer> entry : apexes.entrySet()) {
            Edge edge = entry.getKey();
            if (edge.from() < edge.to() && edge.from() < entry.getValue()) {
                triangles.add(new int[] {edge.from(), edge.to(), entry.getValue()});
            }
        }
        return triangles;
    }

    /** The angle at the first vertex of an anticlockwise triangle. */
    double angle(int at, int next, int last) {
        return Polygon.angle(point(at), point(next), point(last));
    }

    double length(Edge edge) {
        return Polygon.distance(point(edge.from()), point(edge.to()));
    }

    /** Puts a point in the middle of an edge, and cuts the triangles on both sides of it in two. */
    int halve(Edge edge) {
        int middle = points.size();
        points.add(Polygon.between(point(edge.from()), point(edge.to()), 0.5));
        for (Edge half : List.of(edge, edge.reversed())) {
            Integer apex = apexes.remove(half);
            if (apex != null) {
                add(half.from(), middle, apex);
                add(middle, half.to(), apex);
            }
            Integer side = sides.remove(half);
            if (side != null) {
                sides.put(new Edge(half.from(), middle), side);
                sides.put(new Edge(middle, half.to()), side);
            }
        }
        return middle;
    }

    /** Replaces the diagonal of the quadrilateral around an inner edge by the other one. */
    void flip(Edge edge) {
        int left = apex(edge);
        int right = apex(edge.reversed());
        apexes.remove(edge);
        apexes.remove(edge.reversed());
        add(edge.from(), right, left);
        add(edge.to(), left, right);
    }

    /** Whether an edge exists, has a triangle on both sides, and sees its two apexes under more than a straight angle. */
    boolean violatesDelaunay(Edge edge) {
        return apexes.containsKey(edge)
                && apexes.containsKey(edge.reversed())
                && angle(apex(edge), edge.from(), edge.to()) + angle(apex(edge.reversed()), edge.to(), edge.from())
                        > Math.PI + ROUNDING;
    }

    int apex(Edge edge) {
        return apexes.getOrDefault(edge, -1);
    }

    private void add(int a, int b, int c) {
        apexes.put(new Edge(a, b), c);
        apexes.put(new Edge(b, c), a);
        apexes.put(new Edge(c, a), b);
    }

    private void clipEars(List<Integer> ring) {
        int at = 0;
        for (int misses = 0; ring.size() >= 3; at = (at + 1) % ring.size()) {
            int a = ring.get((at + ring.size() - 1) % ring.size());
            int b = ring.get(at);
            int c = ring.get((at + 1) % ring.size());
            if (ring.size() == 3 || isEar(a, b, c, ring)) {
                add(a, b, c);
                ring.remove(at);
                misses = 0;
            } else if (++misses > ring.size()) {
                throw new IllegalArgumentException("the polygon is too thin to be cut into triangles");
            }
        }
    }

    /** Whether a corner is convex and no other vertex lies in its triangle or on the diagonal that would cut it off. */
    private boolean isEar(int a, int b, int c, List<Integer> ring) {
        double[] before = point(a);
        double[] tip = point(b);
        double[] after = point(c);
        double diagonal = Polygon.distance(before, after);
        double flat = ROUNDING * diagonal * diagonal;
        if (Polygon.cross(before, tip, after) <= flat) {
            return false;
        }
        for (int other : ring) {
            double[] point = point(other);
            if (other != a
                    && other != b
                    && other != c
                    && Polygon.cross(before, tip, point) >= 0
                    && Polygon.cross(tip, after, point) >= 0
                    && Polygon.cross(after, before, point) >= -flat) {
                return false;
            }
        }
        return true;
    }

    private void flipUntilDelaunay(Deque<Edge> suspects) {
        while (!suspects.isEmpty()) {
            Edge edge = suspects.pop();
            if (violatesDelaunay(edge)) {
                suspectNeighbours(edge, suspects);
                flip(edge);
            }
        }
    }

    private void suspectNeighbours(Edge edge, Deque<Edge> suspects) {
        for (int apex : new int[] {apex(edge), apex(edge.reversed())}) {
            suspects.push(new Edge(edge.from(), apex));
            suspects.push(new Edge(edge.to(), apex));
        }
    }

    /** Works in rounds, so that all parts of the polygon have had their share when the points run out. */
    private void removeThinTriangles() {
        int limit = ADDED_POINTS + (1 + ADDED_POINTS_PER_VERTEX) * polygon.size();
        for (int before = 0; before < points.size(); ) {
            before = points.size();
            for (int[] triangle : triangles()) {
                Edge first = new Edge(triangle[0], triangle[1]);
                if (points.size() < limit && apex(first) == triangle[2] && isThin(triangle)) {
                    Edge edge = endOfWalk(first);
                    Deque<Edge> suspects = new ArrayDeque<>();
                    suspectNeighbours(edge, suspects);
                    halve(edge);
                    flipUntilDelaunay(suspects);
                }
            }
        }
    }

    /** Whether a triangle has a small angle that is not the polygon's own. */
    private boolean isThin(int[] triangle) {
        for (int k = 0; k < 3; k++) {
            int at = triangle[k];
            boolean given = at < polygon.size() && polygon.angle(at) < 2 * MIN_ANGLE;
            if (!given && angle(at, triangle[(k + 1) % 3], triangle[(k + 2) % 3]) < MIN_ANGLE) {
                return true;
            }
        }
        return false;
    }

    /**
     * The edge to halve. In the last triangle a side of the polygon goes before a longer inner edge unless it is the
     * shortest, since the middle of that inner edge could lie as near to the side as it likes.
     */
    private Edge endOfWalk(Edge start) {
        Edge edge = byLength(start).get(2);
        while (apexes.containsKey(edge.reversed())) {
            Edge next = byLength(edge.reversed()).get(2);
            if (length(next) <= (1 + ROUNDING) * length(edge)) {
                for (Edge half : List.of(edge, edge.reversed())) {
                    Edge second = byLength(half).get(1);
                    if (sides.containsKey(second) && isThin(new int[] {half.from(), half.to(), apex(half)})) {
                        return second;
                    }
                }
                break;
            }
            edge = next;
        }
        return edge;
    }

    /** The edges of a triangle from the shortest to the longest. */
    private List<Edge> byLength(Edge edge) {
        List<Edge> edges =
                new ArrayList<>(List.of(edge, new Edge(edge.to(), apex(edge)), new Edge(apex(edge), edge.from())));
        edges.sort((a, b) -> Double.compare(length(a), length(b)));
        return edges;
    }
}
