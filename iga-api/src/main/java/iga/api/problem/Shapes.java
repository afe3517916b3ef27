package iga.api.problem;

import iga.api.problem.Domain.Side;
import iga.engine.geometry.build.Polygon;
import iga.engine.geometry.build.PolygonLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The named shapes and polygons as NURBS patches. A round shape is one patch in polar, cylindrical or spherical
 * coordinates: its modes are smooth in those, and its operator nearly separates.
 */
final class Shapes {
    /** Lengths whose squares and sixth powers, which the metric holds, stay well within double precision. */
    private static final double MIN_LENGTH = 1e-40;

    private static final double MAX_LENGTH = 1e40;

    /** The least ratio of a hole, a wall or an opening to the whole, far enough from what counts as rounding. */
    private static final double MIN_FEATURE = 1e-9;

    /** An angle this near to a whole number of right angles was meant as one: pi is typed with seven digits too. */
    private static final double ANGLE_SLACK = 1e-6;

    private static final Knots LINEAR = Knots.of(1, 0, 0, 1, 1);

    private Shapes() {}

    /** A NURBS curve. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Curve(Knots knots, double[][] points, double[] weights) {}

    /** Makes a control point of a patch from one control point of each of its curves. */
    private interface Product {
        double[] point(double[]... factors);
    }

    static double length(String name, double value) {
        if (!(value >= MIN_LENGTH && value <= MAX_LENGTH)) {
            throw new IllegalArgumentException(
                    name + " must be positive, between " + MIN_LENGTH + " and " + MAX_LENGTH + ", got " + value);
        }
        return value;
    }

    static Domain ellipse(double a, double b) {
        Product polar = f -> new double[] {a * f[0][0] * f[1][0], b * f[0][0] * f[1][1]};
        return numbered(patch(polar, segment(0, 1), arc(2 * Math.PI)), Face.X1);
    }

    static Domain annulus(double inner, double outer) {
        if (inner < MIN_FEATURE * outer || outer - inner < MIN_FEATURE * outer) {
            throw new IllegalArgumentException("inner must be less than outer, and neither it nor their difference"
                    + " less than " + MIN_FEATURE + " times outer, got " + inner + " and " + outer);
        }
        return numbered(patch(Shapes::polar, segment(inner, outer), arc(2 * Math.PI)), Face.X0, Face.X1);
    }

    static Domain sector(double radius, double angle) {
        if (!(angle >= MIN_FEATURE && angle <= 2 * Math.PI + ANGLE_SLACK)) {
            throw new IllegalArgumentException(
                    "angle must be in radians, between " + MIN_FEATURE + " and 2 pi, got " + angle);
        }
        Curve arc = arc(Math.min(angle, 2 * Math.PI));
        return numbered(patch(Shapes::polar, segment(0, radius), arc), Face.Y0, Face.X1, Face.Y1);
    }

    static Domain cylinder(double radius, double height) {
        Product cylindrical = f -> new double[] {f[0][0] * f[1][0], f[0][0] * f[1][1], f[2][0]};
        Geometry patch = patch(cylindrical, segment(0, radius), arc(2 * Math.PI), segment(0, height));
        return numbered(patch, Face.X1, Face.Z0, Face.Z1);
    }

    static Domain ball(double radius) {
        Product spherical = f -> spherical(f[0][0], f[1], f[2]);
        return numbered(patch(spherical, segment(0, radius), arc(Math.PI), arc(2 * Math.PI)), Face.X1);
    }

    static Domain sphere(double radius) {
        return numbered(patch(f -> spherical(radius, f[0], f[1]), arc(Math.PI), arc(2 * Math.PI)));
    }

    private static double[] polar(double[]... factors) {
        return new double[] {factors[0][0] * factors[1][0], factors[0][0] * factors[1][1]};
    }

    private static double[] spherical(double radius, double[] meridian, double[] equator) {
        double distance = radius * meridian[1];
        return new double[] {distance * equator[0], distance * equator[1], radius * meridian[0]};
    }

    static Domain lShape() {
        List<Geometry> squares = new ArrayList<>();
        for (double[] low : new double[][] {{0, 0}, {-1, 0}, {-1, -1}}) {
            Product cartesian = f -> new double[] {f[0][0], f[1][0]};
            squares.add(patch(cartesian, segment(low[0], low[0] + 1), segment(low[1], low[1] + 1)));
        }
        return Domain.of(squares)
                .withBoundaries(List.of(
                        List.of(new Side(0, Face.Y0)),
                        List.of(new Side(0, Face.X1)),
                        List.of(new Side(0, Face.Y1), new Side(1, Face.Y1)),
                        List.of(new Side(1, Face.X0), new Side(2, Face.X0)),
                        List.of(new Side(2, Face.Y0)),
                        List.of(new Side(2, Face.X1))));
    }

    static Domain polygon(double[][] vertices) {
        Polygon polygon = new Polygon(vertices);
        List<Geometry> patches = new ArrayList<>();
        List<List<Side>> boundaries = new ArrayList<>();
        for (int side = 0; side < polygon.size(); side++) {
            boundaries.add(new ArrayList<>());
        }
        for (PolygonLayout.Cell cell : PolygonLayout.of(polygon)) {
            for (Face face : List.of(Face.X0, Face.X1, Face.Y0, Face.Y1)) {
                int side = cell.sides().get(2 * face.axis() + (face == Face.lower(face.axis()) ? 0 : 1));
                if (side != PolygonLayout.INSIDE) {
                    boundaries.get(side).add(new Side(patches.size(), face));
                }
            }
            double[][] corners = cell.corners().toArray(new double[0][]);
            patches.add(new Nurbs(List.of(LINEAR, LINEAR), corners, new double[] {1, 1, 1, 1}, polygon));
        }
        return Domain.of(patches).withBoundaries(boundaries);
    }

    private static Domain numbered(Geometry patch, Face... faces) {
        List<List<Side>> boundaries = new ArrayList<>();
        for (Face face : faces) {
            boundaries.add(List.of(new Side(0, face)));
        }
        return Domain.of(List.of(patch)).withBoundaries(boundaries);
    }

    private static Curve segment(double start, double end) {
        return new Curve(LINEAR, new double[][] {{start}, {end}}, new double[] {1, 1});
    }

    /** The unit circle from (1, 0) through an angle, as equal quadratic pieces of at most a right angle. */
    private static Curve arc(double angle) {
        int pieces = (int) Math.max(1, Math.ceil((angle - ANGLE_SLACK) / (Math.PI / 2)));
        double half = angle / (2 * pieces);
        double[][] points = new double[2 * pieces + 1][];
        double[] weights = new double[points.length];
        double[] knots = new double[points.length + 3];
        for (int n = 0; n < points.length; n++) {
            // The middle control point of a piece is where the tangents at its ends meet.
            weights[n] = n % 2 == 0 ? 1 : Math.cos(half);
            points[n] = new double[] {
                withoutNoise(Math.cos(n * half)) / weights[n], withoutNoise(Math.sin(n * half)) / weights[n]
            };
        }
        Arrays.setAll(knots, k -> Math.min(pieces, Math.max(0, k - 1) / 2) / (double) pieces);
        return new Curve(Knots.of(2, knots), points, weights);
    }

    /** The sine of the double nearest to pi is not 0, but a pole must lie on its axis. */
    private static double withoutNoise(double sine) {
        return Math.abs(sine) < 4 * Math.ulp(1.0) ? 0 : sine;
    }

    private static Geometry patch(Product product, Curve... curves) {
        List<Knots> axes = new ArrayList<>();
        int size = 1;
        for (Curve curve : curves) {
            axes.add(curve.knots());
            size *= curve.weights().length;
        }
        double[][] points = new double[size][];
        double[] weights = new double[size];
        for (int n = 0; n < size; n++) {
            double[][] factors = new double[curves.length][];
            weights[n] = 1;
            for (int axis = 0, rest = n; axis < curves.length; axis++) {
                int count = curves[axis].weights().length;
                factors[axis] = curves[axis].points()[rest % count];
                weights[n] *= curves[axis].weights()[rest % count];
                rest /= count;
            }
            points[n] = product.point(factors);
        }
        return Geometry.nurbs(axes, points, weights);
    }
}
