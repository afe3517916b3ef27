package iga.basis;

import iga.api.spi.Mesh;
import java.util.Arrays;
import java.util.Objects;

/**
 * The knots of a spline space: each mesh point, repeated degree - continuity times, and degree + 1 times at an open
 * end. Only the irregular points are stored: the ends, and those where the width changes or continuity is lowered.
 */
final class KnotVector {
    private final Mesh mesh;
    private final int degree;
    private final int continuity;
    private final int[] irregularPoints;

    /** For each irregular point, the knots that lowered continuity has added at inner points up to and including it. */
    private final int[] addedKnots;

    private KnotVector(Mesh mesh, int degree, int continuity) {
        this.mesh = mesh;
        this.degree = degree;
        this.continuity = continuity;
        this.irregularPoints = irregularPoints(mesh, continuity);
        this.addedKnots = new int[irregularPoints.length];
        for (int i = 1; i < addedKnots.length; i++) {
            addedKnots[i] = addedKnots[i - 1] + multiplicity(irregularPoints[i]) - (degree - continuity);
        }
    }

    static KnotVector on(Mesh mesh, int degree, int continuity) {
        Arguments.requireDegree(degree);
        if (continuity < 0 || continuity >= degree) {
            throw new IllegalArgumentException("continuity must be between 0 and " + (degree - 1) + " at degree "
                    + degree + ", got " + continuity);
        }
        return new KnotVector(mesh, degree, continuity);
    }

    private static int[] irregularPoints(Mesh mesh, int continuity) {
        int[] points = new int[2];
        int count = 1;
        double before = mesh.width(0);
        for (int point = 1; point < mesh.elements(); point++) {
            double after = mesh.width(point);
            if (after != before || mesh.continuity(point) < continuity) {
                points = count + 1 < points.length ? points : Arrays.copyOf(points, 2 * points.length);
                points[count++] = point;
            }
            before = after;
        }
        points[count] = mesh.elements();
        return Arrays.copyOf(points, count + 1);
    }

    int degree() {
        return degree;
    }

    int functions() {
        return firstFunction(mesh.elements() - 1) + multiplicity(mesh.elements());
    }

    int firstFunction(int element) {
        return element * (degree - continuity) + addedKnots[lastIrregular(element)];
    }

    /** Whether this element and the one before see the same knots: no irregular point is within their reach. */
    boolean isRegularAround(int element) {
        int last = lastIrregular(element);
        return element - irregularPoints[last] >= degree && irregularPoints[last + 1] - element >= degree;
    }

    /**
     * The distances from one end of an element to the nearest {@code degree} knots on that side, in units of its
     * width. They are sums of ratios of widths, so among equal elements they are exact whole numbers.
     *
     * @param direction -1 for the lower side, 1 for the upper
     */
    double[] distances(int element, int direction) {
        double width = mesh.width(element);
        double[] distances = new double[degree];
        int reached = element;
        int remaining = multiplicity(direction < 0 ? reached : reached + 1);
        for (int k = 1; k < degree; k++) {
            distances[k] = distances[k - 1];
            if (--remaining == 0) {
                reached = Math.floorMod(reached + direction, mesh.elements());
                distances[k] += mesh.width(reached) / width;
                remaining = multiplicity(direction < 0 ? reached : reached + 1);
            }
        }
        return distances;
    }

    private int multiplicity(int point) {
        boolean openEnd = !mesh.isPeriodic() && (point == 0 || point == mesh.elements());
        return openEnd ? degree + 1 : degree - Math.min(continuity, mesh.continuity(point));
    }

    /** The place in {@link #irregularPoints} of the last one that is not above an element's lower end. */
    private int lastIrregular(int element) {
        int found = Arrays.binarySearch(irregularPoints, Objects.checkIndex(element, mesh.elements()));
        return found >= 0 ? found : -found - 2;
    }
}
