package iga.engine.form;

import iga.api.problem.Face;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Space;
import iga.engine.axis.AxisProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * K and M on one patch, or on one axis of a box that separates, and what its space must satisfy at the ends of each
 * axis. Every back end reads this, and none knows which equation or penalty a term came from.
 */
public final class WeakForm {
    /** A functional at an end of an axis that a penalty multiplies by a large weight in K. */
    public record Penalised(Functional functional, double weight) {}

    /** The functionals that must vanish at the ends of an axis, and those that are penalised there. */
    public record Ends(List<Functional> constraints, List<Penalised> penalised) {}

    private final EquationTerms equation;
    private final List<Term> terms;
    private final List<Ends> ends = new ArrayList<>();

    /** The form so far has the equation's integrals over the cells. Each axis is then added in turn. */
    public WeakForm(EquationTerms equation) {
        this.equation = equation;
        terms = new ArrayList<>(equation.cellTerms());
    }

    /** Adds what the equation, the basis and the penalty ask for on the two faces of the next axis. */
    public void addAxis(
            AxisProblem problem, Mesh mesh, int degree, Space basis, Function<OperatorEnd, List<PenaltyTerm>> penalty) {
        int axis = ends.size();
        ends.add(new Ends(new ArrayList<>(), new ArrayList<>()));
        for (boolean upper : mesh.isPeriodic() ? new boolean[0] : new boolean[] {false, true}) {
            Face face = upper ? Face.upper(axis) : Face.lower(axis);
            AxisEnd end = new AxisEnd(equation, problem, mesh, degree, upper);
            terms.addAll(equation.faceTerms(end.condition(), face, mesh, degree));
            List<double[]> conditions = new ArrayList<>(equation.essentialConditions(end.condition(), face));
            conditions.addAll(basis.constraints(end));
            for (double[] condition : conditions) {
                ends(axis).constraints.add(Functional.atEnd(mesh, upper, condition));
            }
            for (PenaltyTerm term : penalty.apply(end)) {
                addPenalty(term, Functional.atEnd(mesh, upper, term.functional()), face, mesh);
            }
        }
    }

    /**
     * Deng and Calo's boundary penalty, the form of their equation (15): g(u) g(v) at an end, in both matrices, with the
     * weights that a plugin gives.
     */
    private void addPenalty(PenaltyTerm term, Functional g, Face face, Mesh mesh) {
        Region region = Region.face(face, mesh, g);
        terms.add(Term.overFace(Matrix.STIFFNESS, term.stiffnessWeight(), region));
        terms.add(Term.overFace(Matrix.MASS, term.massWeight(), region));
        ends(face.axis()).penalised.add(new Penalised(g, term.stiffnessWeight()));
    }

    public List<Term> terms() {
        return terms;
    }

    public Ends ends(int axis) {
        return ends.get(axis);
    }
}
