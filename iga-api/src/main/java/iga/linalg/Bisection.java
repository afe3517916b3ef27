package iga.linalg;

import java.util.function.DoublePredicate;

/** Bisection over all doubles, for a quantity of which not even the order of magnitude is known. */
public final class Bisection {
    private Bisection() {}

    /** The least double that passes a test which all greater ones pass too; the greatest double if none does. */
    public static double least(DoublePredicate test) {
        long high = Double.doubleToLongBits(Double.MAX_VALUE);
        long low = -high;
        while (low < high) {
            long middle = (low & high) + ((low ^ high) >> 1);
            if (test.test(ranked(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return ranked(high);
    }

    /** Positive doubles are ordered as their bits are. */
    private static double ranked(long rank) {
        return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
    }
}
