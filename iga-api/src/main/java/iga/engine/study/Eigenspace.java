package iga.engine.study;

import iga.linalg.arithmetic.DoubleDouble;

/** The span of the first few of some functions, and the distances of the others from its normalised members. */
final class Eigenspace {
    private static final int SWEEPS = 50;

    /** A distance in the L2 norm and in the H1 seminorm. */
    record Distance(double l2, double h1) {}

    private final InnerProducts products;
    private final int dimension;

    Eigenspace(InnerProducts products, int dimension) {
        this.products = products;
        this.dimension = dimension;
    }

    /**
     * The distance from a function to its projection, stretched to the function's own norm. Taking that norm from the
     * same quadrature, in place of 1, keeps the quadrature's error out of the distance.
     */
    Distance distance(int function) {
        double[] shares = projection(function);
        double squaredNorm = form(products.weighted(), shares);
        if (squaredNorm < 1e-200) {
            // The function is orthogonal to the space, so every member is equally near.
            shares[0] = 1;
            squaredNorm = form(products.weighted(), shares);
        }
        double stretch = Math.sqrt(products.weighted()[function][function].high() / squaredNorm);
        for (int i = 0; i < dimension; i++) {
            shares[i] *= stretch;
        }
        shares[function] = -1;
        return new Distance(Math.sqrt(form(products.values(), shares)), Math.sqrt(form(products.slopes(), shares)));
    }

    /** The norms of a member. */
    Distance size() {
        return new Distance(
                Math.sqrt(products.values()[0][0].high()), Math.sqrt(Math.max(0, products.slopes()[0][0].high())));
    }

    /** The normal equations are nearly diagonal, as eigenfunctions are orthogonal, so Gauss-Seidel solves them. */
    private double[] projection(int function) {
        DoubleDouble[][] gram = products.weighted();
        double[] shares = new double[gram.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < dimension; i++) {
                double residual = gram[i][function].high();
                for (int j = 0; j < dimension; j++) {
                    residual -= gram[i][j].high() * shares[j];
                }
                shares[i] += residual / gram[i][i].high();
            }
        }
        return shares;
    }

    private static double form(DoubleDouble[][] gram, double[] shares) {
        DoubleDouble sum = DoubleDouble.of(0);
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < shares.length && shares[i] != 0; j++) {
                sum = sum.plus(gram[i][j].times(shares[i]).times(shares[j]));
            }
        }
        return Math.max(0, sum.high());
    }
}
