package iga.solvers.elimination;

import iga.api.spi.Workers;
import java.util.Arrays;

/**
 * What the pivots of K - shift M tell.
 *
 * @param count the number of eigenvalues below the shift, by Sylvester's law of inertia; -1 if a pivot was zero
 * @param logDeterminant the logarithm of |det(K - shift M)|
 */
public record Inertia(double shift, int count, double logDeterminant) {
    /** Enough that starting a loop costs little beside its work, and few enough that the rows in use stay in cache. */
    static final int LANES = 262;

    /** The multiples of this number, modulo 1, never repeat and never crowd. */
    public static final double GOLDEN = 0.6180339887498949;

    private static final double LOG_2 = StrictMath.log(2);

    /** The logarithm of |mantissa| times 2 to the exponent. */
    static double log(double mantissa, long exponent) {
        return StrictMath.log(Math.abs(mantissa)) + exponent * LOG_2;
    }

    /** The results at some shifts, by the faster kernel for so many. */
    public static Inertia[] at(PreparedPencil pencil, double[] shifts, Workers workers) {
        RowKernel kernel = pencil.kernel;
        if (kernel == null || shifts.length >= Lanes.OVERHEAD) {
            return inLanes(pencil, shifts, 0, workers);
        }
        Inertia[] results = new Inertia[shifts.length];
        workers.forEach(shifts.length, i -> results[i] = at(pencil, kernel, shifts[i]));
        return results;
    }

    /** The results at some shifts, with rounding errors that are independent from one round or batch to another. */
    public static Inertia[] inLanes(PreparedPencil pencil, double[] shifts, int round, Workers workers) {
        Inertia[] results = new Inertia[shifts.length];
        int batches = Lanes.batches(shifts.length, LANES);
        workers.forEach(batches, batch -> {
            int from = Lanes.batchStart(shifts.length, batch, batches);
            int to = Lanes.batchStart(shifts.length, batch + 1, batches);
            double factor = 1 - (round * GOLDEN + batch * Math.sqrt(2)) % 1 / 2;
            Inertia[] found = new LaneCount(pencil, Arrays.copyOfRange(shifts, from, to), factor).run(workers);
            System.arraycopy(found, 0, results, from, found.length);
        });
        return results;
    }

    static Inertia at(PreparedPencil pencil, RowKernel kernel, double shift) {
        RowKernel.State state = new RowKernel.State(pencil.width);
        for (int row = 0; row < pencil.size; row += RowKernel.ROWS_PER_CALL) {
            kernel.count(pencil.rows, row, Math.min(pencil.size, row + RowKernel.ROWS_PER_CALL), shift, state);
            int exponent = Math.getExponent(state.mantissa);
            state.exponent += exponent;
            state.mantissa = Math.scalb(state.mantissa, -exponent);
        }
        long exponent = state.exponent - (long) Double.MAX_EXPONENT * pencil.size;
        return new Inertia(shift, state.brokeDown() ? -1 : state.negative, log(state.mantissa, exponent));
    }
}
