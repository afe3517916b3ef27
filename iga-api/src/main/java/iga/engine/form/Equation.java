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
        return switch (problem.equation()) {
            case SECOND_ORDER -> new SecondOrder();
            case BENDING -> new Bending(problem);
            case BUCKLING -> new Buckling(new Bending(problem));
        };
    }

    /**
     * The highest derivative in K: 1 for the second-order equation, and 2 for beams and plates. The space must have one
     * continuous derivative fewer, and at degree p an eigenvalue's error falls like h^(2 (p + 1 - order)).
     */
    int order();

    /** The integral in K that has the highest derivatives. It is the first of the {@link #cellTerms}. */
    default Term stiffness() {
        return cellTerms().get(0);
    }

    /** The integral in M. An eigenfunction has norm 1 in it. */
    default Term mass() {
        return cellTerms().stream()
                .filter(term -> term.matrix() == Matrix.MASS)
                .findFirst()
                .orElseThrow();
    }

    /** Refuses a problem whose eigenvalues would mean nothing. */
    default void requireWellPosed() {}

    /** How many of the lowest eigenvalues are known to be 0 because their modes are rigid motions. */
    default int rigidMotions() {
        return 0;
    }

    /** The integrals over the domain. */
    List<Term> cellTerms();

    /** The integrals that a condition adds on its face. The mesh and the degree are those of the axis across it. */
    List<Term> faceTerms(Boundary condition, Face face, Mesh mesh, int degree);

    /** What every function of the space must satisfy on a face. */
    List<double[]> essentialConditions(Boundary condition, Face face);

    /** What else vanishes at an end on every eigenfunction, lowest order first. Penalties are made of these. */
    List<double[]> identities(AxisEnd end);
}
