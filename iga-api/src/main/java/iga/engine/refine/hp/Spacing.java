package iga.engine.refine.hp;

import iga.api.spi.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * How wide the elements may be along one shared axis, as a function of the position. A mesh follows from it by giving
 * each element an equal share of the integral of 1 / width, so that widths vary smoothly, as splines of high continuity
 * need. A spacing is only ever made finer.
 */
final class Spacing {
    /** Away from a stretch of small elements, each may be about twice as wide as the one before. */
    private static final double SLOPE = 0.7;

    /** The same for the innermost layers at a singular joint, which hold so little energy that they may grow faster. */
    private static final double SINGULAR_SLOPE = 1.6;

    /** The steps per element in which 1 / width is integrated. */
    private static final int STEPS = 8;

    /** A bound on the width on a stretch, which grows with the distance d from it as slope d (width / d)^flattening. */
    private record Bound(double from, double to, double width, double slope, double flattening) {
        double at(double x) {
            double distance = Math.max(from - x, x - to);
            if (distance <= 0) {
                return width;
            }
            return width + slope * distance * (flattening == 0 ? 1 : Math.pow(width / (width + distance), flattening));
        }
    }

    /** The points that every mesh has, with their continuities. Its elements are called segments. */
    private final Mesh joints;

    /** No element is made narrower than this. */
    private final double least;

    private final List<Bound> bounds;

    /** The spacing that asks for no more than the joints. */
    Spacing(Mesh joints, double leastShare) {
        this(joints, least(joints, leastShare), List.of());
    }

    private Spacing(Mesh joints, double least, List<Bound> bounds) {
        this.joints = joints;
        this.least = least;
        this.bounds = bounds;
    }

    /** An element must also span enough doubles for its quadrature points to differ. */
    private static double least(Mesh joints, double share) {
        double start = joints.point(0);
        double end = joints.point(joints.elements());
        return Math.max(share * (end - start), 4096 * Math.ulp(Math.max(-start, end)));
    }

    Mesh joints() {
        return joints;
    }

    double length() {
        return joints.point(joints.elements()) - joints.point(0);
    }

    double leastWidth() {
        return least;
    }

    Spacing atMost(double width) {
        return atMost(width, joints.point(0), joints.point(joints.elements()));
    }

    Spacing atMost(double width, double from, double to) {
        return with(new Bound(from, to, Math.max(least, width), SLOPE, 0));
    }

    /**
     * Graded towards a joint so that all layers have about the same error.
     *
     * @param width that of the innermost element
     * @param rate the error of that element goes like its width to this power
     * @param order the error of the other elements goes like their width to this power
     */
    Spacing gradedTo(double joint, double width, double rate, int order) {
        double atJoint = Math.max(least, width) * SINGULAR_SLOPE / Math.expm1(SINGULAR_SLOPE);
        return with(new Bound(joint, joint, atJoint, SINGULAR_SLOPE, rate / (order + 1)));
    }

    private Spacing with(Bound bound) {
        List<Bound> more = new ArrayList<>(bounds);
        more.add(bound);
        return new Spacing(joints, least, more);
    }

    /** The coarsest mesh that keeps the bounds. */
    Mesh mesh() {
        return mesh(1, segment -> 1);
    }

    /** A mesh that is so many times finer than the bounds ask, with at least some elements in each segment. */
    Mesh mesh(double finer, IntUnaryOperator fewest) {
        List<Double> points = new ArrayList<>();
        List<Integer> continuities = new ArrayList<>();
        for (int segment = 0; segment < joints.elements(); segment++) {
            points.add(joints.point(segment));
            continuities.add(joints.continuity(segment));
            for (double point : innerPoints(segment, finer, fewest.applyAsInt(segment))) {
                points.add(point);
                continuities.add(Mesh.SMOOTH);
            }
        }
        points.add(joints.point(joints.elements()));
        continuities.add(joints.continuity(joints.elements()));
        int[] ones = new int[points.size() - 1];
        Arrays.fill(ones, 1);
        Mesh mesh = Mesh.ofSegments(
                points.stream().mapToDouble(Double::doubleValue).toArray(),
                ones,
                continuities.stream().mapToInt(Integer::intValue).toArray());
        return joints.isPeriodic() ? mesh.periodic() : mesh;
    }

    private double[] innerPoints(int segment, double finer, int fewest) {
        double end = joints.point(segment + 1);
        double x = joints.point(segment);
        // The number of elements below each of some positions.
        NavigableMap<Double, Double> positions = new TreeMap<>(Map.of(0.0, x));
        double elements = 0;
        while (x < end) {
            double step = Math.min(end - x, Math.min(widthAt(x), joints.width(segment)) / STEPS);
            elements += step / widthAt(x + step / 2);
            x = step == end - x ? end : Math.max(Math.nextUp(x), x + step);
            positions.put(elements, x);
        }
        // A count that is whole but for the error of the integration is not rounded up.
        int count = Math.max(fewest, (int) Math.ceil(finer * elements - 0.01));
        double[] points = new double[count - 1];
        for (int i = 1; i < count; i++) {
            double share = elements * i / count;
            Map.Entry<Double, Double> below = positions.floorEntry(share);
            Map.Entry<Double, Double> above = positions.higherEntry(share);
            double part = (share - below.getKey()) / (above.getKey() - below.getKey());
            points[i - 1] = below.getValue() + part * (above.getValue() - below.getValue());
        }
        return points;
    }

    private double widthAt(double x) {
        double width = length();
        for (Bound bound : bounds) {
            width = Math.min(width, bound.at(x));
        }
        return width;
    }
}
