package iga.engine.form;

import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Sides;

/** Grids on which a face of a patch is surveyed, whatever the mesh. */
final class FacePoints {
    /** How far from its ends, as a share of it, a part of a span is sampled: a pole there is singular by right. */
    private static final double NEAR_END = 1e-6;

    /** By the dimension, the parts into which each span of the geometry is cut. */
    private static final int[] PARTS_PER_SPAN = {1, 11, 3};

    private FacePoints() {}

    /** Points on a face, or on the grid surface at some depth from it. */
    static double[][] grid(Problem patch, Face face, double depth) {
        double[][] grid = new double[patch.dimension()][];
        for (int axis = 0; axis < grid.length; axis++) {
            Interval extent = patch.box().get(axis);
            if (axis == face.axis()) {
                grid[axis] = new double[] {Sides.isUpper(face) ? extent.end() - depth : extent.start() + depth};
                continue;
            }
            Mesh parts = SharedAxis.spans(patch, axis).subdivided(PARTS_PER_SPAN[grid.length - 1]);
            grid[axis] = new double[2 * parts.elements()];
            for (int part = 0; part < parts.elements(); part++) {
                grid[axis][2 * part] = parts.point(part) + NEAR_END * parts.width(part);
                grid[axis][2 * part + 1] = parts.point(part) + (1 - NEAR_END) * parts.width(part);
            }
        }
        return grid;
    }
}
