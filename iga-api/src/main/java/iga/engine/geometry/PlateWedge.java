package iga.engine.geometry;

import iga.engine.axis.Support;
import java.util.EnumSet;
import java.util.Set;

/**
 * How singular a plate's modes are where two edges meet at an angle w (Williams, 1952). They go like r^(1 + s), so that
 * an eigenvalue's error falls like h^(2 s), as it does on a membrane whose modes go like r^s. The exponents s, which may
 * be complex, are the roots of
 *
 * <pre>
 * cosine cos(2 s w) + sine sin(2 s w) + constant + linear s + square s^2 = 0
 * </pre>
 */
record PlateWedge(double cosine, double sine, double constant, double linear, double square) {
    /** An exponent this near to a whole number belongs to a polynomial. A double root has half the angle's 7 digits. */
    private static final double WHOLE = 2e-3;

    /** Roots are sought up to 2 s w = 4 pi, which holds the first few, from starts that lie closer than roots do. */
    private static final int STARTS = 16;

    private static final double[] IMAGINARY_STARTS = {0.1, 2, 4};
    private static final int NEWTON_STEPS = 60;
    private static final double CONVERGED = 1e-7;

    /** The least real part of a positive exponent that is not whole; infinite if there is none. */
    static double exponent(Support first, Support second, double angle, double poisson) {
        PlateWedge equation = between(EnumSet.of(first, second), angle, poisson);
        double least = Double.POSITIVE_INFINITY;
        for (int start = 1; start <= STARTS; start++) {
            for (double imaginary : IMAGINARY_STARTS) {
                double s = equation.root(2 * Math.PI * start / STARTS / angle, imaginary / (2 * angle), 2 * angle);
                least = s > WHOLE ? Math.min(least, s) : least;
            }
        }
        return least;
    }

    private static PlateWedge between(Set<Support> supports, double angle, double poisson) {
        double free = (1 - poisson) / (3 + poisson);
        double sineSquared = Math.sin(angle) * Math.sin(angle);
        long mirrors = supports.stream().filter(Support::isMirror).count();
        if (mirrors == supports.size()) {
            return new PlateWedge(1, 0, (mirrors == 1 ? -1 : 1) * Math.cos(2 * angle), 0, 0);
        }
        double factor = supports.contains(Support.CLAMPED) ? 1 : -free;
        if (mirrors == 1) {
            double parity = supports.contains(Support.SLIDING) ? 1 : -1;
            return new PlateWedge(0, 1, 0, parity * factor * Math.sin(2 * angle), 0);
        }
        // These two equations are for sin(s w)^2, which is (1 - cos(2 s w)) / 2.
        return supports.size() == 1
                ? new PlateWedge(-0.5, 0, 0.5, 0, -factor * factor * sineSquared)
                : new PlateWedge(-0.5, 0, 0.5 - 4 / ((1 - poisson) * (3 + poisson)), 0, free * sineSquared);
    }

    /** The real part of the root that Newton's method finds from a complex start; NaN if none, or if it is whole. */
    private double root(double real, double imaginary, double w2) {
        double x = real;
        double y = imaginary;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double cos = Math.cos(w2 * x);
            double sin = Math.sin(w2 * x);
            double wave = cosine * cos + sine * sin;
            double turn = sine * cos - cosine * sin;
            double valueX = wave * Math.cosh(w2 * y) + constant + linear * x + square * (x * x - y * y);
            double valueY = turn * Math.sinh(w2 * y) + linear * y + 2 * square * x * y;
            double slopeX = w2 * turn * Math.cosh(w2 * y) + linear + 2 * square * x;
            double slopeY = -w2 * wave * Math.sinh(w2 * y) + 2 * square * y;
            double norm = slopeX * slopeX + slopeY * slopeY;
            x -= (valueX * slopeX + valueY * slopeY) / norm;
            y -= (valueY * slopeX - valueX * slopeY) / norm;
            if (Math.hypot(valueX, valueY) <= CONVERGED * Math.sqrt(norm) * (1 + Math.abs(x))) {
                return Math.hypot(x - Math.rint(x), y) < WHOLE ? Double.NaN : x;
            }
        }
        return Double.NaN;
    }
}
