package iga.solvers.elimination;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * L D L' = a K + b M in double-double arithmetic, without pivoting. With 32 digits, a pivot as small as a double can
 * make it by chance still leaves 16. The storage is reused from one factorisation to the next.
 */
public final class PreciseFactor {
    /** Stands in for a pivot that is zero, relative to the entries that it came from. */
    static final double TINY_PIVOT = 1e-24;

    private final BandMatrix stiffness;
    private final BandMatrix mass;
    private final int size;
    private final int stride;

    /** Row i is kept at i &amp; mask. */
    private final int mask;

    /** A row holds its pivot and then the column of L below it. */
    private final double[] high;

    private final double[] low;

    private PreciseFactor(BandedPencil pencil, int rows, int mask) {
        stiffness = pencil.stiffness();
        mass = pencil.mass();
        size = pencil.size();
        stride = stiffness.bandwidth() + 1;
        this.mask = mask;
        high = new double[Math.multiplyExact(rows, stride)];
        low = new double[high.length];
    }

    /** A factor that is kept whole, to solve with. */
    public static PreciseFactor whole(BandedPencil pencil) {
        return new PreciseFactor(pencil, pencil.size() + pencil.stiffness().bandwidth(), -1);
    }

    /** A factor whose rows can be read only as they are finished. */
    public static PreciseFactor passing(BandedPencil pencil) {
        int rows = 2 * Integer.highestOneBit(pencil.stiffness().bandwidth() + 1);
        return new PreciseFactor(pencil, rows, rows - 1);
    }

    /** What rounding took from a + b when it gave sum. */
    public static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** Subtracts the product of two double-doubles from an entry. */
    private static void subtract(double[] high, double[] low, int at, double a, double aLow, double b, double bLow) {
        double product = a * b;
        double productLow = Math.fma(a, b, -product) + (a * bLow + aLow * b);
        double sum = high[at] - product;
        double rest = sumError(high[at], -product, sum) + (low[at] - productLow);
        high[at] = sum + rest;
        low[at] = rest - (high[at] - sum);
    }

    private static void divide(double[] high, double[] low, int at, double divisor, double divisorLow) {
        double quotient = high[at] / divisor;
        double rest = (Math.fma(-quotient, divisor, high[at]) + (low[at] - quotient * divisorLow)) / divisor;
        high[at] = quotient + rest;
        low[at] = rest - (high[at] - quotient);
    }

    /** The number of eigenvalues below a shift, by Sylvester's law of inertia. It leaves K - shift M factored. */
    public int countBelow(double shift) {
        return factor(1, -shift, row -> {});
    }

    /** Factors a K + b M, where a is 0 or 1, and counts the negative pivots. */
    int factor(double a, double b, IntConsumer finishedRow) {
        for (int row = 0; row < Math.min(size, stride); row++) {
            load(row, a, b);
        }
        int negative = 0;

        for (int row = 0; row < size; row++) {
            eliminate(row, a, b);
            negative += pivot(row) < 0 ? 1 : 0;
            finishedRow.accept(row);
            if (row + stride < size) {
                load(row + stride, a, b);
            }
        }
        return negative;
    }

    private void load(int row, double a, double b) {
        for (int offset = 0; offset < stride; offset++) {
            int at = start(row) + offset;
            high[at] = a * stiffness.entry(row, offset);
            low[at] = a * stiffness.remainder(row, offset);
            subtract(high, low, at, -b, 0, mass.entry(row, offset), mass.remainder(row, offset));
        }
    }

    private void eliminate(int row, double a, double b) {
        int start = start(row);
        double tiny = TINY_PIVOT * (Math.abs(a * stiffness.entry(row, 0)) + Math.abs(b * mass.entry(row, 0)));
        if (Math.abs(high[start]) <= tiny) {
            high[start] = tiny > 0 ? Math.copySign(tiny, high[start]) : TINY_PIVOT * mass.entry(row, 0);
            low[start] = 0;
        }
        for (int j = 1; j < stride; j++) {
            double entry = high[start + j];
            double entryLow = low[start + j];
            divide(high, low, start + j, high[start], low[start]);
            double l = high[start + j];
            double lLow = low[start + j];
            int target = start(row + j) - j;
            subtract(high, low, target + j, l, lLow, entry, entryLow);
            for (int k = j + 1; k < stride; k++) {
                subtract(high, low, target + k, l, lLow, high[start + k], low[start + k]);
            }
        }
    }

    private int start(int row) {
        return (row & mask) * stride;
    }

    double pivot(int row) {
        return high[start(row)];
    }

    /** L(row + j, row). */
    double multiplier(int row, int j) {
        return high[start(row) + j];
    }

    /** The solution of L D L' x = b, rounded. */
    public double[] solve(double[] b) {
        double[] x = new double[size + stride];
        double[] xLow = new double[size + stride];
        System.arraycopy(b, 0, x, 0, size);
        for (int row = 0; row < size; row++) {
            int start = start(row);
            for (int j = 1; j < stride; j++) {
                subtract(x, xLow, row + j, high[start + j], low[start + j], x[row], xLow[row]);
            }
            divide(x, xLow, row, high[start], low[start]);
        }
        for (int row = size - 1; row >= 0; row--) {
            int start = start(row);
            for (int j = 1; j < stride; j++) {
                subtract(x, xLow, row, high[start + j], low[start + j], x[row + j], xLow[row + j]);
            }
        }
        return Arrays.copyOf(x, size);
    }

    /** The sum of a column of L, which for a smooth problem is a small remainder. */
    double columnSum(int row) {
        double sum = 1;
        double rest = 0;
        for (int at = start(row) + 1; at < start(row) + stride; at++) {
            double next = sum + high[at];
            rest += sumError(sum, high[at], next) + low[at];
            sum = next;
        }
        return sum + rest;
    }
}
