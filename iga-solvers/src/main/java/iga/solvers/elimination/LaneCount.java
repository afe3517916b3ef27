package iga.solvers.elimination;

import iga.api.spi.BandMatrix;
import iga.api.spi.Workers;
import java.util.Arrays;

/**
 * The inertia and determinant of K - shift M for many shifts at once, one in each SIMD lane, at any bandwidth w. It is
 * the elimination of {@link RowKernel}: a row carries its sum and its w entries right of the diagonal.
 *
 * <p>K and M are multiplied by a factor before they are rounded to doubles. That changes no eigenvalue, but it changes
 * every rounding error, so two runs with different factors are independent witnesses.
 */
final class LaneCount {
    /** Few enough that a product of so many pivots, each divided by the size of its row, stays in range. */
    private static final int ROWS_PER_RESCALING = 8;

    /** A few milliseconds of work. */
    private static final int ROWS_PER_INTERRUPT_CHECK = 4096;

    private final PreparedPencil pencil;
    private final int width;
    private final double factor;
    private final int used;
    private final double[] shifts;
    private final double[] zeros;
    private final double[] pivots;

    /** Negative pivots less positive ones so far, to rounding. */
    private final double[] signs;

    /** The product of the pivots so far is mantissa times 2 to the power of exponent + sharedExponent. */
    private final double[] mantissas;

    private final long[] exponents;
    private long sharedExponent;

    /** The row sums (0) and the entries at each distance from the diagonal (1 to w), for as long as they are needed. */
    private final RecentRows[] entries;

    /** Those entries over minus their row's pivot; the first is for distance 1. */
    private final RecentRows[] multipliers;

    /** The geometric middle of the sizes of the shifts, from which the size of a pivot is foreseen. */
    private final double typicalShift;

    LaneCount(PreparedPencil pencil, double[] wantedShifts, double factor) {
        this.pencil = pencil;
        this.factor = factor;
        width = pencil.width;
        used = wantedShifts.length;
        int lanes = Lanes.padded(used);
        exponents = new long[lanes];
        entries = new RecentRows[width + 1];
        multipliers = new RecentRows[width];
        double[][] arrays = new double[(width + 1) * (width + 1) + 5][lanes];
        shifts = arrays[0];
        zeros = arrays[1];
        pivots = arrays[2];
        signs = arrays[3];
        mantissas = arrays[4];
        int taken = 5 + width + 1;
        entries[0] = new RecentRows(Arrays.copyOfRange(arrays, 5, taken));
        for (int k = 1; k <= width; taken += 2 * k, k++) {
            entries[k] = new RecentRows(Arrays.copyOfRange(arrays, taken, taken + k));
            multipliers[k - 1] = new RecentRows(Arrays.copyOfRange(arrays, taken + k, taken + 2 * k));
        }
        Arrays.fill(mantissas, 1);
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int q = 0; q < lanes; q++) {
            shifts[q] = wantedShifts[Math.min(q, used - 1)];
            least = Math.min(least, Math.abs(shifts[q]) + pencil.leastRatio);
            greatest = Math.max(greatest, Math.abs(shifts[q]) + pencil.leastRatio);
        }
        typicalShift = Math.sqrt(least) * Math.sqrt(greatest);
    }

    /** The result for each shift. */
    Inertia[] run(Workers workers) {
        for (int row = 0; row < pencil.size; row++) {
            eliminate(row);
            if (row % ROWS_PER_RESCALING == 0) {
                rescale();
            }
            if (row % ROWS_PER_INTERRUPT_CHECK == 0) {
                workers.checkInterrupted();
            }
        }
        Inertia[] results = new Inertia[used];
        double logFactors = pencil.size * StrictMath.log(factor);
        for (int q = 0; q < used; q++) {
            int count = Double.isFinite(signs[q]) ? (int) Math.round((pencil.size + signs[q]) / 2) : -1;
            results[q] = new Inertia(
                    shifts[q], count, Inertia.log(mantissas[q], exponents[q] + sharedExponent) - logFactors);
        }
        return results;
    }

    private void eliminate(int row) {
        BandMatrix stiffness = pencil.pencil.stiffness();
        BandMatrix mass = pencil.pencil.mass();
        for (RecentRows recent : entries) {
            recent.advance();
        }
        form(0, factor * pencil.rows[row * pencil.stride], factor * pencil.rows[row * pencil.stride + 1]);
        for (int k = 1; k <= width; k++) {
            form(k, scaled(stiffness, row, k), scaled(mass, row, k));
        }
        for (int k = 1; k == 1 || k <= width; k += 5) {
            Lanes.subtract(
                    pivots,
                    k == 1 ? entry(0) : pivots,
                    entry(k),
                    entry(k + 1),
                    entry(k + 2),
                    entry(k + 3),
                    entry(k + 4));
        }
        int exponent = Math.getExponent(Math.abs(stiffness.entry(row, 0)) + typicalShift * mass.entry(row, 0));
        sharedExponent += exponent;
        Lanes.invert(pivots, signs, mantissas, twoTo(-exponent));
        for (int k = 1; k <= width; k++) {
            multipliers[k - 1].advance();
            Lanes.multiply(multipliers[k - 1].back(0), entry(k), pivots);
        }
    }

    private double scaled(BandMatrix matrix, int row, int offset) {
        return Math.fma(factor, matrix.entry(row, offset), factor * matrix.remainder(row, offset));
    }

    /** Forms the current row's sum (k = 0) or an entry, from K - shift M and the w - k rows above that reach it. */
    private void form(int k, double stiffness, double mass) {
        double[] out = entry(k);
        int terms = width - k;
        switch (terms % 3) {
            case 0 -> Lanes.line(out, stiffness, -mass, shifts);
            case 1 -> Lanes.line(out, stiffness, -mass, shifts, multiplier(1), above(1, k));
            default ->
                Lanes.line(out, stiffness, -mass, shifts, multiplier(1), above(1, k), multiplier(2), above(2, k));
        }
        for (int j = terms % 3 + 1; j <= terms; j += 3) {
            Lanes.add(
                    out,
                    multiplier(j),
                    above(j, k),
                    multiplier(j + 1),
                    above(j + 1, k),
                    multiplier(j + 2),
                    above(j + 2, k));
        }
    }

    private double[] entry(int k) {
        return k <= width ? entries[k].back(0) : zeros;
    }

    /** What the row j above holds over the current row's sum or entry k. */
    private double[] above(int j, int k) {
        return entries[k == 0 ? 0 : k + j].back(j);
    }

    /** The multiple of the row j above that is added to the current row, which has no multipliers of its own yet. */
    private double[] multiplier(int j) {
        return multipliers[j - 1].back(j - 1);
    }

    private void rescale() {
        for (int q = 0; q < mantissas.length; q++) {
            int exponent = Math.getExponent(mantissas[q]);
            exponents[q] += exponent;
            mantissas[q] *= twoTo(-exponent);
        }
    }

    private static double twoTo(int exponent) {
        return Double.longBitsToDouble((long) (Double.MAX_EXPONENT + exponent) << 52);
    }

    /** One quantity of the last few rows, in a ring. */
    private static final class RecentRows {
        private final double[][] ring;
        private int newest;

        RecentRows(double[][] ring) {
            this.ring = ring;
        }

        /** Gives the storage of the oldest row to a new one. */
        void advance() {
            newest = (newest == 0 ? ring.length : newest) - 1;
        }

        double[] back(int rows) {
            int place = newest + rows;
            return ring[place < ring.length ? place : place - ring.length];
        }
    }
}
