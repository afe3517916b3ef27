package iga.solvers.banded;

import java.util.Arrays;

/**
 * Solves (K - shift M) x = b in each lane, and takes the Rayleigh quotient of x on the way back, without storing x.
 *
 * <p>The way back needs L. A block of its rows is kept, and each earlier block is computed again from a checkpoint.
 * An instance serves one thread at a time.
 */
final class InverseStep {
    /** Sums over all rows are gathered from sums over so many, which keeps their rounding to an ulp or two. */
    private static final int ROWS_PER_SUM = 256;

    private final PreparedPencil pencil;
    private final int lanes;
    private final int blockRows;
    private final LaneFactor factor;
    private final double[][] checkpoints;
    private final double[] work;

    /** x(row), x(row + 1), ..., x(row + w). */
    private final double[][] x;

    private final double[][] later;

    /** For each lane: x'(K - origin M) x, x'M x and x'b. */
    private final double[][] sums;

    private final double[][] partialSums;

    InverseStep(PreparedPencil pencil, int lanes, long bytes) {
        this.pencil = pencil;
        this.lanes = lanes;
        int width = pencil.width;
        long affordable = bytes / ((width + 1L) * (Double.BYTES * lanes + 24));
        long leastMemory = (long) Math.sqrt(2.0 * (width + 1) * pencil.size) + width;
        blockRows = (int) Math.min(pencil.size, Math.max(affordable, leastMemory));
        factor = new LaneFactor(pencil, lanes, blockRows);
        checkpoints = new double[(pencil.size - 1) / blockRows][factor.checkpointLength()];
        work = new double[lanes];
        x = new double[width + 1][lanes];
        later = new double[width][];
        sums = new double[3][lanes];
        partialSums = new double[3][lanes];
    }

    int lanes() {
        return lanes;
    }

    /** Takes the step for a run of shifts; energy is the form of K - origin M. */
    void run(double[] shifts, int from, int to, SumOfSquares energy, double origin, Evidence[] results) {
        factor.start(shifts, from, to);
        int blocks = checkpoints.length + 1;
        for (int block = 0; block < blocks; block++) {
            if (block < blocks - 1) {
                factor.checkpoint(blockStart(block), checkpoints[block], false);
            }
            forward(blockStart(block), blockStart(block + 1));
        }
        int[] counts = new int[lanes];
        for (int q = 0; q < lanes; q++) {
            counts[q] = factor.count(q);
        }
        clear(x);
        clear(sums);
        for (int block = blocks - 1; block >= 0; block--) {
            if (block < blocks - 1) {
                factor.checkpoint(blockStart(block), checkpoints[block], true);
                forward(blockStart(block), blockStart(block + 1));
            }
            for (int row = blockStart(block + 1) - 1; row >= blockStart(block); row--) {
                back(row, energy);
            }
        }
        for (int q = 0; q < to - from; q++) {
            double value = origin + sums[0][q] / sums[1][q];
            // The same quotient, less the shift, for the matrix that the rounded factors belong to.
            double offset = sums[2][q] / sums[1][q];
            double rounding = Math.abs(value - shifts[from + q] - offset);
            results[from + q] = counts[q] < 0 || !Double.isFinite(rounding)
                    ? Evidence.NONE
                    : new Evidence(value, counts[q] - (offset < 0 ? 1 : 0), 1 / Math.sqrt(sums[1][q]), rounding);
        }
    }

    /** The last block, which is not computed twice, is a full one. */
    private int blockStart(int block) {
        return Math.max(0, pencil.size - (checkpoints.length + 1 - block) * blockRows);
    }

    private void forward(int from, int to) {
        for (int row = from; row < to; row++) {
            factor.eliminate(row, true);
        }
    }

    private void back(int row, SumOfSquares energy) {
        int width = pencil.width;
        double[] oldest = x[width];
        System.arraycopy(x, 0, later, 0, width);
        System.arraycopy(later, 0, x, 1, width);
        x[0] = oldest;
        double[][] multipliers = factor.multipliers(row);
        Lanes.combine(x[0], 0, -1, multipliers[width], multipliers, later, width, lanes);
        energy.addRow(row, x, work, partialSums[0], lanes);
        pencil.massForm.addRow(row, x, work, partialSums[1], lanes);
        Lanes.addMultiple(partialSums[2], pencil.noise[row], x[0], lanes);
        if (row % ROWS_PER_SUM == 0) {
            for (int s = 0; s < sums.length; s++) {
                Lanes.addMultiple(sums[s], 1, partialSums[s], lanes);
            }
            clear(partialSums);
        }
    }

    private static void clear(double[][] arrays) {
        for (double[] array : arrays) {
            Arrays.fill(array, 0);
        }
    }
}
