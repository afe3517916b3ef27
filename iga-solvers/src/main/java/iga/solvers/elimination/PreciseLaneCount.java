package iga.solvers.elimination;

import static java.lang.Math.fma;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.Workers;
import java.util.Arrays;

/**
 * The inertia count of {@link PreciseFactor}, in 32 digits, for many shifts at once, one in each SIMD lane. Its loops
 * are kept as small as those of {@link Lanes}, for the same reason.
 */
final class PreciseLaneCount {
    /** So many shifts take a third of the time that they would one by one, which repays compiling these loops. */
    static final int LEAST_LANES = 14;

    /** About half of {@link Inertia#LANES}, since each number takes two doubles. */
    static final int LANES = 126;

    /** A few milliseconds of work. */
    private static final int ROWS_PER_INTERRUPT_CHECK = 512;

    private final BandMatrix stiffness;
    private final BandMatrix mass;
    private final int width;
    private final int used;
    private final Numbers negatedShifts;
    private final Numbers massEntry;
    private final Numbers inverse;
    private final Numbers multiplier;

    /** The rows that the elimination has reached, in a ring: each its diagonal entry and the w to the right. */
    private final Numbers[][] window;

    private final double[] products;

    /** Negative pivots less positive ones so far, to rounding. */
    private final double[] signs;

    /** The sum over the rows so far of their size over their pivot. */
    private final double[] growth;

    private double largestShift;

    PreciseLaneCount(BandedPencil pencil, double[] shifts) {
        stiffness = pencil.stiffness();
        mass = pencil.mass();
        width = mass.bandwidth();
        used = shifts.length;
        int lanes = Lanes.padded(used);
        negatedShifts = new Numbers(lanes);
        massEntry = new Numbers(lanes);
        inverse = new Numbers(lanes);
        multiplier = new Numbers(lanes);
        products = new double[lanes];
        signs = new double[lanes];
        growth = new double[lanes];
        window = new Numbers[width + 1][width + 1];
        for (Numbers[] row : window) {
            for (int k = 0; k <= width; k++) {
                row[k] = new Numbers(lanes);
            }
        }
        for (int q = 0; q < lanes; q++) {
            negatedShifts.high[q] = -shifts[Math.min(q, used - 1)];
            largestShift = Math.max(largestShift, Math.abs(negatedShifts.high[q]));
        }
    }

    /** The number of eigenvalues below each shift; -1 where a pivot was zero to 32 digits. */
    int[] run(Workers workers) {
        int size = mass.size();
        for (int row = 0; row < Math.min(size, width); row++) {
            load(row);
        }
        for (int row = 0; row < size; row++) {
            if (row + width < size) {
                load(row + width);
            }
            eliminate(row);
            if (row % ROWS_PER_INTERRUPT_CHECK == 0) {
                workers.checkInterrupted();
            }
        }
        int[] counts = new int[used];
        for (int q = 0; q < used; q++) {
            counts[q] = growth[q] * PreciseFactor.TINY_PIVOT < 1 ? (int) Math.round((size + signs[q]) / 2) : -1;
        }
        return counts;
    }

    private void load(int row) {
        Numbers[] entries = window[row % window.length];
        for (int k = 0; k <= width; k++) {
            entries[k].fill(stiffness.entry(row, k), stiffness.remainder(row, k));
            massEntry.fill(mass.entry(row, k), mass.remainder(row, k));
            addProduct(entries[k], negatedShifts, massEntry);
        }
    }

    private void eliminate(int row) {
        Numbers[] entries = window[row % window.length];
        for (Numbers entry : entries) {
            normalise(entry.high, entry.low);
        }
        invert(inverse.high, inverse.low, entries[0].high, entries[0].low);
        double rowSize = Math.abs(stiffness.entry(row, 0)) + largestShift * mass.entry(row, 0);
        tally(signs, growth, entries[0].high, inverse.high, rowSize);
        for (int j = 1; j <= width; j++) {
            Arrays.fill(multiplier.low, 0);
            multiply(multiplier.high, multiplier.low, entries[j].high, entries[j].low, inverse.high, inverse.low);
            Numbers[] below = window[(row + j) % window.length];
            for (int k = j; k <= width; k++) {
                addProduct(below[k - j], multiplier, entries[k]);
            }
        }
    }

    private void addProduct(Numbers sum, Numbers a, Numbers b) {
        multiply(products, sum.low, a.high, a.low, b.high, b.low);
        add(sum.high, sum.low, products);
    }

    /** Sets high to a b, rounded, and adds the rest of that product to low. */
    private static void multiply(double[] high, double[] low, double[] a, double[] aLow, double[] b, double[] bLow) {
        for (int q = 0; q < high.length; q++) {
            double x = a[q];
            double y = b[q];
            double product = x * y;
            double rest = fma(x, bLow[q], fma(aLow[q], y, low[q])) + fma(x, y, -product);
            high[q] = product;
            low[q] = rest;
        }
    }

    /** Adds a term to high, and what rounding took from that sum to low. */
    private static void add(double[] high, double[] low, double[] terms) {
        for (int q = 0; q < high.length; q++) {
            double sum = high[q] + terms[q];
            double rest = low[q] + PreciseFactor.sumError(high[q], terms[q], sum);
            high[q] = sum;
            low[q] = rest;
        }
    }

    /** Makes high the rounded number again, after sums in which it may have cancelled. */
    private static void normalise(double[] high, double[] low) {
        for (int q = 0; q < high.length; q++) {
            double sum = high[q] + low[q];
            double rest = PreciseFactor.sumError(high[q], low[q], sum);
            high[q] = sum;
            low[q] = rest;
        }
    }

    /** Sets a number to -1 / pivot, by a step of Newton's method. */
    private static void invert(double[] high, double[] low, double[] pivots, double[] pivotsLow) {
        for (int q = 0; q < high.length; q++) {
            double inverse = -1 / pivots[q];
            double rest = inverse * fma(pivotsLow[q], inverse, fma(pivots[q], inverse, 1));
            high[q] = inverse;
            low[q] = rest;
        }
    }

    private static void tally(double[] signs, double[] growth, double[] pivots, double[] inverses, double rowSize) {
        for (int q = 0; q < signs.length; q++) {
            double sign = fma(inverses[q], Math.abs(pivots[q]), signs[q]);
            double grown = fma(Math.abs(inverses[q]), rowSize, growth[q]);
            signs[q] = sign;
            growth[q] = grown;
        }
    }

    /** One number in each lane, as the sum of two doubles. */
    private static final class Numbers {
        final double[] high;
        final double[] low;

        Numbers(int lanes) {
            high = new double[lanes];
            low = new double[lanes];
        }

        void fill(double rounded, double remainder) {
            Arrays.fill(high, rounded);
            Arrays.fill(low, remainder);
        }
    }
}
