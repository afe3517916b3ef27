package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import java.util.List;

/**
 * What an eigenproblem asks of a discretisation. In conditions and identities, an array a stands for the sum of
 * a[k] h^k u^(k) across a face, with h the width of the element there.
 */
public interface Equation {
    static Equation of(Problem problem) {
        return new SecondOrder();
    }

    /** The integrals over the domain. */
    List<Term> cellTerms();

    /** The integrals that a condition adds on its face. The mesh is that of the axis across it. */
    List<Term> faceTerms(Boundary condition, Face face, Mesh mesh);

    /** What every function of the space must satisfy on a face. */
    List<double[]> essentialConditions(Boundary condition);

    /** What else vanishes at an end on every eigenfunction, lowest order first. Penalties are made of these. */
    List<double[]> identities(AxisEnd end);
}
