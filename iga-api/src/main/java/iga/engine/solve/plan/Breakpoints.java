package iga.engine.solve.plan;

import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.geometry.SharedAxis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The points that every mesh of an axis must have, each with its continuity: ends, a geometry's knots, and breaks. */
public final class Breakpoints {
    private final NavigableMap<Double, Integer> joints = new TreeMap<>();
    private final Mesh spans;
    private final boolean periodic;

    /** The continuity that the equation needs everywhere: 0, or 1 for a beam or plate. */
    private final int leastContinuity;

    public Breakpoints(Problem problem, int axis, Collection<Double> breaks) {
        this(problem, SharedAxis.spans(problem, axis), breaks);
    }

    /** The spans are those of one of the problem's axes, or of a shared axis that it belongs to. */
    Breakpoints(Problem problem, Mesh spans, Collection<Double> breaks) {
        this.spans = spans;
        periodic = spans.isPeriodic();
        leastContinuity = problem.declaration().order() - 1;
        for (int point = 0; point <= spans.elements(); point++) {
            add(spans.point(point), spans.continuity(point));
        }
        if (periodic && problem.geometry().isPresent()) {
            add(spans.point(0), 0); // a map need only be continuous where it closes
        }
        for (double point : breaks) {
            add(point, 0);
        }
    }

    /** Requires a point, with at most some continuity, or the least that the equation allows. */
    public void add(double point, int continuity) {
        joints.merge(point + 0.0, Math.max(continuity, leastContinuity), Math::min);
    }

    /** Requires a point of full continuity, unless there is one within some distance. */
    public void addUnlessNear(double point, double distance) {
        if (joints.subMap(point - distance, true, point + distance, true).isEmpty()) {
            add(point, Mesh.SMOOTH);
        }
    }

    /** The required point within some distance of another, or else that other. */
    public double nearest(double point, double distance) {
        return joints.subMap(point - distance, true, point + distance, true).keySet().stream()
                .min(Comparator.comparingDouble(joint -> Math.abs(joint - point)))
                .orElse(point + 0.0);
    }

    public boolean has(double point) {
        return joints.containsKey(point);
    }

    /** The mesh with so many elements in each span, as nearly equal as the joints allow. */
    Mesh withElements(int elements) {
        int[] counts = new int[joints.size() - 1];
        int segment = 0;
        for (int span = 0; span < spans.elements(); span++) {
            double start = spans.point(span) + 0.0;
            List<Double> ends = new ArrayList<>(joints.subMap(start, false, spans.point(span + 1) + 0.0, true)
                    .keySet());
            if (elements < ends.size()) {
                throw new IllegalArgumentException(
                        "elements must be at least " + ends.size() + " to reach every break, got " + elements);
            }
            int used = 0;
            for (int i = 0; i < ends.size(); i++) {
                long ideal = Math.round(elements * ((ends.get(i) - start) / spans.width(span)));
                int upTo = (int) Math.max(used + 1, Math.min(ideal, elements - (ends.size() - 1 - i)));
                counts[segment++] = upTo - used;
                used = upTo;
            }
        }
        return mesh(counts);
    }

    /** The coarsest mesh whose elements are no wider than some share of the axis. */
    public Mesh withShare(double share) {
        double width = share * (joints.lastKey() - joints.firstKey());
        List<Double> points = new ArrayList<>(joints.keySet());
        int[] counts = new int[points.size() - 1];
        for (int s = 0; s < counts.length; s++) {
            counts[s] = (int) Math.max(1, Math.ceil((points.get(s + 1) - points.get(s)) / width - 1e-6));
        }
        return mesh(counts);
    }

    /** A user's mesh, with continuity lowered at the joints, which must be points of it. */
    Mesh imposedOn(Mesh mesh) {
        double start = joints.firstKey();
        double end = joints.lastKey();
        if (mesh.point(0) != start || mesh.point(mesh.elements()) != end || (mesh.isPeriodic() && !periodic)) {
            throw new IllegalArgumentException("a mesh must span its axis " + start + ":" + end
                    + ", and be periodic only if the axis is, got " + mesh);
        }
        NavigableMap<Integer, Integer> lowered = new TreeMap<>();
        for (Map.Entry<Double, Integer> joint : joints.entrySet()) {
            int element = mesh.elementAt(joint.getKey());
            int point = element + (joint.getKey() - mesh.point(element) > mesh.width(element) / 2 ? 1 : 0);
            if (Math.abs(mesh.point(point) - joint.getKey()) > 4 * Math.ulp(Math.max(-start, end))) {
                throw new IllegalArgumentException(
                        "every break and knot must be a mesh point, but " + joint.getKey() + " is none of " + mesh);
            }
            if (mesh.continuity(point) > joint.getValue()) {
                lowered.put(point, joint.getValue());
            }
        }
        if (lowered.isEmpty()) {
            return periodic ? mesh.periodic() : mesh;
        }
        joints.clear();
        for (int point = 0; point <= mesh.elements(); point++) {
            add(mesh.point(point), lowered.getOrDefault(point, mesh.continuity(point)));
        }
        return withShare(1);
    }

    private Mesh mesh(int[] counts) {
        double[] points = new double[joints.size()];
        int[] continuities = new int[joints.size()];
        int i = 0;
        for (Map.Entry<Double, Integer> joint : joints.entrySet()) {
            points[i] = joint.getKey();
            continuities[i++] = joint.getValue();
        }
        Mesh mesh = Mesh.ofSegments(points, counts, continuities);
        return periodic ? mesh.periodic() : mesh;
    }
}
