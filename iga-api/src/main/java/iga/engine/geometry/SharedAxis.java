package iga.engine.geometry;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.linalg.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Axes of patches that must carry the same mesh and degree, since interfaces run along them. Their common parameter is
 * that of the first member, and their common knots are those of all members together.
 */
public final class SharedAxis {
    /** Knots of two patches that differ by less than this share of the axis are one, written with few digits. */
    private static final double SAME_KNOT = 1e-6;

    /** An axis of a patch, and whether it runs against the common parameter. */
    public record Member(int patch, int axis, boolean reversed) {
        @Override
        public String toString() {
            return "axis " + "xyz".charAt(axis) + " of patch " + (patch + 1);
        }
    }

    private final List<Member> members;
    private final boolean mirrored;
    private final double start;
    private final double end;
    private final NavigableMap<Double, Integer> continuities = new TreeMap<>();

    /** Each member's own knots, by their common parameter. Between them the two parameters are proportional. */
    private final Map<Member, NavigableMap<Double, Double>> ownKnots = new HashMap<>();

    private final Mesh spans;

    private SharedAxis(List<Patch> patches, List<Member> members, boolean mirrored) {
        this.members = List.copyOf(members);
        this.mirrored = mirrored;
        Mesh first = spans(patches.get(members.get(0).patch).problem(), members.get(0).axis);
        start = first.point(0) + 0.0;
        end = first.point(first.elements()) + 0.0;
        for (Member member : members) {
            addKnots(member, spans(patches.get(member.patch).problem(), member.axis));
        }
        spans = first.isPeriodic() ? mesh(continuities).periodic() : mesh(continuities);
    }

    /** The knots of an axis of a single patch or a box. They are periodic if its condition is, seam or no seam. */
    public static Mesh spans(Problem patch, int axis) {
        Interval interval = patch.box().get(axis);
        Mesh own = patch.geometry().map(map -> map.spans(axis)).orElse(Mesh.of(interval.start(), interval.end()));
        NavigableMap<Double, Integer> knots = new TreeMap<>();
        for (int knot = 0; knot <= own.elements(); knot++) {
            knots.put(own.point(knot), own.continuity(knot));
        }
        boolean periodic = patch.boundary(Face.lower(axis)).kind() == Boundary.Kind.PERIODIC;
        return periodic ? mesh(knots).periodic() : mesh(knots);
    }

    /** The shared axes of some patches, in the order of their first members. */
    static List<SharedAxis> of(List<Patch> patches, List<Interface> interfaces) {
        int dimension = patches.get(0).problem().dimension();
        // Number 2n is axis n, counted through the patches, and 2n + 1 is that axis run backwards.
        Partition directions = new Partition(2 * dimension * patches.size());
        for (Interface joint : interfaces) {
            for (Interface.Pairing pairing : joint.along()) {
                int one = 2 * (joint.first().patch() * dimension + pairing.axis());
                int other = 2 * (joint.second().patch() * dimension + pairing.otherAxis());
                directions.merge(one, pairing.reversed() ? other + 1 : other);
                directions.merge(one + 1, pairing.reversed() ? other : other + 1);
            }
        }
        Map<Integer, List<Member>> classes = new LinkedHashMap<>();
        for (int n = 0; n < dimension * patches.size(); n++) {
            int least = directions.least(2 * n);
            classes.computeIfAbsent(least / 2, first -> new ArrayList<>())
                    .add(new Member(n / dimension, n % dimension, least % 2 == 1));
        }
        List<SharedAxis> axes = new ArrayList<>();
        classes.forEach((first, members) ->
                axes.add(new SharedAxis(patches, members, directions.least(2 * first + 1) == 2 * first)));
        return axes;
    }

    private void addKnots(Member member, Mesh own) {
        NavigableMap<Double, Double> knots = new TreeMap<>();
        int last = own.elements();
        boolean alike = !member.reversed && own.point(0) == start && own.point(last) == end;
        for (int knot = 0; knot <= last; knot++) {
            double share = (own.point(knot) - own.point(0)) / (own.point(last) - own.point(0));
            double common =
                    alike ? own.point(knot) + 0.0 : start + (member.reversed ? 1 - share : share) * (end - start);
            if (knot == 0 || knot == last) {
                common = (knot == 0) == member.reversed ? end : start;
            } else {
                double known = nearestKnot(common);
                common = knots.containsKey(known) || known == start || known == end ? common : known;
            }
            knots.put(common, own.point(knot));
            continuities.merge(common, own.continuity(knot), Math::min);
            if (mirrored) {
                continuities.merge(nearestKnot(start + end - common), own.continuity(knot), Math::min);
            }
        }
        ownKnots.put(member, knots);
    }

    /** The common knot that a point stands for, or else the point. */
    private double nearestKnot(double point) {
        double slack = SAME_KNOT * (end - start);
        double nearest = point;
        for (double knot :
                continuities.subMap(point - slack, true, point + slack, true).keySet()) {
            if (Math.abs(knot - point) <= slack) {
                slack = Math.abs(knot - point);
                nearest = knot;
            }
        }
        return nearest;
    }

    private static Mesh mesh(NavigableMap<Double, Integer> points) {
        int[] elements = new int[points.size() - 1];
        Arrays.fill(elements, 1);
        return Mesh.ofSegments(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                elements,
                points.values().stream().mapToInt(Integer::intValue).toArray());
    }

    public List<Member> members() {
        return members;
    }

    /** The common knots, each with the least continuity of any member's map. It is periodic if the condition is. */
    public Mesh spans() {
        return spans;
    }

    /** Whether the interfaces lead back to a member in the other direction, as on a Moebius strip. */
    public boolean isMirrored() {
        return mirrored;
    }

    /** A member's own parameter at a value of the common one. */
    public double toOwn(Member member, double common) {
        return interpolate(knots(member), common);
    }

    /** The common parameter at a value of a member's own. */
    public double toCommon(Member member, double own) {
        NavigableMap<Double, Double> inverse = new TreeMap<>();
        knots(member).forEach((common, knot) -> inverse.put(knot + 0.0, common));
        return interpolate(inverse, own);
    }

    /** The same, and on a mirrored axis the value that mirrors it too. */
    public double[] images(Member member, double own) {
        double common = toCommon(member, own);
        return mirrored ? new double[] {common, start + end - common} : new double[] {common};
    }

    private NavigableMap<Double, Double> knots(Member member) {
        return ownKnots.getOrDefault(member, new TreeMap<>());
    }

    private static double interpolate(NavigableMap<Double, Double> table, double at) {
        double x = Math.max(table.firstKey(), Math.min(table.lastKey(), at + 0.0));
        Map.Entry<Double, Double> below = table.floorEntry(x);
        Map.Entry<Double, Double> above = table.ceilingEntry(x);
        if (below.getKey().equals(above.getKey())) {
            return below.getValue();
        }
        // Measured from the nearer knot, a point of a graded mesh keeps its digits.
        Map.Entry<Double, Double> near = x - below.getKey() < above.getKey() - x ? below : above;
        double slope = (above.getValue() - below.getValue()) / (above.getKey() - below.getKey());
        return near.getValue() + slope * (x - near.getKey());
    }

    /** A member's copy of a mesh of the common parameter. If this axis is mirrored, so is the mesh's lower half. */
    public Mesh meshOf(Member member, Mesh common) {
        if (!mirrored
                && knots(member).entrySet().stream()
                        .allMatch(knot -> knot.getKey().equals(knot.getValue()))) {
            return common;
        }
        NavigableMap<Double, Integer> points = new TreeMap<>();
        for (int point = 0; point <= common.elements(); point++) {
            double at = common.point(point);
            double image = start + end - at;
            boolean middle = Math.abs(image - at) <= SAME_KNOT * (end - start);
            if (!mirrored || at < image || middle) {
                points.put(toOwn(member, at), common.continuity(point));
            }
            if (mirrored && at < image && !middle) {
                boolean knot = continuities.containsKey(at);
                points.put(toOwn(member, knot ? nearestKnot(image) : image), common.continuity(point));
            }
        }
        return mesh(points);
    }
}
