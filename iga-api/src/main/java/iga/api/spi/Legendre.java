package iga.api.spi;

import iga.linalg.arithmetic.DoubleDouble;

/** The two classical rules, by Newton's method on the Legendre polynomials P(n) in double-double arithmetic. */
final class Legendre {
    private static final DoubleDouble ONE = DoubleDouble.of(1);
    private static final int MAX_NEWTON_STEPS = 20;

    private Legendre() {}

    /** Nodes are the roots of P(n); on [0, 1] the weights are (1 - x^2) / (n P(n-1))^2. */
    static Quadrature gauss(int n) {
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int q = 0; 2 * q < n; q++) {
            DoubleDouble x = root(n, -Math.cos(Math.PI * (q + 0.75) / (n + 0.5)), false);
            DoubleDouble scaled = polynomials(n, x)[1].times(n);
            place(nodes, weights, q, x, ONE.minus(x.times(x)).over(scaled.times(scaled)));
        }
        return Quadrature.of(nodes, weights, 2 * n - 1).withDefect(-monicNorm(n));
    }

    /** With m = n - 1, nodes are the roots of (1 - x^2) P'(m); on [0, 1] the weights are 1 / (n m P(m)^2). */
    static Quadrature lobatto(int n) {
        int m = n - 1;
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int q = 0; 2 * q < n; q++) {
            DoubleDouble x = q == 0 ? DoubleDouble.of(-1) : root(m, -Math.cos(Math.PI * q / m), true);
            DoubleDouble value = polynomials(m, x)[0];
            place(nodes, weights, q, x, ONE.over(value.times(value).times(n * m)));
        }
        return Quadrature.of(nodes, weights, 2 * m - 1).withDefect(monicNorm(m) * n / m);
    }

    private static void place(double[] nodes, double[] weights, int q, DoubleDouble x, DoubleDouble weight) {
        int mirror = nodes.length - 1 - q;
        nodes[q] = ONE.plus(x).high() / 2;
        nodes[mirror] = ONE.minus(x).high() / 2;
        weights[q] = weight.high();
        weights[mirror] = weight.high();
    }

    /** A root of P(n), or of its slope, from (1 - x^2) P'(n) = n (P(n-1) - x P(n)). */
    private static DoubleDouble root(int n, double guess, boolean ofSlope) {
        DoubleDouble x = DoubleDouble.of(guess);
        double step = 1;
        for (int i = 0; i < MAX_NEWTON_STEPS && Math.abs(step) > 1e-20; i++) {
            DoubleDouble[] p = polynomials(n, x);
            double flux = p[1].minus(x.times(p[0])).high();
            step = ofSlope ? -flux / ((n + 1) * p[0].high()) : p[0].high() * (1 - x.high() * x.high()) / (n * flux);
            x = x.minus(DoubleDouble.of(step));
        }
        return x;
    }

    /** P(n) and P(n-1). */
    private static DoubleDouble[] polynomials(int n, DoubleDouble x) {
        DoubleDouble before = ONE;
        DoubleDouble value = x;
        for (int k = 1; k < n; k++) {
            DoubleDouble next = x.times(value).times(2 * k + 1).minus(before.times(k));
            before = value;
            value = next.over(DoubleDouble.of(k + 1));
        }
        return new DoubleDouble[] {value, before};
    }

    /** The integral over [0, 1] of the squared monic Legendre polynomial: 1 / ((2n + 1) C(2n, n)^2). */
    private static double monicNorm(int n) {
        DoubleDouble binomial = ONE;
        for (int k = 1; k <= n; k++) {
            binomial = binomial.times(n + k).over(DoubleDouble.of(k));
        }
        return ONE.over(binomial.times(binomial).times(2 * n + 1)).high();
    }
}
