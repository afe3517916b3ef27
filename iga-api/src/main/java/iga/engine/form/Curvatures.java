package iga.engine.form;

import iga.engine.geometry.Pullback;
import java.util.Arrays;

/**
 * The bending energy (1 - poisson) Hu : Hv + poisson (tr Hu) (tr Hv), with H the matrix of physical second derivatives.
 * On a mapped patch H takes first derivatives by the parameters as well as second ones.
 */
record Curvatures(double poisson) implements Integrand {
    /** The orders of the derivatives along the two axes; a box needs the first three. Do not change the arrays. */
    static final int[][] ON_MAP = {{2, 0}, {0, 2}, {1, 1}, {1, 0}, {0, 1}};

    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return dimension == 1 ? new int[][] {{2}} : Arrays.copyOf(ON_MAP, mapped ? 5 : 3);
    }

    @Override
    public boolean couples(int i, int j, boolean mapped) {
        return mapped || i == 1;
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        double[][] u = points.hessian(ON_MAP[i]);
        double[][] v = points.hessian(ON_MAP[j]);
        double[] entry = points.volume();
        for (int n = 0; n < entry.length; n++) {
            entry[n] *= u[0][n] * (v[0][n] + poisson * v[1][n])
                    + u[1][n] * (v[1][n] + poisson * v[0][n])
                    + 2 * (1 - poisson) * u[2][n] * v[2][n];
        }
        return entry;
    }
}
