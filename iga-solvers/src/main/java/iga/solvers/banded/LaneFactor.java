package iga.solvers.banded;

import java.util.Arrays;

/**
 * L D L' = K - shift M in doubles, without pivoting, a row at a time, for one shift in each lane.
 *
 * <p>Each row carries its sum in place of its diagonal entry. For a low mode that sum is the small remainder of large
 * entries; found by subtraction it would be wrong by an ulp of the largest eigenvalue. A row's slots hold the sum (0),
 * the entries right of the diagonal (1 to w), and the right-hand side under forward substitution (w + 1). Its
 * multipliers are slots 1 to w + 1 divided by minus the pivot.
 */
final class LaneFactor {
    private final PreparedPencil pencil;
    private final int width;
    private final int lanes;
    private final double[] shifts;
    private final double[] zeros;
    private final double[] inverse;
    private final double[][] left;
    private final double[][] right;

    /** The last w + 1 rows, as a ring. */
    private final double[][][] rows;

    /** The multipliers of as many of the last rows as were asked for, as a ring. */
    private final double[][][] multipliers;

    final double[] pivots;

    /** Negative pivots less positive ones so far, to rounding. */
    final double[] signs;

    LaneFactor(PreparedPencil pencil, int lanes, int rowsKept) {
        this.pencil = pencil;
        this.lanes = lanes;
        width = pencil.width;
        shifts = new double[lanes];
        zeros = new double[lanes];
        inverse = new double[lanes];
        pivots = new double[lanes];
        signs = new double[lanes];
        left = new double[width][];
        right = new double[width][];
        rows = new double[width + 1][width + 2][lanes];
        multipliers = new double[Math.max(rowsKept, width + 1)][width + 1][lanes];
    }

    /** Begins again at row 0. Spare lanes repeat the last shift. */
    void start(double[] all, int from, int to) {
        Arrays.fill(shifts, all[to - 1]);
        System.arraycopy(all, from, shifts, 0, to - from);
        Arrays.fill(signs, 0);
    }

    /** Eliminates the next row, and carries the right-hand side along if asked to. */
    void eliminate(int row, boolean withRightHandSide) {
        int earlier = Math.min(row, width);
        double[][] slots = rows[row % rows.length];
        for (int j = 1; j <= earlier; j++) {
            left[j - 1] = multipliers(row - j)[j - 1];
        }
        update(row, 0, pencil.stiffnessRowSums[row], -pencil.massRowSums[row], earlier);
        for (int k = 1; k <= width; k++) {
            update(row, k, pencil.stiffness.entry(row, k), -pencil.mass.entry(row, k), Math.min(earlier, width - k));
        }
        if (withRightHandSide) {
            update(row, width + 1, pencil.noise[row], 0, earlier);
        }
        double[] rest = slots[0];
        for (int k = 1; k == 1 || k <= width; k += 5) {
            Lanes.subtract(
                    pivots,
                    rest,
                    entry(slots, k),
                    entry(slots, k + 1),
                    entry(slots, k + 2),
                    entry(slots, k + 3),
                    entry(slots, k + 4),
                    lanes);
            rest = pivots;
        }
        Lanes.invert(inverse, signs, pivots, lanes);
        double[][] scaled = multipliers(row);
        int last = withRightHandSide ? width : width - 1;
        for (int k = 0; k < last; k += 2) {
            Lanes.multiplyTwo(scaled[k], slots[k + 1], scaled[k + 1], slots[k + 2], inverse, lanes);
        }
        if (last % 2 == 0) {
            Lanes.multiply(scaled[last], 1, slots[last + 1], inverse, lanes);
        }
    }

    /** Sets a slot to constant + slope shift, plus what the elimination of so many earlier rows adds to it. */
    private void update(int row, int slot, double constant, double slope, int terms) {
        int here = row % rows.length;
        int step = slot == 0 || slot > width ? 0 : 1;
        for (int j = 1; j <= terms; j++) {
            right[j - 1] = rows[here >= j ? here - j : here - j + rows.length][slot + step * j];
        }
        Lanes.combine(rows[here][slot], constant, slope, shifts, left, right, terms, lanes);
    }

    private double[] entry(double[][] slots, int k) {
        return k <= width ? slots[k] : zeros;
    }

    /** For a row that is still kept: -L(row + 1, row) to -L(row + w, row), then -y(row) / D(row) where L y = b. */
    double[][] multipliers(int row) {
        return multipliers[row % multipliers.length];
    }

    /** The number of eigenvalues below a lane's shift, once every row is eliminated; -1 if a pivot was zero. */
    int count(int lane) {
        return Double.isFinite(signs[lane]) ? (int) Math.round((pencil.size + signs[lane]) / 2) : -1;
    }

    /** The length of a {@link #checkpoint}. */
    int checkpointLength() {
        return width * (2 * width + 3) * lanes;
    }

    /** Saves or restores all that is needed to go on from a row. */
    void checkpoint(int row, double[] state, boolean restore) {
        int at = 0;
        for (int earlier = Math.max(0, row - width); earlier < row; earlier++) {
            for (double[][] arrays : new double[][][] {rows[earlier % rows.length], multipliers(earlier)}) {
                for (double[] array : arrays) {
                    System.arraycopy(
                            restore ? state : array,
                            restore ? at : 0,
                            restore ? array : state,
                            restore ? 0 : at,
                            lanes);
                    at += lanes;
                }
            }
        }
    }
}
