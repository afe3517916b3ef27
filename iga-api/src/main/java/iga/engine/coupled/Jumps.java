package iga.engine.coupled;

import iga.api.spi.Mesh;
import iga.engine.domain.Pullback;
import iga.engine.operator.Discretisation;
import java.util.Arrays;

/**
 * Finds jumps of the diffusion inside elements. A mode has a kink there, which splines cannot follow. The error is then
 * of the order of an element's width, but erratic, and can stay the same over several meshes.
 */
final class Jumps {
    private static final int POINTS_PER_ELEMENT = 16;

    /** How many lines are tried along each axis. */
    private static final int LINES = 256;

    private Jumps() {}

    /** The greatest product of a jump's relative size and its element's share of the axis; 0 if there is none. */
    static double severity(Discretisation space) {
        double severity = 0;
        for (int axis = 0;
                axis < space.dimension() && !space.problem().diffusion().isConstant();
                axis++) {
            Mesh mesh = space.axes().get(axis).space().mesh();
            double length = space.problem().box().get(axis).length();
            for (int element = 0; element < mesh.elements(); element++) {
                space.workers().checkInterrupted();
                severity = Math.max(severity, largestJump(space, axis, mesh, element) * mesh.width(element) / length);
            }
        }
        return severity;
    }

    /** A step between two points is a jump if it is larger than all the other steps across the element together. */
    private static double largestJump(Discretisation space, int axis, Mesh mesh, int element) {
        int stations = (int) Math.pow(LINES, 1.0 / (space.dimension() - 1));
        double[][] grid = new double[space.dimension()][];
        Arrays.setAll(
                grid,
                other -> other == axis
                        ? spread(mesh.point(element), mesh.width(element), POINTS_PER_ELEMENT)
                        : spread(
                                space.problem().box().get(other).start(),
                                space.problem().box().get(other).length(),
                                stations));
        double[] diffusion = new Pullback(space.problem(), grid).diffusion();
        int stride = (int) Math.pow(stations, axis);
        double largest = 0;
        for (int line = 0; line < diffusion.length / POINTS_PER_ELEMENT; line++) {
            int at = line % stride + line / stride * stride * POINTS_PER_ELEMENT;
            double greatest = 0;
            double total = 0;
            for (int q = 1; q < POINTS_PER_ELEMENT; q++, at += stride) {
                double step = Math.abs(diffusion[at + stride] - diffusion[at])
                        / Math.max(Double.MIN_NORMAL, Math.max(diffusion[at + stride], diffusion[at]));
                greatest = Math.max(greatest, step);
                total += step;
            }
            largest = greatest > total / 2 ? Math.max(largest, greatest) : largest;
        }
        return largest;
    }

    /** Evenly spaced, and at no round number. */
    private static double[] spread(double start, double length, int count) {
        double[] points = new double[count];
        Arrays.setAll(points, i -> start + length * (i + 0.4871203597) / count);
        return points;
    }
}
