package iga.solvers.block;

import iga.api.spi.ComputationException;
import java.util.Arrays;

/**
 * The eigenpairs of a small symmetric band matrix, which may be full. Plane rotations make it tridiagonal (Schwarz,
 * 1968) and then diagonal (QR steps with Wilkinson's shift). The rotations are kept and applied only to what is asked
 * for, so a Lanczos run can test its convergence many times for the price of one set of vectors.
 */
public final class BandEigen {
    private static final int MAX_STEPS_PER_VALUE = 40;

    /** Beside a largest entry of 1. */
    private static final double NEGLIGIBLE = 0x1p-53;

    private final int size;
    private final double[] diagonal;

    /** Entry i joins rows i and i + 1. */
    private final double[] offDiagonal;

    /** The row at which each eigenvalue ends up, in ascending order of the values. */
    private final int[] order;

    /** Rotation r turns rows planes[r] and planes[r] + 1. */
    private int[] planes;

    private double[] cosines;
    private double[] sines;
    private int rotations;

    /** Decomposes the matrix whose entry (j + d, j) is band[j][d], for j below a size. All columns are equally long. */
    public BandEigen(double[][] band, int size) {
        this.size = size;
        int width = Math.min(band[0].length, size) - 1;
        double scale = Double.MIN_NORMAL;
        // One more diagonal holds the entry that each rotation pushes out of the band.
        double[][] columns = new double[size][width + 2];
        for (int j = 0; j < size; j++) {
            System.arraycopy(band[j], 0, columns[j], 0, Math.min(width + 1, size - j));
            scale = Math.max(scale, largest(columns[j]));
        }
        for (double[] column : columns) {
            Blocks.scale(1 / scale, column);
        }
        planes = new int[size * size * 3 / 2 + 1];
        cosines = new double[planes.length];
        sines = new double[planes.length];
        diagonal = new double[size];
        offDiagonal = new double[size];
        for (int j = 0; j < size; j++) {
            for (int d = Math.min(width, size - 1 - j); d > 1; d--) {
                chaseOut(columns, width, j, j + d);
            }
            diagonal[j] = columns[j][0];
            offDiagonal[j] = columns[j][1];
        }
        for (int last = size - 1; last > 0; last--) {
            deflate(last);
        }
        Blocks.scale(scale, diagonal);
        order = ascending(diagonal);
    }

    private static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }

    /** The indices of some numbers, in ascending order of the numbers. It is quick if they are nearly sorted. */
    public static int[] ascending(double[] numbers) {
        int[] order = new int[numbers.length];
        for (int i = 0; i < order.length; i++) {
            insert(i, numbers, order);
        }
        return order;
    }

    private static void insert(int i, double[] numbers, int[] order) {
        int place = i;
        for (; place > 0 && numbers[order[place - 1]] > numbers[i]; place--) {
            order[place] = order[place - 1];
        }
        order[place] = i;
    }

    /** Clears an entry, and then each one that this pushes out of the band further down. */
    private void chaseOut(double[][] columns, int width, int firstColumn, int firstRow) {
        for (int column = firstColumn, row = firstRow; row < size; column = row - 1, row += width) {
            double x = columns[column][row - 1 - column];
            double y = columns[column][row - column];
            if (Math.abs(y) < NEGLIGIBLE * NEGLIGIBLE) {
                columns[column][row - column] = 0;
                return;
            }
            double length = Math.sqrt(x * x + y * y);
            rotate(columns, column, row - 1, x / length, y / length);
            columns[column][row - column] = 0;
        }
    }

    /** Turns rows and columns k and k + 1. The rows have no entries before a first column. */
    private void rotate(double[][] columns, int first, int k, double c, double s) {
        for (int j = first; j < k; j++) {
            double[] column = columns[j];
            double upper = column[k - j];
            double lower = column[k + 1 - j];
            column[k - j] = c * upper + s * lower;
            column[k + 1 - j] = c * lower - s * upper;
        }
        double[] left = columns[k];
        double[] right = columns[k + 1];
        double gap = right[0] - left[0];
        double moved = s * (s * gap + 2 * c * left[1]);
        left[1] = c * s * gap + (c * c - s * s) * left[1];
        left[0] += moved;
        right[0] -= moved;
        for (int d = Math.min(left.length, size - k) - 1; d > 1; d--) {
            double upper = left[d];
            double lower = right[d - 1];
            left[d] = c * upper + s * lower;
            right[d - 1] = c * lower - s * upper;
        }
        keep(k, c, s);
    }

    private void keep(int plane, double c, double s) {
        if (rotations == planes.length) {
            planes = Arrays.copyOf(planes, 2 * rotations);
            cosines = Arrays.copyOf(cosines, 2 * rotations);
            sines = Arrays.copyOf(sines, 2 * rotations);
        }
        planes[rotations] = plane;
        cosines[rotations] = c;
        sines[rotations++] = s;
    }

    private void deflate(int last) {
        for (int step = 0; isJoined(last - 1); step++) {
            if (step == MAX_STEPS_PER_VALUE) {
                throw new ComputationException("a projected eigenproblem of size " + size + " did not converge");
            }
            int first = last - 1;
            while (first > 0 && isJoined(first - 1)) {
                first--;
            }
            chase(first, last);
        }
    }

    private boolean isJoined(int i) {
        double beside = Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]) + NEGLIGIBLE;
        return !(Math.abs(offDiagonal[i]) <= NEGLIGIBLE * beside);
    }

    /** One implicit QR step on the rows from first to last. */
    private void chase(int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double square = offDiagonal[last - 1] * offDiagonal[last - 1];
        double shift = diagonal[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
        double x = diagonal[first] - shift;
        double bulge = offDiagonal[first];
        for (int k = first; k < last; k++) {
            double length = Math.sqrt(x * x + bulge * bulge);
            double c = length == 0 ? 1 : x / length;
            double s = length == 0 ? 0 : bulge / length;
            if (k > first) {
                offDiagonal[k - 1] = length;
            }
            double gap = diagonal[k + 1] - diagonal[k];
            double moved = s * (s * gap + 2 * c * offDiagonal[k]);
            offDiagonal[k] = c * s * gap + (c * c - s * s) * offDiagonal[k];
            diagonal[k] += moved;
            diagonal[k + 1] -= moved;
            x = offDiagonal[k];
            if (k + 1 < last) {
                bulge = s * offDiagonal[k + 1];
                offDiagonal[k + 1] *= c;
            }
            keep(k, c, s);
        }
    }

    /** An eigenvalue, counted from 0 in ascending order. */
    public double value(int index) {
        return diagonal[order[index]];
    }

    /** Entry [index][i] is the scalar product of an eigenvector with a column, whose entries are columns[...][i]. */
    public double[][] components(double[][] columns) {
        for (int r = 0; r < rotations; r++) {
            turn(cosines[r], sines[r], columns[planes[r]], columns[planes[r] + 1]);
        }
        double[][] sorted = new double[size][];
        for (int index = 0; index < size; index++) {
            sorted[index] = columns[order[index]];
        }
        return sorted;
    }

    /** The eigenvectors of some indices, one in each row. */
    public double[][] vectors(int[] indices) {
        double[][] columns = new double[size][indices.length];
        for (int j = 0; j < indices.length; j++) {
            columns[order[indices[j]]][j] = 1;
        }
        for (int r = rotations - 1; r >= 0; r--) {
            turn(cosines[r], -sines[r], columns[planes[r]], columns[planes[r] + 1]);
        }
        double[][] vectors = new double[indices.length][size];
        for (int j = 0; j < vectors.length; j++) {
            for (int i = 0; i < size; i++) {
                vectors[j][i] = columns[i][j];
            }
        }
        return vectors;
    }

    private static void turn(double c, double s, double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            double first = a[i];
            double second = b[i];
            a[i] = c * first + s * second;
            b[i] = c * second - s * first;
        }
    }
}
