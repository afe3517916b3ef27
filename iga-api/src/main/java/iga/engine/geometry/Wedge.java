package iga.engine.geometry;

import iga.api.problem.Geometry;
import iga.engine.geometry.build.Tile;
import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.util.function.UnaryOperator;

/**
 * What one cell of a patch's knots adds to a corner, or in 3D to an edge. Two rays of parameters leave the apex and bound
 * it. Directions are taken just inside it, since the map may be singular at the apex and differ across a knot.
 */
final class Wedge {
    /** How far inside, as a share of a ray. Angles are off by about this much, and by rounding over this much. */
    static final double INSIDE = 1e-7;

    /** How far along a ray its turning is measured, as a share of it. */
    private static final double BEND = 1e-4;

    /** The steps in which the angle is swept, each of which must be less than a half turn, as all of a bilinear cell is. */
    private static final int STEPS = 8;

    private final Geometry geometry;
    private final double[] apex;

    /** The two axes across the edge, and the signed lengths of the rays along them. */
    private final int[] axes;

    private final double[] reach;

    /** The ray, 0 or 1, that stays at the apex because it runs along a collapsed face; -1 if neither does. */
    private final int collapsed;

    Wedge(Geometry geometry, double[] apex, int[] axes, double[] reach, int collapsed) {
        this.geometry = geometry;
        this.apex = apex;
        this.axes = axes;
        this.reach = reach;
        this.collapsed = collapsed;
    }

    /** The opening after a linear map of the space. Along a collapsed face, each of a cell's two corners sweeps half of the cell. */
    double angle(UnaryOperator<double[]> stretch) {
        double angle = 0;
        double[] before = direction(0, INSIDE, stretch);
        int steps = geometry instanceof Tile tile && tile.isBilinear() ? 1 : STEPS;
        for (int step = 1; step <= steps; step++) {
            double[] next = direction((double) step / steps, INSIDE, stretch);
            angle += Vectors.angle(before, next);
            before = next;
        }
        return angle;
    }

    /** The curvature of a ray at the apex, which is positive if it bends into the wedge. */
    double curvature(int ray) {
        double turn = collapsed >= 0 ? 0 : ray;
        double[] tangent = Vectors.unit(direction(turn, BEND));
        double[] inwards = Vectors.unit(Vectors.perpendicular(direction(0.5, BEND), tangent));
        double[] change = Vectors.plus(Vectors.unit(direction(turn, 2 * BEND)), -1, tangent);
        double length = Vectors.length(Vectors.perpendicular(
                Vectors.plus(geometry.position(point(turn, 2 * BEND)), -1, geometry.position(point(turn, BEND))),
                edge(geometry.jacobian(point(turn, BEND)))));
        return Tensors.dot(change, inwards) / length;
    }

    /** About the length of the longer ray. */
    double size() {
        double[] position = geometry.position(apex);
        return Math.max(
                Vectors.distance(geometry.position(point(0, 1)), position),
                Vectors.distance(geometry.position(point(1, 1)), position));
    }

    /** The parameters of a point inside the wedge, near its apex. */
    double[] inside() {
        return point(0.5, INSIDE);
    }

    /** The steps of the two parameters per unit of distance, at some share of the turn from ray 0 to ray 1. */
    private double[] heading(double turn) {
        if (collapsed >= 0) {
            return collapsed == 0 ? new double[] {0, reach[1]} : new double[] {reach[0], 0};
        }
        return new double[] {Math.min(1, 2 - 2 * turn) * reach[0], Math.min(1, 2 * turn) * reach[1]};
    }

    private double[] point(double turn, double distance) {
        double[] point = apex.clone();
        double[] heading = heading(turn);
        for (int ray = 0; ray < 2; ray++) {
            // On a knot the map takes the limit from above, so a ray stays a hair inside its own cell.
            double step = ray == collapsed ? turn / 2 * reach[ray] : distance * (1 - INSIDE) * heading[ray];
            point[axes[ray]] += step;
            point[axes[ray]] += point[axes[ray]] == apex[axes[ray]] && reach[ray] < 0 ? -Math.ulp(apex[axes[ray]]) : 0;
        }
        return point;
    }

    /** Where the image moves on the way out from the apex, seen along the edge. */
    private double[] direction(double turn, double distance) {
        return direction(turn, distance, UnaryOperator.identity());
    }

    private double[] direction(double turn, double distance, UnaryOperator<double[]> stretch) {
        double[][] jacobian = geometry.jacobian(point(turn, distance));
        double[] heading = heading(turn);
        double[] direction = new double[jacobian.length];
        for (int ray = 0; ray < 2; ray++) {
            Tensors.addScaled(heading[ray], Vectors.column(jacobian, axes[ray]), direction);
        }
        return Vectors.perpendicular(stretch.apply(direction), stretch.apply(edge(jacobian)));
    }

    private double[] edge(double[][] jacobian) {
        return apex.length == 3 ? Vectors.column(jacobian, 3 - axes[0] - axes[1]) : new double[jacobian.length];
    }
}
