package iga.solvers.banded;

import iga.api.spi.Workers;

/**
 * What the pivots of K - shift M tell.
 *
 * @param count the number of eigenvalues below the shift; -1 if a pivot was zero
 * @param logDeterminant the logarithm of |det(K - shift M)|, up to a constant
 */
record Inertia(double shift, int count, double logDeterminant) {
    /** Enough that a loop's set-up is small beside its work, and few enough that the rows in use stay in cache. */
    static final int LANES = 128;

    static Inertia of(double shift, int count, double mantissa, long exponent) {
        return new Inertia(shift, count, StrictMath.log(Math.abs(mantissa)) + exponent * StrictMath.log(2));
    }

    /** Pairs of full batches go through the SIMD lanes. The division does not depend on the threads, so no bit does. */
    static Inertia[] at(PreparedPencil pencil, double[] shifts, Workers workers) {
        Inertia[] results = new Inertia[shifts.length];
        RowKernel kernel = pencil.kernel;
        int batches = kernel == null ? (shifts.length + LANES - 1) / LANES : shifts.length / (2 * LANES) * 2;
        int batched = Math.min(shifts.length, batches * LANES);
        workers.forEach(batches + shifts.length - batched, task -> {
            if (task < batches) {
                int from = task * LANES;
                new LaneCount(pencil, shifts, from, Math.min(batched, from + LANES)).run(results, from);
            } else if (kernel != null) {
                results[batched + task - batches] = at(pencil, kernel, shifts[batched + task - batches]);
            }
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
        return of(shift, state.brokeDown() ? -1 : state.negative, state.mantissa, exponent);
    }
}
