package iga.engine.form;

import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.declaration.Expression;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import org.jspecify.annotations.Nullable;

/**
 * One integral of a weak form: factor times the integral, over a region, of a coefficient times an integrand.
 *
 * @param coefficient the scalar weight that multiplies the integrand, if any
 */
public record Term(
        Matrix matrix,
        Region region,
        Integrand integrand,
        @Nullable Expression coefficient,
        double factor) {
    /**
     * Over the cells, the bands, the closed forms and the choice of a mesh all read the coefficient alone. The term of an
     * interface covers the cells of a strip, which none of them sees.
     */
    public Term {
        if (region.isCells() && integrand.isPointwise() && (coefficient == null || factor != 1)) {
            throw new IllegalStateException("a term over the cells must have a coefficient, and no other factor");
        }
    }

    /** An integral over the whole patch, summed by the method's quadrature rule. */
    public static Term overCells(Matrix matrix, Expression coefficient, Integrand integrand) {
        return new Term(matrix, Region.CELLS, integrand, coefficient, 1);
    }

    /** The integral of factor g(u) g(v) over a face, with g the face's functional. In 1D a face is a point. */
    public static Term overFace(Matrix matrix, double factor, Region face) {
        return new Term(matrix, face, new Integrand.Traces(face.axis()), null, factor);
    }

    /** The highest order of the derivatives in an integral over the cells. On a single axis it has no other. */
    public int orderOnAxis() {
        int order = 0;
        for (int[] derivative : integrand.derivatives(1, false)) {
            order = Math.max(order, Derivatives.total(derivative));
        }
        return order;
    }

    /**
     * What the integrand of a term over the cells, without its coefficient, multiplies two slopes by, in a new array. Each
     * is that of a component along an axis.
     */
    public double[] betweenSlopes(Pullback points, int component, int axis, int otherComponent, int otherAxis) {
        int[][] derivatives = integrand.derivatives(points.grid().length, points.isMapped());
        int first = -1;
        int second = -1;
        for (int i = 0; i < derivatives.length; i++) {
            first = integrand.component(i) == component && derivatives[i][axis] == 1 ? i : first;
            second = integrand.component(i) == otherComponent && derivatives[i][otherAxis] == 1 ? i : second;
        }
        return first < 0 || second < 0 ? new double[points.size()] : integrand.entry(points, first, second);
    }

    /** The part that the coefficient of an integral over the cells plays. */
    public Role role() {
        return Role.of(matrix == Matrix.MASS, orderOnAxis());
    }

    /** Whether the coefficient is the constant 0. */
    public boolean isZeroIn(Problem problem) {
        return factor == 0 || (coefficient != null && CoefficientEntry.isZero(coefficient, problem));
    }

    public boolean isConstantIn(Problem problem) {
        return integrand.isConstantIn(problem)
                && (coefficient == null || CoefficientEntry.isConstant(coefficient, problem));
    }

    /** What multiplies derivative i of u and derivative j of v at some points, in a new array. */
    public double[] entry(Pullback points, int i, int j) {
        double[] entry = integrand.entry(points, i, j);
        if (factor != 1) {
            Tensors.scale(factor, entry);
        }
        return coefficient == null ? entry : points.times(coefficient, entry);
    }
}
