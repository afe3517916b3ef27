package iga.engine.refine.hp;

import iga.api.spi.Mesh;
import iga.engine.refine.Spacing;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The two meshes of a shared axis that are compared: a coarse one, and a fine one that is finer everywhere, and much
 * finer at the joints where the modes are singular.
 */
final class AxisMeshes {
    /** However slow the rate at a joint, a fine element that is this many times narrower shows its error. */
    private static final double LEAST_DEPTH = 16;

    private final Spacing spacing;

    /** By the number of the joint. The two ends of a periodic axis count apart. */
    private final Map<Integer, Singularity> singularities;

    private final Mesh coarse;

    /** The number of the coarse mesh's point at each joint. */
    private final int[] jointPoints;

    AxisMeshes(Spacing spacing, Map<Integer, Singularity> singularities) {
        this.spacing = spacing;
        this.singularities = singularities;
        coarse = spacing.mesh();
        jointPoints = jointPoints(coarse);
    }

    private int[] jointPoints(Mesh mesh) {
        Mesh joints = spacing.joints();
        int[] points = new int[joints.elements() + 1];
        for (int joint = 0; joint < joints.elements(); joint++) {
            points[joint] = mesh.elementAt(joints.point(joint));
        }
        points[joints.elements()] = mesh.elements();
        return points;
    }

    Spacing spacing() {
        return spacing;
    }

    Map<Integer, Singularity> singularities() {
        return singularities;
    }

    Mesh coarse() {
        return coarse;
    }

    int joints() {
        return jointPoints.length;
    }

    /** The number of coarse elements between a joint and the next. */
    int elementsIn(int segment) {
        return jointPoints[segment + 1] - jointPoints[segment];
    }

    /** The number of coarse elements in the segment that holds one of them. */
    int elementsAround(int element) {
        return elementsIn(spacing.joints().elementAt(coarse.point(element)));
    }

    /** The one or two coarse elements that touch a joint. */
    int[] elementsAt(int joint) {
        return IntStream.of(jointPoints[joint] - 1, jointPoints[joint])
                .filter(element -> element >= 0 && element < coarse.elements())
                .toArray();
    }

    /** The next element away from a joint, after one that touches it; -1 if another joint comes first. */
    int behind(int joint, int element) {
        return elementsAround(element) == 1 ? -1 : element == jointPoints[joint] ? element + 1 : element - 1;
    }

    /** The width of the wider coarse element at a joint. */
    double widthAt(int joint) {
        return Arrays.stream(elementsAt(joint)).mapToDouble(coarse::width).max().orElseThrow();
    }

    /** The least width of a coarse element at a singular joint, which leaves room for a narrower fine one. */
    static double leastWidth(Spacing spacing, Singularity singularity) {
        return spacing.leastWidth() * Math.min(LEAST_DEPTH, singularity.depth());
    }

    /** The fine mesh: so many times finer, and with at least so many more elements in each segment. */
    Mesh fine(double finer, int more, int order) {
        Spacing deeper = spacing;
        for (Map.Entry<Integer, Singularity> entry : singularities.entrySet()) {
            int joint = entry.getKey();
            double width = widthAt(joint) / entry.getValue().depth();
            deeper = deeper.gradedTo(spacing.joints().point(joint), width, 0, order);
        }
        return deeper.mesh(finer, segment -> Math.max(elementsIn(segment) + more, (int) (finer * elementsIn(segment))));
    }

    /** How many times narrower another mesh is than the coarse one at a joint, on the side where that is least. */
    double narrowing(int joint, Mesh other) {
        int shift = jointPoints(other)[joint] - jointPoints[joint];
        return Arrays.stream(elementsAt(joint))
                .mapToDouble(element -> coarse.width(element) / other.width(element + shift))
                .min()
                .orElseThrow();
    }
}
