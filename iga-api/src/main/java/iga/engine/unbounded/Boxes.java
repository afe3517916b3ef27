package iga.engine.unbounded;

import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.equation.scalar.ScalarModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Copies of a second-order problem on other boxes. */
final class Boxes {
    private Boxes() {}

    /** The conditions of a problem on a box, lower and upper for each axis in turn. The list may be changed. */
    static List<Boundary> conditions(Problem problem) {
        return IntStream.range(0, 2 * problem.dimension())
                .mapToObj(index -> problem.boundary(face(index / 2, index % 2)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The problem on a box with such conditions. */
    static Problem moved(Problem problem, List<Interval> box, List<Boundary> conditions) {
        return posed(Problem.on(box.toArray(new Interval[0])), problem, conditions, coefficient -> coefficient);
    }

    /** The domain of one problem with the coefficients of another, each changed in some way, and such conditions. */
    static Problem posed(
            Problem domain, Problem problem, List<Boundary> conditions, UnaryOperator<Coefficient> change) {
        Problem posed = ScalarModel.with(
                domain,
                change.apply(ScalarModel.stiffness(problem)),
                change.apply(ScalarModel.potential(problem)),
                change.apply(ScalarModel.mass(problem)));
        for (int i = 0; i < conditions.size(); i++) {
            posed = posed.withBoundary(face(i / 2, i % 2), conditions.get(i));
        }
        return posed;
    }

    /** The lower (0) or upper (1) face of an axis. */
    static Face face(int axis, int side) {
        return side == 0 ? Face.lower(axis) : Face.upper(axis);
    }
}
