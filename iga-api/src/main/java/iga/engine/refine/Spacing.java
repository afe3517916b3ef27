package iga.engine.refine;

import iga.api.spi.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * How wide the elements may be along one axis, as a function of the position. A mesh follows from it by giving
 * each element an equal share of the integral of 1 / width, so that widths vary smoothly, as splines of high continuity
 * need. A spacing is only ever made finer.
 */
public final class Spacing {
    /** Away from a stretch of small elements, each may be about twice as wide as the one before. */
    private static final double SLOPE = 0.7;

    /** The same for the innermost layers at a singular joint, which hold so little energy that they may grow faster. */
    private static final double SINGULAR_SLOPE = 1.6;

    /** The steps per element in which 1 / width is integrated. */
    private static final int STEPS = 8;

    /** A bound on the width on a stretch, which grows with the distance d from it as slope d (width / d)^flattening. */
    record Bound(double from, double to, double width, double slope, double flattening) {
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

    /** The bounds, as a chain from the last one that was added. */
    private record Chain(Bound last, @Nullable Chain before) {}

    private final @Nullable Chain bounds;

    /** The spacing that asks for no more than the joints. */
    public Spacing(Mesh joints, double leastShare) {
        this(joints, least(joints, leastShare), null);
    }

    private Spacing(Mesh joints, double least, @Nullable Chain bounds) {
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

    public Mesh joints() {
        return joints;
    }

    public double length() {
        return joints.point(joints.elements()) - joints.point(0);
    }

    public double leastWidth() {
        return least;
    }

    public Spacing atMost(double width) {
        return atMost(width, joints.point(0), joints.point(joints.elements()));
    }

    public Spacing atMost(double width, double from, double to) {
        return with(new Bound(from, to, Math.max(least, width), SLOPE, 0));
    }

    /**
     * Graded towards a joint so that all layers have about the same error.
     *
     * @param width that of the innermost element
     * @param rate the error of that element goes like its width to this power
     * @param order the error of the other elements goes like their width to this power
     */
    public Spacing gradedTo(double joint, double width, double rate, int order) {
        double atJoint = Math.max(least, width) * SINGULAR_SLOPE / Math.expm1(SINGULAR_SLOPE);
        return with(new Bound(joint, joint, atJoint, SINGULAR_SLOPE, rate / (order + 1)));
    }

    private Spacing with(Bound bound) {
        return new Spacing(joints, least, new Chain(bound, bounds));
    }

    /** The coarsest mesh that keeps the bounds. */
    public Mesh mesh() {
        return mesh(1, segment -> 1);
    }

    /** A mesh that is so many times finer than the bounds ask, with at least some elements in each segment. */
    public Mesh mesh(double finer, IntUnaryOperator fewest) {
        DoubleUnaryOperator widths = widths();
        List<Double> points = new ArrayList<>();
        List<Integer> continuities = new ArrayList<>();
        for (int segment = 0; segment < joints.elements(); segment++) {
            points.add(joints.point(segment));
            continuities.add(joints.continuity(segment));
            for (double point : innerPoints(widths, segment, finer, fewest.applyAsInt(segment))) {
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

    private double[] innerPoints(DoubleUnaryOperator widths, int segment, double finer, int fewest) {
        double end = joints.point(segment + 1);
        double x = joints.point(segment);
        double longest = joints.width(segment);
        // Some positions, and the number of elements below each.
        DoubleStream.Builder steps = DoubleStream.builder().add(x);
        DoubleStream.Builder sums = DoubleStream.builder().add(0);
        double elements = 0;
        while (x < end) {
            double step = Math.min(end - x, Math.min(widths.applyAsDouble(x), longest) / STEPS);
            elements += step / widths.applyAsDouble(x + step / 2);
            x = step == end - x ? end : Math.max(Math.nextUp(x), x + step);
            steps.add(x);
            sums.add(elements);
        }
        double[] positions = steps.build().toArray();
        double[] below = sums.build().toArray();
        // A count that is whole but for the error of the integration is not rounded up.
        int count = Math.max(fewest, (int) Math.ceil(finer * elements - 0.01));
        double[] points = new double[count - 1];
        for (int i = 1, step = 0; i < count; i++) {
            double share = elements * i / count;
            while (below[step + 1] <= share) {
                step++;
            }
            double part = (share - below[step]) / (below[step + 1] - below[step]);
            points[i - 1] = positions[step] + part * (positions[step + 1] - positions[step]);
        }
        return points;
    }

    /** The least of all the bounds. Those towards singular joints are few, and the others may be many. */
    private DoubleUnaryOperator widths() {
        List<Bound> graded = new ArrayList<>();
        List<Bound> plain = new ArrayList<>();
        for (Chain link = bounds; link != null; link = link.before) {
            (link.last.slope == SINGULAR_SLOPE ? graded : plain).add(link.last);
        }
        double length = length();
        WidthEnvelope envelope = new WidthEnvelope(plain, new Bound(0, 0, length, 0, 0));
        return x -> {
            double width = Math.min(length, envelope.at(x));
            for (Bound bound : graded) {
                width = Math.min(width, bound.at(x));
            }
            return width;
        };
    }
}
