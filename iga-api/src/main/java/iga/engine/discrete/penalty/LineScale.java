package iga.engine.discrete.penalty;

import iga.engine.form.Integrand;
import iga.engine.geometry.Pullback;

/**
 * f(u) f(v) on lines across an axis, with f their first functional, times what the geometry gives an integral of some
 * derivative across them: |det DF| for the values, and G_nn / diffusion for the slopes.
 */
record LineScale(int axis, int order) implements Integrand {
    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return new int[1][dimension];
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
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
