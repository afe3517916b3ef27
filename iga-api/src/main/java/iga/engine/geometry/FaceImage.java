package iga.engine.geometry;

import iga.api.problem.Domain.Side;
import iga.api.problem.Geometry;
import iga.api.spi.Mesh;
import iga.engine.geometry.Interface.Pairing;
import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A face as it lies in space. Its points are named by shares, from 0 to 1, of the axes that run along it. */
final class FaceImage {
    /** Points this close, relative to a face's size, are one. Files may hold only seven digits. */
    private static final double COINCIDENT = 1e-6;

    /** Rounding grows with the coordinates, so they count as the size until they are this many times larger. */
    private static final double MAX_REMOTENESS = 10;

    /** However thin a patch is, its opposite faces are not one. */
    private static final double SHARE_OF_THICKNESS = 1e-2;

    private static final double[] OUTLINE = {0, 0.21, 0.5, 0.79, 1};

    /** Where in each knot span two faces are compared. No symmetry maps these onto each other. */
    private static final double[] IN_SPAN = {0, 0.11, 0.27, 0.46, 0.63, 0.85};

    /** The greatest distance between the points of two faces that should be one, and where on the first it is. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Mismatch(Interface orientation, double distance, double[] position) {}

    private final Side side;
    private final Geometry geometry;
    private final int[] along;
    private final double[] centre;
    private final double size;
    private final double tolerance;

    FaceImage(Side side, Geometry geometry) {
        this.side = side;
        this.geometry = geometry;
        along = Sides.along(side.face(), geometry.dimension());
        double[][] grid = grid(OUTLINE, OUTLINE);
        double[][] outline = geometry.positions(grid);
        grid[side.face().axis()] = new double[] {parameter(side.face().axis(), 0.5)};
        double[][] section = geometry.positions(grid);
        centre = Vectors.column(outline, outline[0].length / 2);
        double radius = 0;
        double thickness = 0;
        for (int n = 0; n < outline[0].length; n++) {
            double[] point = Vectors.column(outline, n);
            radius = Math.max(radius, Vectors.distance(point, centre));
            thickness = Math.max(thickness, Vectors.distance(point, Vectors.column(section, n)));
        }
        size = 2 * radius;
        double remoteness = Tensors.largestSize(centre);
        double scale = Math.max(size, Math.min(remoteness, MAX_REMOTENESS * size));
        tolerance = Math.min(COINCIDENT * scale, SHARE_OF_THICKNESS * thickness) + 16 * Math.ulp(remoteness);
    }

    Side side() {
        return side;
    }

    /** The image of the middle of the face, which is the same in any orientation. */
    double[] centre() {
        return centre;
    }

    /** About its diameter. */
    double size() {
        return size;
    }

    /** The distance within which a point counts as lying on this face. */
    double tolerance() {
        return tolerance;
    }

    private double parameter(int axis, double share) {
        Mesh spans = geometry.spans(axis);
        double end = spans.point(spans.elements());
        return share >= 1 ? end : Math.min(end, spans.point(0) + Math.max(0, share) * (end - spans.point(0)));
    }

    /** The parameters at some shares of each axis along the face, in increasing order of the axes. */
    private double[][] grid(double[]... shares) {
        double[][] grid = new double[geometry.dimension()][];
        int normal = side.face().axis();
        grid[normal] = new double[] {parameter(normal, Sides.isUpper(side.face()) ? 1 : 0)};
        for (int k = 0; k < along.length; k++) {
            grid[along[k]] = new double[shares[k].length];
            for (int q = 0; q < shares[k].length; q++) {
                grid[along[k]][q] = parameter(along[k], shares[k][q]);
            }
        }
        return grid;
    }

    /** The positions at the same shares of each axis along the face. */
    double[][] positions(double[] shares) {
        return geometry.positions(grid(shares, shares));
    }

    /** The unit normals that point out of the patch at those positions. On a surface they are tangent to it. */
    double[][] outwardNormals(double[] shares) {
        double[][] normals = new Jacobians(geometry, grid(shares, shares))
                .unitNormals(side.face().axis());
        for (double[] component : normals) {
            Tensors.scale(Sides.isUpper(side.face()) ? 1 : -1, component);
        }
        return normals;
    }

    /** Whether each corner of another face is a corner of this one. */
    boolean hasCornersOf(FaceImage other) {
        double[] ends = {0, 1};
        double[][] own = positions(ends);
        double[][] others = other.positions(ends);
        for (int m = 0; m < others[0].length; m++) {
            boolean found = false;
            for (int n = 0; n < own[0].length; n++) {
                found |= Vectors.distance(Vectors.column(own, n), Vectors.column(others, m)) <= tolerance;
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    /** How far this face is from another in the relative orientation that fits best. */
    Mismatch mismatch(FaceImage other) {
        List<Interface> orientations = orientations(other);
        Mismatch best = mismatch(other, orientations.get(0), false);
        for (Interface orientation : orientations.subList(1, orientations.size())) {
            Mismatch next = mismatch(other, orientation, false);
            best = next.distance < best.distance ? next : best;
        }
        return mismatch(other, best.orientation, true);
    }

    /** Two in 2D, and eight in 3D. */
    private List<Interface> orientations(FaceImage other) {
        List<Interface> orientations = new ArrayList<>();
        for (int turn = 0; turn < along.length; turn++) {
            for (int flips = 0; flips < 1 << along.length; flips++) {
                List<Pairing> pairings = new ArrayList<>();
                for (int k = 0; k < along.length; k++) {
                    pairings.add(new Pairing(along[k], other.along[(k + turn) % along.length], (flips >> k & 1) == 1));
                }
                orientations.add(new Interface(side, other.side, List.copyOf(pairings)));
            }
        }
        return orientations;
    }

    private Mismatch mismatch(FaceImage other, Interface orientation, boolean inEverySpan) {
        double[][] shares = new double[along.length][];
        double[][] otherShares = new double[along.length][];
        boolean turned = orientation.along().get(0).otherAxis() != other.along[0];
        for (int k = 0; k < along.length; k++) {
            Pairing pairing = orientation.along().get(k);
            shares[k] = OUTLINE;
            if (inEverySpan) {
                double[] own = sharesInSpans(pairing.axis());
                double[] others = mirrored(other.sharesInSpans(pairing.otherAxis()), pairing.reversed());
                shares[k] = Arrays.copyOf(own, own.length + others.length);
                System.arraycopy(others, 0, shares[k], own.length, others.length);
            }
            otherShares[turned ? 1 - k : k] = mirrored(shares[k], pairing.reversed());
        }
        double[][] here = geometry.positions(grid(shares));
        double[][] there = other.geometry.positions(other.grid(otherShares));
        int fast = shares[0].length;
        int worst = 0;
        double greatest = 0;
        for (int n = 0; n < here[0].length; n++) {
            int m = turned ? n / fast + n % fast * shares[1].length : n;
            double square = 0;
            for (int i = 0; i < here.length; i++) {
                square += (here[i][n] - there[i][m]) * (here[i][n] - there[i][m]);
            }
            worst = square > greatest ? n : worst;
            greatest = Math.max(greatest, square);
        }
        return new Mismatch(orientation, Math.sqrt(greatest), Vectors.column(here, worst));
    }

    private double[] sharesInSpans(int axis) {
        Mesh spans = geometry.spans(axis);
        double length = spans.point(spans.elements()) - spans.point(0);
        double[] shares = new double[IN_SPAN.length * spans.elements() + 1];
        for (int q = 0; q < shares.length - 1; q++) {
            int span = q / IN_SPAN.length;
            shares[q] = (spans.point(span) - spans.point(0) + IN_SPAN[q % IN_SPAN.length] * spans.width(span)) / length;
        }
        shares[shares.length - 1] = 1;
        return shares;
    }

    private static double[] mirrored(double[] shares, boolean mirror) {
        double[] result = new double[shares.length];
        Arrays.setAll(result, q -> mirror ? 1 - shares[q] : shares[q]);
        return result;
    }
}
