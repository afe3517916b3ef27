package iga.engine.discrete.penalty;

import iga.engine.form.Integrand;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;

/**
 * f(u) f(v) on lines across an axis, with f their first functional, times what the geometry gives an integral of some
 * derivative across them: |det DF| for the values, and G_nn for the slopes, each without the scalar coefficient of
 * that integral over the cells. With several components G_nn is a matrix, which for a solid is the acoustic tensor.
 */
record LineScale(int axis, Term cells, int components) implements Integrand {
    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return new int[components][dimension];
    }

    @Override
    public int component(int derivative) {
        return derivative;
    }

    @Override
    public boolean couples(int i, int j, boolean mapped) {
        return cells.orderOnAxis() == 1;
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        int order = cells.orderOnAxis();
        if (order == 1) {
            return cells.betweenSlopes(points, i, axis, j, axis);
        }
        double[] entry = i == j ? points.volume() : new double[points.size()];
        if (order > 0) {
            double[] metric = points.metric(axis, axis);
            for (int n = 0; n < entry.length; n++) {
                entry[n] *= Math.pow(metric[n] / entry[n], order);
            }
        }
        return entry;
    }
}
