package iga.solvers.sparse;

import static iga.solvers.block.Tiles.WIDTH;

import iga.api.spi.Workers;
import iga.solvers.block.Blocks;
import iga.solvers.block.Tiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric matrix for products with blocks of vectors. Neighbouring rows of a spline matrix have most columns in
 * common, so they are held as dense panels. By symmetry a panel is also some columns, and a product adds combinations of
 * those: the loop that the JVM vectorises, with no index looked up in it.
 */
public final class RowPanels {
    /** A panel takes no more rows once it is this many times as wide as they are long. */
    private static final double MAX_WIDENING = 1.5;

    /** The panels are cut into so many runs, whose products are added in a fixed order. */
    private static final int RUNS = 4;

    /** So many vectors take a panel in turn while it is in cache. */
    private static final int BATCH = 4 * WIDTH;

    /** Consecutive rows from the first on, padded to whole tiles, on the columns that any of them has. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Panel(int first, int[] columns, double[][] rows) {}

    private final int size;
    private final double entries;
    private final Workers workers;
    private final Panel[][] runs = new Panel[RUNS][];

    RowPanels(int[][] columns, double[][] values, double entries, Workers workers) {
        size = columns.length;
        this.entries = entries;
        this.workers = workers;
        Blocks.sharing(workers, entries).forEach(RUNS, run -> runs[run] = cut(columns, values, run));
    }

    private int firstRow(int run) {
        return Math.min(size, Tiles.padded((int) ((long) run * size / RUNS)));
    }

    private Panel[] cut(int[][] columns, double[][] values, int run) {
        List<Panel> panels = new ArrayList<>();
        int[] listed = new int[size];
        // One more than the place of each column in the panel, or 0.
        int[] places = new int[size];
        for (int first = firstRow(run), last = firstRow(run + 1); first < last; ) {
            int width = 0;
            int end = first;
            for (double held = 0; end < last && width * (double) (end - first) <= MAX_WIDENING * held; ) {
                for (int tileEnd = Math.min(last, end + WIDTH); end < tileEnd; end++) {
                    width = list(columns[end], listed, places, width);
                    held += columns[end].length;
                }
            }
            double[][] rows = new double[Tiles.padded(end - first)][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = new double[width];
                if (first + i < end) {
                    spread(values[first + i], columns[first + i], places, rows[i]);
                }
            }
            panels.add(new Panel(first, Arrays.copyOf(listed, width), rows));
            for (int k = 0; k < width; k++) {
                places[listed[k]] = 0;
            }
            first = end;
        }
        return panels.toArray(new Panel[0]);
    }

    private static int list(int[] columns, int[] listed, int[] places, int known) {
        int count = known;
        for (int column : columns) {
            if (places[column] == 0) {
                listed[count++] = column;
                places[column] = count;
            }
        }
        return count;
    }

    private static void spread(double[] values, int[] columns, int[] places, double[] row) {
        for (int k = 0; k < columns.length; k++) {
            row[places[columns[k]] - 1] = values[k];
        }
    }

    /** New vectors: the matrix times each of these. */
    public List<double[]> times(List<double[]> vectors) {
        List<double[]> products = new ArrayList<>();
        for (int from = 0; from < vectors.size(); from += BATCH) {
            double[][] batch = vectors.subList(from, Math.min(vectors.size(), from + BATCH))
                    .toArray(new double[0][]);
            double[][][] sums = new double[RUNS][][];
            Blocks.sharing(workers, entries * batch.length).forEach(RUNS, run -> sums[run] = times(runs[run], batch));
            for (int j = 0; j < batch.length; j++) {
                for (int run = 1; run < RUNS; run++) {
                    Blocks.subtract(sums[0][j], -1, sums[run][j], sums[0][j]);
                }
                products.add(sums[0][j]);
            }
        }
        return products;
    }

    private double[][] times(Panel[] panels, double[][] vectors) {
        int widest = 0;
        for (Panel panel : panels) {
            widest = Math.max(widest, panel.columns.length);
        }
        double[][] sums = new double[vectors.length][size];
        double[][] local = new double[WIDTH][widest];
        double[] weights = new double[WIDTH * WIDTH];
        for (Panel panel : panels) {
            for (int j = 0; j < vectors.length; j += WIDTH) {
                addProducts(panel, vectors, j, local, weights, sums);
            }
        }
        return sums;
    }

    /** Adds a panel's share for one tile of vectors. The rows of local are zero before and after. */
    private void addProducts(
            Panel panel, double[][] vectors, int j, double[][] local, double[] weights, double[][] sums) {
        int count = Math.min(WIDTH, vectors.length - j);
        for (int row = 0; row < panel.rows.length; row += WIDTH) {
            for (int k = 0; k < weights.length; k++) {
                int unknown = panel.first + row + k % WIDTH;
                weights[k] = k / WIDTH < count && unknown < size ? vectors[j + k / WIDTH][unknown] : 0;
            }
            Tiles.combine(local, 0, panel.rows, row, weights, 0, panel.columns.length);
        }
        for (int v = 0; v < count; v++) {
            Elimination.scatter(local[v], panel.columns.length, panel.columns, sums[j + v]);
            Arrays.fill(local[v], 0, panel.columns.length, 0);
        }
    }
}
