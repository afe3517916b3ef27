package iga.method;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The outlier-free spectrum of the unit interval from the symbols of K and M, summed in 60 digits. With S the cardinal
 * B-spline of degree 2p + 1 and t = j pi / N, it is -N^2 sum S''(m) cos(m t) / (sum S(m) cos(m t) + c (2 sin(t/2))^2p).
 */
final class ClosedForm {
    private static final MathContext DIGITS = new MathContext(60);

    /** |B(2p)| as numerator and denominator, from Abramowitz and Stegun, table 23.2. */
    private static final long[][] BERNOULLI = {
        {1, 6}, {1, 30}, {1, 42}, {1, 30}, {5, 66}, {691, 2730}, {7, 6}, {3617, 510}, {43867, 798}, {174611, 330}
    };

    private final int degree;
    private final BigDecimal[] stiffness;
    private final BigDecimal[] mass;
    private final BigDecimal blend;

    ClosedForm(int degree, boolean optimal) {
        this.degree = degree;
        stiffness = new BigDecimal[degree + 1];
        mass = new BigDecimal[degree + 1];
        for (int m = 0; m <= degree; m++) {
            stiffness[m] = spline(m, 2).negate();
            mass[m] = spline(m, 0);
        }
        BigDecimal denominator = factorial(2 * degree).multiply(BigDecimal.valueOf(BERNOULLI[degree - 1][1]));
        blend = BigDecimal.valueOf(optimal ? BERNOULLI[degree - 1][0] : 0).divide(denominator, DIGITS);
    }

    /** A derivative of S at an integer, by truncated powers. */
    private BigDecimal spline(int m, int order) {
        int power = 2 * degree + 1 - order;
        BigInteger sum = BigInteger.ZERO;
        BigInteger binomial = BigInteger.ONE;
        for (int k = 0; k < m + degree + 1; k++) {
            sum = sum.add(
                    binomial.multiply(BigInteger.valueOf(m + degree + 1 - k).pow(power)));
            binomial =
                    binomial.multiply(BigInteger.valueOf(k - 2L * degree - 2)).divide(BigInteger.valueOf(k + 1));
        }
        return new BigDecimal(sum).divide(factorial(power), DIGITS);
    }

    private static BigDecimal factorial(int n) {
        return n < 2 ? BigDecimal.ONE : factorial(n - 1).multiply(BigDecimal.valueOf(n));
    }

    double[] eigenvalues(int elements, int first, int count) {
        double[] values = new double[count];
        for (int j = 0; j < count; j++) {
            double half = Math.PI * (first + j) / (2.0 * elements);
            // Near t = pi the cosine of the half angle carries the information, and near 0 its sine.
            BigDecimal sineSquared = half < Math.PI / 4
                    ? new BigDecimal(Math.sin(half)).pow(2, DIGITS)
                    : BigDecimal.ONE.subtract(new BigDecimal(Math.cos(half)).pow(2, DIGITS));
            BigDecimal cosine = BigDecimal.ONE.subtract(sineSquared.add(sineSquared));
            BigDecimal extra =
                    blend.multiply(sineSquared.multiply(BigDecimal.valueOf(4)).pow(degree, DIGITS));
            values[j] = symbol(stiffness, cosine)
                    .multiply(BigDecimal.valueOf((long) elements * elements))
                    .divide(symbol(mass, cosine).add(extra), DIGITS)
                    .doubleValue();
        }
        return values;
    }

    private static BigDecimal symbol(BigDecimal[] stencil, BigDecimal cosine) {
        BigDecimal sum = stencil[0];
        BigDecimal before = BigDecimal.ONE;
        BigDecimal current = cosine;
        for (int m = 1; m < stencil.length; m++) {
            sum = sum.add(stencil[m].multiply(current.add(current)), DIGITS);
            BigDecimal next = cosine.multiply(current.add(current)).subtract(before, DIGITS);
            before = current;
            current = next;
        }
        return sum;
    }
}
