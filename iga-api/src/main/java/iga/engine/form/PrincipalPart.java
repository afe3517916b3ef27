package iga.engine.form;

import iga.api.problem.Problem;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The scalar second-order problem that is nearest to one component of an equation: the diagonal entries of its terms over
 * the cells, pulled back to the parameters. Preconditioners and estimates of wavelengths work from these.
 */
public record PrincipalPart(List<Term> terms, int component) {
    /** What multiplies the square of a derivative along one axis in a matrix, at some points, in a new array. */
    public double[] diagonal(Matrix matrix, int axis, int order, Pullback points) {
        int[] wanted = new int[points.grid().length];
        wanted[axis] = order;
        double[] sum = Derivatives.ZERO;
        for (Term term : terms) {
            int[][] derivatives = term.integrand().derivatives(wanted.length, points.isMapped());
            for (int i = 0; i < derivatives.length && term.matrix() == matrix; i++) {
                if (term.integrand().component(i) == component && Arrays.equals(derivatives[i], wanted)) {
                    double[] entry = term.entry(points, i, i);
                    if (sum.length > 0) {
                        Tensors.addScaled(1, sum, entry);
                    }
                    sum = entry;
                }
            }
        }
        return sum.length == 0 ? new double[points.size()] : sum;
    }

    /** The factor of the squared slope along an axis in K. A plate counts as a membrane with the same coefficient. */
    public double[] slopes(int axis, Pullback points) {
        for (Term term : terms) {
            if (term.orderOnAxis() > 1) {
                return points.times(Objects.requireNonNull(term.coefficient()), points.metric(axis, axis));
            }
        }
        return diagonal(Matrix.STIFFNESS, axis, 1, points);
    }

    /** The factor of the squared value in K. */
    public double[] potential(Pullback points) {
        return diagonal(Matrix.STIFFNESS, 0, 0, points);
    }

    /** The factor of the squared value in M. A mass of slopes counts as one of values with the same coefficient. */
    public double[] mass(Pullback points) {
        for (Term term : terms) {
            if (term.matrix() == Matrix.MASS && term.orderOnAxis() > 0) {
                return points.times(Objects.requireNonNull(term.coefficient()), points.volume());
            }
        }
        return diagonal(Matrix.MASS, 0, 0, points);
    }

    /** Whether the terms of K with derivatives, or else those without, are the same at every point. */
    public boolean isConstantIn(Problem problem, boolean withDerivatives) {
        boolean constant = true;
        for (Term term : terms) {
            if (term.matrix() == Matrix.STIFFNESS && (term.orderOnAxis() > 0) == withDerivatives) {
                constant &= term.isConstantIn(problem);
            }
        }
        return constant;
    }
}
