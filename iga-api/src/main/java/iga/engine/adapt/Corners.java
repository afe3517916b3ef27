package iga.engine.adapt;

import iga.api.spi.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The remedy for a corner of a coupled problem at which a mode is singular. Equal elements then converge at a steady,
 * slow rate, whatever the degree. Elements that shrink geometrically towards the corner do not.
 */
final class Corners {
    /** Each layer of elements is this much nearer to the corner than the one before. */
    private static final double RATIO = 0.2;

    /** A further layer would spread an axis's eigenvalues beyond what the preconditioner resolves. */
    private static final int MAX_LAYERS = 7;

    private static final double STEADY = 0.15;

    private Corners() {}

    /**
     * The rate at which the last estimates fall, if it is steady and far below twice the degree, else 0. Elements halve
     * every two levels.
     */
    static double slowRate(List<Double> estimates, int degree) {
        int last = estimates.size() - 1;
        if (last < 3) {
            return 0;
        }
        double rate = Math.log(estimates.get(last - 2) / estimates.get(last)) / Math.log(2);
        double earlier = Math.log(estimates.get(last - 3) / estimates.get(last - 1)) / Math.log(2);
        return Math.abs(rate - earlier) < STEADY * rate && rate < 1.2 * degree ? rate : 0;
    }

    /** How many layers reduce a corner's error by some factor, with one to spare. */
    static int layers(double reduction, double rate) {
        return (int) Math.min(MAX_LAYERS, 1 + Math.ceil(Math.log(reduction) / (rate * Math.log(RATIO))));
    }

    /** A mesh with layers towards every point where a corner can be: its ends, and where the slope may jump. */
    static Mesh graded(Mesh mesh, int layers) {
        NavigableMap<Double, Integer> joints = new TreeMap<>();
        for (int point = 0; point <= mesh.elements(); point++) {
            joints.put(mesh.point(point), mesh.continuity(point));
            boolean end = (point == 0 || point == mesh.elements()) && !mesh.isPeriodic();
            for (int layer = 1; layer <= layers && (end || mesh.continuity(point) == 0); layer++) {
                double share = Math.pow(RATIO, layer);
                if (point > 0) {
                    joints.putIfAbsent(mesh.point(point) - share * mesh.width(point - 1), Mesh.SMOOTH);
                }
                if (point < mesh.elements()) {
                    joints.putIfAbsent(mesh.point(point) + share * mesh.width(point), Mesh.SMOOTH);
                }
            }
        }
        double[] points = new double[joints.size()];
        int[] continuities = new int[points.length];
        int count = 0;
        for (Map.Entry<Double, Integer> joint : joints.entrySet()) {
            points[count] = joint.getKey();
            continuities[count++] = joint.getValue();
        }
        int[] elements = new int[count - 1];
        Arrays.fill(elements, 1);
        Mesh graded = Mesh.ofSegments(points, elements, continuities);
        return mesh.isPeriodic() ? graded.periodic() : graded;
    }
}
