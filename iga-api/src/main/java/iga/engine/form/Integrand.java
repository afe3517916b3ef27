package iga.engine.form;

import iga.api.problem.Problem;
import iga.engine.geometry.Pullback;

/**
 * A symmetric product of derivatives of u and v, pulled back to the parametric box: the sum over i and j of
 * C(i, j) D(i)u D(j)v. Each D is a derivative by the parameters, and C holds the geometry, the measure included.
 *
 * <p>On the cells of a single axis an integrand must have one derivative, with C = 1.
 */
public interface Integrand {
    /**
     * Entry [i][axis] is the order of D(i) along an axis. Across the lines of a {@link Region}, it is the number of one
     * of their functionals instead.
     */
    int[][] derivatives(int dimension, boolean mapped);

    /** The component of u of which D(i) is a derivative. */
    default int component(int derivative) {
        return 0;
    }

    /** Whether C depends on the point through the geometry alone. */
    default boolean isConstantIn(Problem problem) {
        return true;
    }

    /** Whether C(i, j) can be other than zero, for j below i. */
    default boolean couples(int i, int j, boolean mapped) {
        return true;
    }

    /** Whether C depends on the patch at the points alone. On an interface it also depends on the neighbour. */
    default boolean isPointwise() {
        return true;
    }

    /** C(i, j) at some points, in a new array. */
    double[] entry(Pullback points, int i, int j);

    /** u v. */
    record Values() implements Integrand {
        @Override
        public int[][] derivatives(int dimension, boolean mapped) {
            return new int[1][dimension];
        }

        @Override
        public double[] entry(Pullback points, int i, int j) {
            return points.volume();
        }
    }

    /** grad u . grad v. */
    record Gradients() implements Integrand {
        @Override
        public int[][] derivatives(int dimension, boolean mapped) {
            int[][] orders = new int[dimension][dimension];
            for (int axis = 0; axis < dimension; axis++) {
                orders[axis][axis] = 1;
            }
            return orders;
        }

        @Override
        public boolean couples(int i, int j, boolean mapped) {
            return mapped;
        }

        @Override
        public double[] entry(Pullback points, int i, int j) {
            return points.metric(i, j);
        }
    }

    /** g(u) g(v) on the lines across an axis, with g their first functional. */
    record Traces(int axis) implements Integrand {
        @Override
        public int[][] derivatives(int dimension, boolean mapped) {
            return new int[1][dimension];
        }

        @Override
        public double[] entry(Pullback points, int i, int j) {
            return points.surface(axis);
        }
    }
}
