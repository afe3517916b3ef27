package iga.engine.discrete.penalty;

import iga.engine.form.Integrand;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;

/**
 * f(u) f(v) on lines across an axis, with f their first functional, times what the geometry gives an integral of some
 * derivative across them: |det DF| for the values, and G_nn for the slopes, each without the scalar coefficient of
 * that integral over the cells.
 */
record LineScale(int axis, Term cells) implements Integrand {
    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return new int[1][dimension];
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        int order = cells.orderOnAxis();
        if (order == 1) {
            return cells.integrand().entry(points, axis, axis);
        }
        double[] entry = points.volume();
        if (order > 0) {
            double[] metric = points.metric(axis, axis);
            for (int n = 0; n < entry.length; n++) {
                entry[n] *= Math.pow(metric[n] / entry[n], order);
            }
        }
        return entry;
    }
}
