package iga.engine.geometry.build;

import java.util.Arrays;

/** A polygon that neither crosses nor touches itself. Side k runs from vertex k to the next. */
public final class Polygon {
    private static final int MAX_VERTICES = 1000;

    /**
     * A vertex this near to a side, relative to the polygon's size, touches it. Patches are joined where they agree to
     * seven digits, so finer features could not be told from noise.
     */
    private static final double TOUCHING = 1e-7;

    /** Sizes whose fourth powers, which the metric holds, stay well within double precision. */
    private static final double MIN_SIZE = 1e-40;

    private static final double MAX_SIZE = 1e40;

    private final double[][] vertices;
    private final boolean anticlockwise;
    private final double rounding;

    /** Refuses vertices that bound no domain, with the cause. The first vertex may be repeated at the end. */
    public Polygon(double[][] given) {
        for (int k = 0; k < given.length; k++) {
            if (given[k].length != 2 || !Double.isFinite(given[k][0]) || !Double.isFinite(given[k][1])) {
                throw new IllegalArgumentException(
                        "vertex " + (k + 1) + " must be two finite numbers, got " + Arrays.toString(given[k]));
            }
        }
        double extent = 0;
        for (double[] vertex : given) {
            extent = Math.max(extent, distance(vertex, given[0]));
        }
        boolean closed = given.length > 1 && distance(given[0], given[given.length - 1]) <= TOUCHING * extent;
        vertices = new double[closed ? given.length - 1 : given.length][];
        Arrays.setAll(vertices, k -> given[k].clone());
        if (size() < 3 || size() > MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "a polygon must have between 3 and " + MAX_VERTICES + " vertices, got " + size());
        }
        if (extent < MIN_SIZE || extent > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "a polygon's size must be between " + MIN_SIZE + " and " + MAX_SIZE + ", got " + extent);
        }
        requireSimple(TOUCHING * extent);
        double area = 0;
        for (int k = 0; k < size(); k++) {
            area += cross(vertex(0), vertex(k), vertex(k + 1));
        }
        anticlockwise = area > 0;
        rounding = 32 * Math.ulp(Math.abs(given[0][0]) + Math.abs(given[0][1]) + extent);
    }

    private void requireSimple(double touching) {
        for (int k = 0; k < size(); k++) {
            if (distance(vertex(k), vertex(k + 1)) <= touching) {
                throw new IllegalArgumentException("side " + (k + 1) + " of the polygon has no length: both its ends"
                        + " are at " + describe(vertex(k)));
            }
        }
        for (int k = 0; k < size(); k++) {
            double[] a = vertex(k);
            double[] b = vertex(k + 1);
            for (int v = k + 2; v < k + size(); v++) {
                if (distanceToSegment(vertex(v), a, b) <= touching) {
                    throw new IllegalArgumentException("the polygon touches itself: vertex " + (v % size() + 1) + " at "
                            + describe(vertex(v)) + " lies on side " + (k + 1));
                }
            }
        }
        for (int k = 0; k < size(); k++) {
            for (int other = k + 2; other < (k == 0 ? size() - 1 : size()); other++) {
                requireApart(k, other, touching);
            }
        }
    }

    private void requireApart(int side, int other, double touching) {
        double[] a = vertex(side);
        double[] b = vertex(side + 1);
        double[] c = vertex(other);
        double[] d = vertex(other + 1);
        double before = cross(c, d, a);
        double after = cross(c, d, b);
        if (before * after < 0 && cross(a, b, c) * cross(a, b, d) < 0) {
            double[] crossing = between(a, b, before / (before - after));
            // On two sides in one line the signs are those of rounding errors.
            if (distanceToSegment(crossing, c, d) <= touching) {
                throw new IllegalArgumentException("the polygon crosses itself: sides " + (side + 1) + " and "
                        + (other + 1) + " meet at " + describe(crossing));
            }
        }
    }

    /** The number of vertices, and of sides. */
    public int size() {
        return vertices.length;
    }

    /** The distance within which two computed positions of one point of the polygon agree. */
    public double rounding() {
        return rounding;
    }

    /** A vertex, whose number may have run round the polygon. */
    double[] vertex(int number) {
        return vertices[Math.floorMod(number, size())];
    }

    boolean isAnticlockwise() {
        return anticlockwise;
    }

    /** The interior angle at a vertex, between 0 and 2 pi. */
    double angle(int number) {
        int step = anticlockwise ? 1 : -1;
        return angle(vertex(number), vertex(number + step), vertex(number - step));
    }

    /** The angle through which the ray from the apex to one point turns anticlockwise to reach another. */
    static double angle(double[] apex, double[] from, double[] to) {
        double angle = Math.atan2(cross(apex, from, to), dot(apex, from, to));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** Twice the area of a triangle, positive if it is anticlockwise. */
    static double cross(double[] a, double[] b, double[] c) {
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    }

    private static double dot(double[] a, double[] b, double[] c) {
        return (b[0] - a[0]) * (c[0] - a[0]) + (b[1] - a[1]) * (c[1] - a[1]);
    }

    static double distance(double[] a, double[] b) {
        return Math.sqrt(dot(a, b, b));
    }

    static double[] between(double[] a, double[] b, double share) {
        return new double[] {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])};
    }

    static double distanceToSegment(double[] point, double[] a, double[] b) {
        return distance(point, between(a, b, Math.max(0, Math.min(1, dot(a, b, point) / dot(a, b, b)))));
    }

    private static String describe(double[] point) {
        return "x = " + point[0] + ", y = " + point[1];
    }
}
