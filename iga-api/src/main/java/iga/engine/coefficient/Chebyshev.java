package iga.engine.coefficient;

import iga.linalg.arithmetic.DoubleDouble;

/** The polynomial that matches a profile at the Chebyshev points of an interval, the ends included. */
final class Chebyshev {
    private final double start;
    private final double end;
    private final double[] coefficients;
    private final double least;
    private final double greatest;

    /** With fewer terms than degree + 1 it is the least-squares fit, in which the samples' rounding averages out. */
    Chebyshev(AxisCoefficient profile, double start, double end, int degree, int terms) {
        this.start = start;
        this.end = end;
        double[] cosines = new double[2 * degree];
        for (int j = 0; j <= degree; j++) {
            // As a sine of a small angle, a cosine has no rounding of pi in it and is exactly symmetric.
            cosines[j] = Math.sin(Math.PI * (degree - 2 * j) / (2 * degree));
            cosines[(2 * degree - j) % cosines.length] = cosines[j];
        }
        coefficients = new double[terms];
        double[] remainders = new double[terms];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double atEnd = profile.unchecked(end);
        for (int j = 0; j <= degree; j++) {
            double value = profile.unchecked(j == 0 ? end : start + (end - start) * (1 + cosines[j]) / 2);
            low = Math.min(low, value);
            high = Math.max(high, value);
            // Taking one value out first keeps the rounding of a large constant out of the higher coefficients.
            double weighted = (value - atEnd) * (j == 0 || j == degree ? 1 : 2) / degree;
            for (int k = 0; k < terms; k++) {
                double term = weighted * cosines[j * k % cosines.length];
                remainders[k] += DoubleDouble.sumError(coefficients[k], term, coefficients[k] + term);
                coefficients[k] += term;
            }
        }
        for (int k = 0; k < terms; k++) {
            coefficients[k] += remainders[k];
        }
        coefficients[0] = coefficients[0] / 2 + atEnd;
        coefficients[terms - 1] /= terms > degree ? 2 : 1;
        least = low;
        greatest = high;
    }

    /** The largest absolute value sampled; not finite if a sample was not. */
    double magnitude() {
        return Math.max(Math.abs(least), Math.abs(greatest));
    }

    /** How much the values move when their positions are rounded. */
    double positionNoise() {
        return (greatest - least) * Math.ulp(Math.max(Math.abs(start), Math.abs(end))) / (end - start);
    }

    /** The size of the last coefficients, which measures what the polynomial misses. */
    double tail() {
        int last = coefficients.length - 1;
        return Math.max(
                Math.abs(coefficients[last]),
                Math.max(Math.abs(coefficients[last - 1]), Math.abs(coefficients[last - 2])));
    }

    /** Whether the upper half of the coefficients is rounding alone. */
    boolean isResolvedByHalf() {
        return upperHalf() <= Math.ulp(magnitude()) + positionNoise();
    }

    private double upperHalf() {
        double largest = 0;
        for (int k = coefficients.length / 2 + 1; k < coefficients.length; k++) {
            largest = Math.max(largest, Math.abs(coefficients[k]));
        }
        return largest;
    }

    /** Clenshaw's recurrence, for many points at once so that the inner loop runs in SIMD lanes. */
    double[] at(double[] points) {
        double[] t = new double[points.length];
        for (int i = 0; i < t.length; i++) {
            t[i] = 2 * (points[i] - start) / (end - start) - 1;
        }
        double[] next = new double[t.length];
        double[] afterNext = new double[t.length];
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double[] current = afterNext;
            step(coefficients[k], k > 0 ? 2 : 1, t, next, current);
            afterNext = next;
            next = current;
        }
        return next;
    }

    private static void step(double coefficient, double factor, double[] t, double[] next, double[] current) {
        for (int i = 0; i < t.length; i++) {
            current[i] = coefficient + factor * t[i] * next[i] - current[i];
        }
    }

    /**
     * The terms h^m f^(m) / m! at one end, from T(k)^(m)(1) = product over j below m of (k^2 - j^2) / (2j + 1).
     * The upper half of the coefficients shows the level of rounding, and all at that level are left out, since
     * differentiation would magnify them.
     */
    double[] taylor(boolean upper, double h, int order) {
        int last = coefficients.length / 2;
        double noise = 1.5 * upperHalf();
        while (last > 0 && Math.abs(coefficients[last]) <= noise) {
            last--;
        }
        double side = upper ? 1 : -1;
        double[] series = new double[order + 1];
        for (int k = last; k >= 0; k--) {
            double term = k % 2 == 0 ? coefficients[k] : side * coefficients[k];
            for (int m = 0; m <= order; m++) {
                series[m] += term;
                term *= side * 2 * h / (end - start) * (k * k - m * m) / ((2 * m + 1) * (m + 1));
            }
        }
        return series;
    }
}
