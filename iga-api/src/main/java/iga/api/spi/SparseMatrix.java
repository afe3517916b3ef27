package iga.api.spi;

import java.util.Arrays;

/**
 * A symmetric matrix, held as its upper triangle in compressed rows. The entries of row i are numbered from
 * {@code rowStart(i)} to {@code rowStart(i + 1) - 1}, and their columns ascend from i or above. Read as compressed
 * columns, the same numbers are the lower triangle.
 */
public final class SparseMatrix {
    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;

    private SparseMatrix(int[] rowStarts, int[] columns, double[] values) {
        if (values.length != columns.length) {
            throw new IllegalArgumentException(
                    "a sparse matrix of " + columns.length + " entries needs as many values, got " + values.length);
        }
        this.rowStarts = rowStarts;
        this.columns = columns;
        this.values = values;
    }

    /**
     * {@return a matrix on the given arrays} They are not copied, so do not change them afterwards.
     *
     * @param rowStarts the number of each row's first entry, and then the number of entries
     * @param columns the column of each entry
     * @param values the value of each entry
     */
    public static SparseMatrix of(int[] rowStarts, int[] columns, double[] values) {
        int size = rowStarts.length - 1;
        if (size < 0 || rowStarts[0] != 0 || rowStarts[size] != columns.length) {
            throw new IllegalArgumentException(
                    "the row starts of a sparse matrix must run from 0 to the number of entries, " + columns.length);
        }
        for (int row = 0; row < size; row++) {
            if (rowStarts[row + 1] < rowStarts[row] || rowStarts[row + 1] > columns.length) {
                throw new IllegalArgumentException("the row starts of a sparse matrix must ascend to " + columns.length
                        + ", got " + rowStarts[row] + " before " + rowStarts[row + 1]);
            }
            requireAscending(columns, rowStarts[row], rowStarts[row + 1], row, size);
        }
        return new SparseMatrix(rowStarts, columns, values);
    }

    private static void requireAscending(int[] columns, int from, int to, int row, int size) {
        int previous = row - 1;
        for (int entry = from; entry < to; entry++) {
            if (columns[entry] <= previous || columns[entry] >= size) {
                throw new IllegalArgumentException("the columns in row " + row + " of a sparse matrix must ascend from "
                        + row + " to at most " + (size - 1) + ", got " + columns[entry]);
            }
            previous = columns[entry];
        }
    }

    /**
     * {@return a matrix that shares this one's rows and columns}
     *
     * @param values the value of each entry; the array is not copied, so do not change it afterwards
     */
    public SparseMatrix withValues(double[] values) {
        return new SparseMatrix(rowStarts, columns, values);
    }

    /**
     * {@return whether another matrix has its entries in the same places} They then have the same numbers in both.
     *
     * @param other any matrix
     */
    public boolean hasPatternOf(SparseMatrix other) {
        return Arrays.equals(rowStarts, other.rowStarts) && Arrays.equals(columns, other.columns);
    }

    /** {@return the number of rows} */
    public int size() {
        return rowStarts.length - 1;
    }

    /**
     * {@return the number of a row's first entry}
     *
     * @param row from 0 to {@link #size}, which gives the number of entries
     */
    public int rowStart(int row) {
        return rowStarts[row];
    }

    /**
     * {@return the column of an entry}
     *
     * @param entry its number
     */
    public int column(int entry) {
        return columns[entry];
    }

    /**
     * {@return the value of an entry}
     *
     * @param entry its number
     */
    public double value(int entry) {
        return values[entry];
    }

    /**
     * Multiplies a vector by the whole symmetric matrix.
     *
     * @param x the vector
     * @param product receives the product; it must be another array
     */
    public void multiply(double[] x, double[] product) {
        Arrays.fill(product, 0, size(), 0);
        for (int row = 0; row < size(); row++) {
            addRowAndColumn(row, x, product);
        }
    }

    private void addRowAndColumn(int row, double[] x, double[] product) {
        int entry = rowStarts[row];
        int end = rowStarts[row + 1];
        double own = x[row];
        double sum = entry < end && columns[entry] == row ? values[entry++] * own : 0;
        for (; entry < end; entry++) {
            sum += values[entry] * x[columns[entry]];
            product[columns[entry]] += values[entry] * own;
        }
        product[row] += sum;
    }
}
