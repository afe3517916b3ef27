package iga.engine.discrete.assembly;

import iga.engine.discrete.space.AxisTable;
import iga.linalg.AxisOperator;
import iga.linalg.SparseRow;
import java.util.Arrays;

/**
 * The pairs (i, j) of an axis's unknowns that can meet at a point of a table, numbered by i and then by j. For each i
 * they are a range of j.
 */
final class AxisPairs {
    private final AxisTable table;
    private final int[] lowest;

    /** The number of the first pair of each i, and then the total. */
    private final int[] starts;

    /** With onlyUpper, the pairs with j below i are left out. */
    AxisPairs(AxisTable table, boolean onlyUpper) {
        this.table = table;
        lowest = new int[table.size()];
        int[] highest = new int[table.size()];
        Arrays.fill(lowest, table.size());
        Arrays.fill(highest, -1);
        for (int q = 0; q < table.points().length; q++) {
            int low = table.lowestUnknown(q);
            int high = table.highestUnknown(q);
            for (int i = low; i <= high; i++) {
                lowest[i] = Math.min(lowest[i], onlyUpper ? i : low);
                highest[i] = Math.max(highest[i], high);
            }
        }
        starts = new int[table.size() + 1];
        for (int i = 0; i < table.size(); i++) {
            starts[i + 1] = starts[i] + Math.max(0, highest[i] - lowest[i] + 1);
        }
    }

    int count() {
        return starts[lowest.length];
    }

    /** The least j that pairs with i. */
    int from(int i) {
        return lowest[i];
    }

    /** One more than the greatest. */
    int to(int i) {
        return lowest[i] + starts[i + 1] - starts[i];
    }

    int number(int i, int j) {
        return starts[i] + j - lowest[i];
    }

    /** Takes a coefficient at the points to its integral against a derivative of function i and one of function j. */
    AxisOperator integrals(int orderOfFirst, int orderOfSecond) {
        int[][] points = new int[count()][];
        double[][] weights = new double[count()][];
        int[] used = new int[count()];
        // The first pass counts the points of each pair, and the second lists them.
        for (int q = 0; q < table.points().length; q++) {
            list(q, orderOfFirst, orderOfSecond, used, points, weights);
        }
        for (int pair = 0; pair < used.length; pair++) {
            points[pair] = new int[used[pair]];
            weights[pair] = new double[used[pair]];
        }
        Arrays.fill(used, 0);
        for (int q = 0; q < table.points().length; q++) {
            list(q, orderOfFirst, orderOfSecond, used, points, weights);
        }
        return AxisOperator.of(table.points().length, points, weights);
    }

    /** The same integrals of one coefficient. */
    double[] integrals(int orderOfFirst, int orderOfSecond, double[] coefficient) {
        double[] sums = new double[count()];
        for (int q = 0; q < coefficient.length; q++) {
            SparseRow first = table.derivative(orderOfFirst, q);
            SparseRow second = table.derivative(orderOfSecond, q);
            for (int a = 0; a < first.size(); a++) {
                addRow(first.unknown(a), table.weights()[q] * coefficient[q] * first.weight(a), second, sums);
            }
        }
        return sums;
    }

    private void addRow(int i, double weight, SparseRow second, double[] sums) {
        for (int b = 0; b < second.size(); b++) {
            if (second.unknown(b) >= lowest[i]) {
                sums[number(i, second.unknown(b))] += weight * second.weight(b);
            }
        }
    }

    private void list(int q, int orderOfFirst, int orderOfSecond, int[] used, int[][] points, double[][] weights) {
        SparseRow first = table.derivative(orderOfFirst, q);
        SparseRow second = table.derivative(orderOfSecond, q);
        for (int a = 0; a < first.size(); a++) {
            int i = first.unknown(a);
            double weight = table.weights()[q] * first.weight(a);
            for (int b = 0; b < second.size(); b++) {
                if (second.unknown(b) >= lowest[i]) {
                    int pair = number(i, second.unknown(b));
                    if (points[pair] != null) {
                        points[pair][used[pair]] = q;
                        weights[pair][used[pair]] = weight * second.weight(b);
                    }
                    used[pair]++;
                }
            }
        }
    }
}
