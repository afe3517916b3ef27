package iga.quadrature;

import org.apache.commons.math3.fraction.BigFraction;

/**
 * The optimal blend's constants, as exact fractions. With B the Bernoulli numbers and C = (2p)! / (p!)^2, its defect on
 * t^(2p) must be |B(2p)| / C. Lobatto's own is (p + 1) / (p (2p + 1) C^2), and 1 - eta is the ratio of the two.
 * This gives Deng and Calo's Table 1, and continues it to any degree.
 */
final class OptimalBlend {
    static final int MAX_DEGREE = 10;

    private final BigFraction defect;
    private final BigFraction eta;

    OptimalBlend(int p) {
        long central = binomial(2 * p, p);
        defect = evenBernoulli(p).abs().divide(central);
        eta = BigFraction.ONE.subtract(
                defect.multiply(p * (2L * p + 1) * central * central).divide(p + 1));
    }

    BigFraction eta() {
        return eta;
    }

    BigFraction defect() {
        return defect;
    }

    /** B(2p), from: the sum over k from 0 to m of C(2m + 1, 2k) B(2k) is (2m + 1) / 2. */
    private static BigFraction evenBernoulli(int p) {
        BigFraction[] numbers = new BigFraction[p + 1];
        numbers[0] = BigFraction.ONE;
        for (int m = 1; m <= p; m++) {
            BigFraction rest = new BigFraction(2 * m + 1, 2);
            for (int k = 0; k < m; k++) {
                rest = rest.subtract(numbers[k].multiply(binomial(2 * m + 1, 2 * k)));
            }
            numbers[m] = rest.divide(2 * m + 1);
        }
        return numbers[p];
    }

    /** The library's own binomial would load its tables of elementary functions, which slows every start. */
    private static long binomial(int n, int k) {
        long value = 1;
        for (int i = 1; i <= k; i++) {
            value = value * (n - k + i) / i;
        }
        return value;
    }
}
