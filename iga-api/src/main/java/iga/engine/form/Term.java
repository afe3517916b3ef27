package iga.engine.form;

import iga.api.problem.Problem;
import iga.engine.coefficient.Role;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import org.jspecify.annotations.Nullable;

/**
 * One integral of a weak form: factor times the integral, over a region, of a coefficient times an integrand.
 *
 * @param coefficient which of the problem's coefficients multiplies the integrand, if any
 */
public record Term(
        Matrix matrix,
        Region region,
        Integrand integrand,
        @Nullable Role coefficient,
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
    public static Term overCells(Matrix matrix, Role coefficient, Integrand integrand) {
        return new Term(matrix, Region.CELLS, integrand, coefficient, 1);
    }

    /** The integral of factor g(u) g(v) over a face, with g the face's functional. In 1D a face is a point. */
    public static Term overFace(Matrix matrix, double factor, Region face) {
        return new Term(matrix, face, new Integrand.Traces(face.axis()), null, factor);
    }

    /** The order of the derivative of u, and of v, in an integral over the cells of a single axis. */
    public int orderOnAxis() {
        return integrand.derivatives(1, false)[0][0];
    }

    /** Whether the coefficient is the constant 0. */
    public boolean isZeroIn(Problem problem) {
        return isConstantIn(problem) && constantIn(problem) == 0;
    }

    public boolean isConstantIn(Problem problem) {
        return coefficient == null || coefficient.in(problem).isConstant();
    }

    /** The factor times the coefficient, if that is constant. */
    public double constantIn(Problem problem) {
        return coefficient == null ? factor : factor * coefficient.in(problem).constantPart();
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
