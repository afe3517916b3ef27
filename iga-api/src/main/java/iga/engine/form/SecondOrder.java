package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.spi.Mesh;
import iga.engine.coefficient.Role;
import iga.linalg.PowerSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The equation -div(diffusion grad u) + potential u = lambda density u. Its weak form is Deng and Calo's equations (2)
 * and (3), with coefficients:
 *
 * <pre>
 * K(u, v) = integral of diffusion grad u . grad v + potential u v,  plus that of beta u v over each Robin face
 * M(u, v) = integral of density u v
 * </pre>
 */
record SecondOrder() implements Equation {
    @Override
    public int order() {
        return 1;
    }

    @Override
    public List<Term> cellTerms() {
        return List.of(
                Term.overCells(Matrix.STIFFNESS, Role.DIFFUSION, new Integrand.Gradients()),
                Term.overCells(Matrix.STIFFNESS, Role.POTENTIAL, new Integrand.Values()),
                Term.overCells(Matrix.MASS, Role.DENSITY, new Integrand.Values()));
    }

    @Override
    public List<Term> faceTerms(Boundary condition, Face face, Mesh mesh, int degree) {
        if (condition.beta() == 0) {
            return List.of();
        }
        Functional value = Functional.atEnd(mesh, face == Face.upper(face.axis()), 1);
        return List.of(Term.overFace(Matrix.STIFFNESS, condition.beta(), Region.face(face, mesh, value)));
    }

    @Override
    public List<double[]> essentialConditions(Boundary condition, Face face) {
        return condition.kind() == Boundary.Kind.DIRICHLET ? List.of(new double[] {1}) : List.of();
    }

    /**
     * With L u = (-(diffusion u')' + potential u) / density, L^m u is an eigenfunction whenever u is, so it satisfies
     * the boundary condition too. For the Dirichlet Laplacian these are the even derivatives of Deng and Calo,
     * as many as their equation (14) says.
     */
    @Override
    public List<double[]> identities(AxisEnd end) {
        boolean dirichlet = end.condition().kind() == Boundary.Kind.DIRICHLET;
        int lowest = dirichlet ? 2 : 1;
        List<double[]> identities = new ArrayList<>();
        if (lowest >= end.degree()) {
            return identities;
        }
        double h = end.elementSize();
        PowerSeries diffusion = end.series(Role.DIFFUSION);
        PowerSeries potential = end.series(Role.POTENTIAL);
        PowerSeries density = end.series(Role.DENSITY);
        // L, scaled so that it begins with the second derivative by s = (x - end) / h.
        UnaryOperator<PowerSeries> operator = u -> diffusion
                .times(u.derivative())
                .derivative()
                .plus(-h * h, potential.times(u))
                .over(density)
                .times(density.term(0) / diffusion.term(0));
        double robin = (end.isUpper() ? h : -h) * end.condition().beta() / diffusion.term(0);
        for (int order = lowest; order < end.degree(); order += 2) {
            identities.add(end.identity(
                    order, operator, order / 2, u -> dirichlet ? u.term(0) : u.term(1) + robin * u.term(0)));
        }
        return identities;
    }
}
