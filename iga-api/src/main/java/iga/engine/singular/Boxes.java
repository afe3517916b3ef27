package iga.engine.singular;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import java.util.List;

/** Copies of a second-order problem on other boxes. */
final class Boxes {
    private Boxes() {}

    /** The problem on a box with the given conditions, lower and upper for each axis in turn. */
    static Problem moved(Problem problem, List<Interval> box, List<Boundary> conditions) {
        Problem moved = Problem.on(box.toArray(new Interval[0]))
                .withDiffusion(problem.diffusion())
                .withPotential(problem.potential())
                .withDensity(problem.density());
        for (int i = 0; i < conditions.size(); i++) {
            moved = moved.withBoundary(face(i / 2, i % 2), conditions.get(i));
        }
        return moved;
    }

    /** The lower (0) or upper (1) face of an axis. */
    static Face face(int axis, int side) {
        return side == 0 ? Face.lower(axis) : Face.upper(axis);
    }
}
