package iga.engine.geometry;

import iga.api.problem.Boundary;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.engine.declaration.Condition;
import iga.engine.declaration.Formulation;
import java.util.ArrayList;
import java.util.List;

/** The faces of a parametric box, and the axes that run along them. */
public final class Sides {
    private Sides() {}

    public static Face face(int axis, boolean upper) {
        return upper ? Face.upper(axis) : Face.lower(axis);
    }

    public static boolean isUpper(Face face) {
        return face == Face.upper(face.axis());
    }

    /** From 0 for x0 to 5 for z1. */
    static int number(Face face) {
        return 2 * face.axis() + (isUpper(face) ? 1 : 0);
    }

    public static List<Face> faces(int dimension) {
        return List.of(Face.values()).subList(0, 2 * dimension);
    }

    /** Every face of every patch. */
    public static List<Side> all(int patches, int dimension) {
        List<Side> sides = new ArrayList<>();
        for (int patch = 0; patch < patches; patch++) {
            for (Face face : faces(dimension)) {
                sides.add(new Side(patch, face));
            }
        }
        return sides;
    }

    /** The axes that run along a face, in increasing order. */
    public static int[] along(Face face, int dimension) {
        int[] axes = new int[dimension - 1];
        for (int k = 0; k < axes.length; k++) {
            axes[k] = k < face.axis() ? k : k + 1;
        }
        return axes;
    }

    /** What the condition on a face of a patch means in its equation. */
    public static Condition condition(Problem patch, Face face) {
        Boundary boundary = patch.boundary(face);
        return Formulation.of(patch.declaration()).condition(boundary.name(), boundary.number());
    }

    /** The condition of a problem's equation that states nothing, as on a face that is joined or collapsed. */
    public static Boundary natural(Problem problem) {
        return Boundary.named(Formulation.of(problem.declaration()).naturalCondition());
    }
}
