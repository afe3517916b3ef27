package iga.solvers.banded;

import java.util.Arrays;

/**
 * The count of {@link RowKernel} for many shifts at once, one in each SIMD lane, at any bandwidth w. A row's slots hold
 * its sum (0) and its entries right of the diagonal (1 to w). Its multipliers are those entries over minus the pivot.
 */
final class LaneCount {
    /** Few enough that a product of so many scaled pivots stays in range. */
    private static final int ROWS_PER_RESCALING = 8;

    private final PreparedPencil pencil;
    private final int width;
    private final double[] shifts;
    private final double[] zeros;
    private final double[] pivots;
    private final double[] inverse;

    /** Negative pivots less positive ones so far, to rounding. */
    private final double[] signs;

    private final double[] mantissas;
    private final long[] exponents;
    private long sharedExponent;

    /** The last w + 1 rows and their multipliers, as rings. */
    private final double[][][] slots;

    private final double[][][] multipliers;

    /** For each place in the ring: the multipliers that earlier rows have for it, and by slot what they multiply. */
    private final double[][][] left;

    private final double[][][][] right;

    LaneCount(PreparedPencil pencil, double[] allShifts, int from, int to) {
        this.pencil = pencil;
        width = pencil.width;
        shifts = Arrays.copyOfRange(allShifts, from, to);
        int lanes = shifts.length;
        zeros = new double[lanes];
        pivots = new double[lanes];
        inverse = new double[lanes];
        signs = new double[lanes];
        mantissas = new double[lanes];
        exponents = new long[lanes];
        Arrays.fill(mantissas, 1);
        int ring = width + 1;
        slots = new double[ring][ring][lanes];
        multipliers = new double[ring][width][lanes];
        left = new double[ring][width][];
        right = new double[ring][ring][width][];
        for (int place = 0; place < ring; place++) {
            for (int j = 1; j <= width; j++) {
                int earlier = (place + ring - j) % ring;
                left[place][j - 1] = multipliers[earlier][j - 1];
                for (int k = 0; k + j <= width; k++) {
                    right[place][k][j - 1] = slots[earlier][k == 0 ? 0 : k + j];
                }
            }
        }
    }

    /** Puts the result for each lane into an array, from some position on. */
    void run(Inertia[] results, int position) {
        for (int row = 0; row < pencil.size; row++) {
            eliminate(row, row % slots.length);
            if (row % ROWS_PER_RESCALING == 0) {
                rescale();
            }
        }
        for (int q = 0; q < shifts.length; q++) {
            int count = Double.isFinite(signs[q]) ? (int) Math.round((pencil.size + signs[q]) / 2) : -1;
            results[position + q] = Inertia.of(shifts[q], count, mantissas[q], exponents[q] + sharedExponent);
        }
    }

    private void eliminate(int row, int place) {
        double[][] here = slots[place];
        int at = row * pencil.stride;
        for (int k = 0; k <= width; k++) {
            double stiffness = pencil.rows[at + 2 * k];
            double mass = pencil.rows[at + 2 * k + 1];
            Lanes.combine(here[k], stiffness, -mass, shifts, left[place], right[place][k], width - k);
        }
        for (int k = 1; k == 1 || k <= width; k += 3) {
            Lanes.subtract(pivots, k == 1 ? here[0] : pivots, slot(here, k), slot(here, k + 1), slot(here, k + 2));
        }
        Lanes.invert(inverse, signs, pivots);
        for (int k = 1; k <= width; k++) {
            Lanes.multiply(multipliers[place][k - 1], 1, here[k], inverse);
        }
        int exponent = Math.getExponent(pencil.leastRatio * pencil.pencil.mass().entry(row, 0));
        sharedExponent += exponent;
        Lanes.multiply(mantissas, twoTo(-exponent), pivots, mantissas);
    }

    private double[] slot(double[][] row, int k) {
        return k <= width ? row[k] : zeros;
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
}
