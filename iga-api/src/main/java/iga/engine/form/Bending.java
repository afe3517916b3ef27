package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.Support;
import iga.engine.coefficient.Role;
import iga.linalg.PowerSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An Euler-Bernoulli beam or a Kirchhoff plate on an elastic foundation. With H the matrix of second derivatives:
 *
 * <pre>
 * K(u, v) = integral of rigidity ((1 - poisson) Hu : Hv + poisson (tr Hu) (tr Hv)) + potential u v
 * M(u, v) = integral of density u v
 * </pre>
 *
 * In 1D the first integrand is rigidity u'' v''.
 */
record Bending(Problem problem) implements Equation {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public List<Term> cellTerms() {
        return List.of(
                Term.overCells(Matrix.STIFFNESS, Role.RIGIDITY, new Curvatures(problem.poisson())),
                Term.overCells(Matrix.STIFFNESS, Role.POTENTIAL, new Integrand.Values()),
                Term.overCells(Matrix.MASS, Role.DENSITY, new Integrand.Values()));
    }

    @Override
    public int rigidMotions() {
        boolean founded =
                !problem.potential().isConstant() || problem.potential().constantPart() != 0;
        return founded ? 0 : new RigidMotions(problem).count();
    }

    @Override
    public List<Term> faceTerms(Boundary condition, Face face, Mesh mesh, int degree) {
        return slidesObliquely(condition, face) ? List.of(SlidingEdge.term(problem, face, mesh, degree)) : List.of();
    }

    private boolean slidesObliquely(Boundary condition, Face face) {
        return Support.of(condition) == Support.SLIDING && SlidingEdge.isOblique(problem, face);
    }

    @Override
    public List<double[]> essentialConditions(Boundary condition, Face face) {
        List<double[]> conditions = new ArrayList<>();
        if (Support.of(condition).holdsDeflection()) {
            conditions.add(new double[] {1});
        }
        if (Support.of(condition).holdsSlope() && !slidesObliquely(condition, face)) {
            conditions.add(new double[] {0, 1});
        }
        return conditions;
    }

    /**
     * With L u = ((rigidity u'')'' + potential u) / density, L^m u is an eigenfunction whenever u is, so it satisfies
     * both conditions of the support too. On a uniform beam these are the derivatives of the conditions' orders plus 4 m.
     */
    @Override
    public List<double[]> identities(AxisEnd end) {
        Support support = Support.of(end.condition());
        // A clamped end at degrees 4 and 8, and a free one at 6 and 10, have one more outlier than identities below the
        // degree.
        boolean oneMore =
                end.degree() >= 4 && support.cancels(end.degree() % 4) && support.cancels(end.degree() % 4 + 1);
        int highest = oneMore ? end.degree() : end.degree() - 1;
        List<double[]> identities = new ArrayList<>();
        for (int order = 2; order <= highest; order++) {
            if (support.cancels(order % 4)) {
                identities.add(identity(end, order));
            }
        }
        return identities;
    }

    private static double[] identity(AxisEnd end, int order) {
        PowerSeries rigidity = end.series(Role.RIGIDITY);
        PowerSeries potential = end.series(Role.POTENTIAL);
        PowerSeries density = end.series(Role.DENSITY);
        UnaryOperator<PowerSeries> moment = u -> rigidity.times(u.derivative().derivative());
        // L, scaled so that it begins with the fourth derivative by s = (x - end) / h.
        UnaryOperator<PowerSeries> operator = u -> moment.apply(u)
                .derivative()
                .derivative()
                .plus(Math.pow(end.elementSize(), 4), potential.times(u))
                .over(density)
                .times(density.term(0) / rigidity.term(0));
        int condition = order % 4;
        return end.identity(
                order,
                operator,
                order / 4,
                u -> condition < 2 ? u.term(condition) : moment.apply(u).term(condition - 2));
    }
}
