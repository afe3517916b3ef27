package iga.engine.form;

import iga.api.problem.Boundary;
import iga.engine.axis.Support;
import iga.engine.coefficient.Role;
import iga.engine.equation.scalar.ScalarModel;
import iga.linalg.PowerSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What vanishes at an end on every eigenfunction of a {@link ScalarModel}, beyond the essential conditions. Penalties are
 * made of these. Each is an array a that stands for the sum of a[k] h^k u^(k), and the lowest order comes first.
 */
final class EndIdentities {
    private EndIdentities() {}

    static List<double[]> of(EquationTerms equation, AxisEnd end) {
        if (!ScalarModel.describes(equation.problem())) {
            throw new IllegalArgumentException("a boundary penalty or an outlier-free basis needs the identities that"
                    + " hold at an end, which are not known for " + ScalarModel.exception(equation.problem())
                    + "; use bspline with penalty none or auto");
        }
        return equation.order() == 1 ? ofString(end) : equation.mass().orderOnAxis() == 0 ? ofBeam(end) : ofColumn(end);
    }

    /**
     * With L u = (-(diffusion u')' + potential u) / density, L^m u is an eigenfunction whenever u is, so it satisfies
     * the boundary condition too. For the Dirichlet Laplacian these are the even derivatives of Deng and Calo,
     * as many as their equation (14) says.
     */
    private static List<double[]> ofString(AxisEnd end) {
        boolean dirichlet = end.condition().kind() == Boundary.Kind.DIRICHLET;
        int lowest = dirichlet ? 2 : 1;
        List<double[]> identities = new ArrayList<>();
        if (lowest >= end.degree()) {
            return identities;
        }
        double h = end.elementSize();
        PowerSeries diffusion = end.series(Role.SLOPE_STIFFNESS);
        PowerSeries potential = end.series(Role.POTENTIAL);
        PowerSeries density = end.series(Role.MASS);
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

    /**
     * With L u = ((rigidity u'')'' + potential u) / density, L^m u is an eigenfunction whenever u is, so it satisfies
     * both conditions of the support too. On a uniform beam these are the derivatives of the conditions' orders plus 4 m.
     */
    private static List<double[]> ofBeam(AxisEnd end) {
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
        PowerSeries rigidity = end.series(Role.CURVATURE_STIFFNESS);
        PowerSeries potential = end.series(Role.POTENTIAL);
        PowerSeries density = end.series(Role.MASS);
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

    /**
     * A uniform column is odd about a simply supported end and even about a sliding one, as a beam is. Elsewhere the
     * identities hold the eigenvalue itself, except that the moment vanishes.
     */
    private static List<double[]> ofColumn(AxisEnd end) {
        Support support = Support.of(end.condition());
        boolean mirrors = support.isMirror() && end.hasConstantCoefficients();
        List<double[]> identities = new ArrayList<>();
        for (int order = 2; order < end.degree(); order++) {
            if (support.cancels(order % 4) && (mirrors || order == 2)) {
                double[] derivative = new double[order + 1];
                derivative[order] = 1;
                identities.add(derivative);
            }
        }
        return identities;
    }
}
