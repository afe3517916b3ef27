package iga.linalg;

import java.util.Arrays;

/**
 * A sparse matrix that acts on one index of a tensor. The tensor is held as an array of rows, one for each value of
 * that index, so that every inner loop uses one subscript for all its arrays: the only kind that the JVM vectorises.
 */
public final class AxisOperator {
    private final int columns;
    private final int[] targets;
    private final int[][] sources;
    private final double[][] weights;

    private AxisOperator(int columns, int[] targets, int[][] sources, double[][] weights) {
        this.columns = columns;
        this.targets = targets;
        this.sources = sources;
        this.weights = weights;
    }

    /** The map from so many rows whose row r is the sum over t of weights[r][t] times row sources[r][t]. */
    public static AxisOperator of(int columns, int[][] sources, double[][] weights) {
        return new AxisOperator(columns, count(sources.length), sources, weights);
    }

    public static AxisOperator dense(double[][] matrix) {
        int[][] sources = new int[matrix.length][];
        Arrays.fill(sources, count(matrix[0].length));
        return of(matrix[0].length, sources, matrix);
    }

    /** A matrix without the entries that are below some share of the largest in their row. */
    public static AxisOperator sparse(double[][] matrix, double share) {
        int[][] sources = new int[matrix.length][];
        double[][] weights = new double[matrix.length][];
        for (int r = 0; r < matrix.length; r++) {
            double least = share * Tensors.largestSize(matrix[r]);
            int[] kept = new int[matrix[r].length];
            double[] values = new double[kept.length];
            int count = 0;
            for (int column = 0; column < kept.length; column++) {
                kept[count] = column;
                values[count] = matrix[r][column];
                count += Math.abs(values[count]) >= least ? 1 : 0;
            }
            sources[r] = Arrays.copyOf(kept, count);
            weights[r] = Arrays.copyOf(values, count);
        }
        return of(matrix[0].length, sources, weights);
    }

    public static AxisOperator identity(int size) {
        int[][] sources = new int[size][];
        double[][] weights = new double[size][];
        Arrays.setAll(sources, r -> new int[] {r});
        Arrays.fill(weights, new double[] {1});
        return of(size, sources, weights);
    }

    /** A range of the rows of a map that writes all of its rows, numbered from 0 again. */
    public AxisOperator rows(int from, int to) {
        return of(columns, Arrays.copyOfRange(sources, from, to), Arrays.copyOfRange(weights, from, to));
    }

    /** The same map, which writes its rows in the opposite order. Added to its own input, it substitutes backwards. */
    AxisOperator lastRowFirst() {
        int last = targets.length - 1;
        AxisOperator reversed =
                new AxisOperator(columns, new int[last + 1], new int[last + 1][], new double[last + 1][]);
        for (int r = 0; r <= last; r++) {
            reversed.targets[r] = targets[last - r];
            reversed.sources[r] = sources[last - r];
            reversed.weights[r] = weights[last - r];
        }
        return reversed;
    }

    /** The map with every entry squared. */
    public AxisOperator squared() {
        double[][] squares = new double[weights.length][];
        for (int r = 0; r < squares.length; r++) {
            squares[r] = new double[weights[r].length];
            Tensors.multiply(weights[r], weights[r], squares[r], squares[r].length);
        }
        return new AxisOperator(columns, targets, sources, squares);
    }

    /** The number of rows that the map takes. */
    public int columns() {
        return columns;
    }

    private static int[] count(int size) {
        int[] numbers = new int[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** The transpose. It leaves alone the rows that this map does not read. */
    public AxisOperator transposed() {
        int least = Integer.MAX_VALUE;
        int greatest = 0;
        for (int[] row : sources) {
            for (int source : row) {
                least = Math.min(least, source);
                greatest = Math.max(greatest, source);
            }
        }
        int[] uses = new int[Math.max(0, greatest - least + 1)];
        int rows = 0;
        for (int[] row : sources) {
            for (int source : row) {
                rows += uses[source - least]++ == 0 ? 1 : 0;
            }
        }
        AxisOperator transposed = new AxisOperator(targets.length, new int[rows], new int[rows][], new double[rows][]);
        int[] places = new int[uses.length];
        for (int i = 0, row = 0; i < uses.length; i++) {
            if (uses[i] > 0) {
                transposed.targets[row] = least + i;
                transposed.sources[row] = new int[uses[i]];
                transposed.weights[row] = new double[uses[i]];
                places[i] = row++;
            }
        }
        for (int r = targets.length - 1; r >= 0; r--) {
            for (int t = 0; t < sources[r].length; t++) {
                int i = sources[r][t] - least;
                int term = --uses[i];
                transposed.sources[places[i]][term] = targets[r];
                transposed.weights[places[i]][term] = weights[r][t];
            }
        }
        return transposed;
    }

    /** The rows that are written, ascending. Do not change the array. */
    public int[] targets() {
        return targets;
    }

    /** Overwrites the first lanes of the target rows. */
    public void set(double[][] in, double[][] out, int lanes) {
        for (int r = 0; r < targets.length; r++) {
            setRow(r, in, out[targets[r]], lanes);
        }
    }

    private void setRow(int r, double[][] in, double[] row, int lanes) {
        if (sources[r].length >= 4) {
            setFour(in, sources[r], weights[r], row, lanes);
            addFrom(4, in, sources[r], weights[r], row, lanes);
        } else {
            Arrays.fill(row, 0, lanes, 0);
            addFrom(0, in, sources[r], weights[r], row, lanes);
        }
    }

    /** Adds to the first lanes of the target rows. */
    public void add(double[][] in, double[][] out, int lanes) {
        for (int r = 0; r < targets.length; r++) {
            addFrom(0, in, sources[r], weights[r], out[targets[r]], lanes);
        }
    }

    /** The product, in new rows. */
    public double[][] times(double[][] in) {
        int lanes = in[0].length;
        double[][] out = Tensors.zeros(targets[targets.length - 1] + 1, lanes);
        set(in, out, lanes);
        return out;
    }

    /** The product, rotated so that it has so many rows. Its own rows are formed four at a time, in cache. */
    public double[][] timesRotated(double[][] in, int rows) {
        int lanes = in[0].length;
        int count = targets.length;
        double[][] out = Tensors.zeros(rows, Math.multiplyExact(lanes / rows, count));
        double[][] group = Tensors.zeros(Math.min(4, count), lanes);
        for (int first = 0; first < count; first += 4) {
            int size = Math.min(4, count - first);
            for (int r = 0; r < size; r++) {
                setRow(first + r, in, group[r], lanes);
            }
            Tensors.rotate(group, size, lanes / rows, out, first, count);
        }
        return out;
    }

    private static void addFrom(int first, double[][] in, int[] rows, double[] w, double[] out, int lanes) {
        for (int t = first; t < rows.length; t += 4) {
            if (rows.length - t > 2) {
                addFour(t, in, rows, w, out, lanes);
            } else {
                addTwo(t, in, rows, w, out, lanes);
            }
        }
    }

    private static void setFour(double[][] in, int[] rows, double[] w, double[] out, int lanes) {
        double[] a = in[rows[0]];
        double[] b = in[rows[1]];
        double[] c = in[rows[2]];
        double[] d = in[rows[3]];
        double wa = w[0];
        double wb = w[1];
        double wc = w[2];
        double wd = w[3];
        // Summed in pairs, as below, this loop is not vectorised by JDK 17.
        for (int i = 0; i < lanes; i++) {
            out[i] = wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    /** Takes three terms too, by giving the fourth no weight. */
    private static void addFour(int t, double[][] in, int[] rows, double[] w, double[] out, int lanes) {
        boolean full = t + 3 < rows.length;
        double[] a = in[rows[t]];
        double[] b = in[rows[t + 1]];
        double[] c = in[rows[t + 2]];
        double[] d = full ? in[rows[t + 3]] : c;
        double wa = w[t];
        double wb = w[t + 1];
        double wc = w[t + 2];
        double wd = full ? w[t + 3] : 0;
        for (int i = 0; i < lanes; i++) {
            out[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    /** Takes one term too. */
    private static void addTwo(int t, double[][] in, int[] rows, double[] w, double[] out, int lanes) {
        boolean full = t + 1 < rows.length;
        double[] a = in[rows[t]];
        double[] b = full ? in[rows[t + 1]] : a;
        double wa = w[t];
        double wb = full ? w[t + 1] : 0;
        for (int i = 0; i < lanes; i++) {
            out[i] += wa * a[i] + wb * b[i];
        }
    }
}
