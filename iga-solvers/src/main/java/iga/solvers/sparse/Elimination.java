package iga.solvers.sparse;

import static iga.solvers.block.Tiles.WIDTH;

import iga.api.spi.Workers;
import iga.solvers.block.Blocks;
import iga.solvers.block.Tiles;

/**
 * The dense matrix of one front, and its elimination. Afterwards the row of a pivot is a row of D L', and the rows of
 * the border are the remainder for the parent. Each row is as long as the last one of its tile; what it holds beyond
 * the diagonal is never read.
 */
final class Elimination {
    /** So many pivot rows stay in the second-level cache while they are subtracted from all the others. */
    private static final int PANEL = 48;

    private static final int ROWS_PER_TASK = 24;

    final double[][] rows;

    /** One over each pivot, by its place in the front. */
    final double[] reciprocals;

    private final Front front;

    Elimination(Front front) {
        this.front = front;
        rows = new double[front.size()][];
        reciprocals = new double[front.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[Tiles.padded(i + 1)];
        }
        for (int i = front.endOfPivots; i < rows.length; i++) {
            rows[i][i] = 1;
        }
    }

    /** Sets the row of a pivot to a combination of K and M. */
    void setRow(int pivot, int[] places, double ofStiffness, double[] stiffness, double ofMass, double[] mass) {
        double[] row = rows[pivot];
        for (int k = 0; k < places.length; k++) {
            if (places[k] >= 0) {
                row[places[k]] = ofStiffness * stiffness[k] + ofMass * mass[k];
            }
        }
    }

    void addRemainder(Front child, double[][] remainder) {
        for (int i = 0; i < child.border; i++) {
            scatter(remainder[i], i + 1, child.placesInParent, rows[child.placesInParent[i]]);
        }
    }

    /** Adds the first entries of a source to their places in a target. */
    static void scatter(double[] source, int count, int[] places, double[] target) {
        for (int j = 0; j < count; j++) {
            target[places[j]] += source[j];
        }
    }

    void eliminate(Workers workers) {
        for (int end = rows.length; end > front.firstPivot; end -= PANEL) {
            int from = Math.max(front.firstPivot, end - PANEL);
            int to = end;
            for (int tile = to - WIDTH; tile >= from; tile -= WIDTH) {
                subtractPivotRows(tile, tile + WIDTH, to);
                eliminateWithin(tile);
            }
            int tasks = (from + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
            Blocks.sharing(workers, (to - from) / 2.0 * from * from).forEach(tasks, task -> {
                int top = from - task * ROWS_PER_TASK;
                for (int tile = Math.max(0, top - ROWS_PER_TASK); tile < top; tile += WIDTH) {
                    subtractPivotRows(tile, from, to);
                }
            });
        }
    }

    private void subtractPivotRows(int tile, int from, int to) {
        double[] weights = new double[WIDTH * WIDTH];
        for (int k = from; k < to; k += WIDTH) {
            if (multipliers(tile, k, weights)) {
                Tiles.combine(rows, tile, rows, k, weights, 0, tile + WIDTH);
            }
        }
    }

    /** Returns whether any is other than zero. The fronts at the leaves have many zeros. */
    private boolean multipliers(int tile, int pivots, double[] weights) {
        double size = 0;
        for (int j = 0; j < WIDTH; j++) {
            double[] row = rows[pivots + j];
            double factor = -reciprocals[pivots + j];
            weights[j] = factor * row[tile];
            weights[WIDTH + j] = factor * row[tile + 1];
            weights[2 * WIDTH + j] = factor * row[tile + 2];
            size += Math.abs(row[tile]) + Math.abs(row[tile + 1]) + Math.abs(row[tile + 2]);
        }
        return size != 0;
    }

    private void eliminateWithin(int tile) {
        for (int k = tile + WIDTH - 1; k >= tile; k--) {
            reciprocals[k] = 1 / rows[k][k];
            for (int i = tile; i < k; i++) {
                Blocks.subtract(rows[i], rows[k][i] * reciprocals[k], rows[k], rows[i]);
            }
        }
    }
}
