package iga.linalg;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;

/**
 * All eigenpairs of a small symmetric matrix: Householder reduction, then QR steps with Wilkinson's shift (Golub and
 * Van Loan, Matrix Computations, section 8.3). It is here because this module may need nothing but the JDK.
 */
public final class SymmetricEigen {
    private static final int MAX_STEPS_PER_VALUE = 40;
    private static final double NEGLIGIBLE = 0x1p-53;

    private final int size;
    private final double[] diagonal;

    /** Entry i joins rows i and i + 1. */
    private final double[] offDiagonal;

    private final double[][] vectors;

    /** Decomposes a matrix, which is overwritten. */
    public SymmetricEigen(double[][] matrix, Workers workers) {
        size = matrix.length;
        diagonal = new double[size];
        offDiagonal = new double[size];
        vectors = Tensors.zeros(size, size);
        double scale = Double.MIN_NORMAL;
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
            scale = Math.max(scale, Tensors.largestSize(matrix[i]));
        }
        for (double[] row : matrix) {
            Tensors.scale(1 / scale, row);
        }
        for (int k = 0; k < size; k++) {
            workers.checkInterrupted();
            diagonal[k] = matrix[k][k];
            if (k + 1 < size) {
                reflect(matrix, k);
            }
        }
        for (int last = size - 1; last > 0; last--) {
            workers.checkInterrupted();
            deflate(last);
        }
        Tensors.scale(scale, diagonal);
        sort();
    }

    /** Clears row k beyond its first off-diagonal entry with the reflection I - v v', where v'v = 2. */
    private void reflect(double[][] matrix, int k) {
        double[] v = new double[size];
        System.arraycopy(matrix[k], k + 1, v, k + 1, size - k - 1);
        double norm = Math.copySign(Math.sqrt(Tensors.dot(v, v)), v[k + 1]);
        if (Math.abs(norm) < NEGLIGIBLE * NEGLIGIBLE) {
            return;
        }
        offDiagonal[k] = -norm;
        v[k + 1] += norm;
        Tensors.scale(1 / Math.sqrt(norm * v[k + 1]), v);
        double[] w = new double[size];
        double[] along = new double[size];
        for (int i = k + 1; i < size; i++) {
            Tensors.addScaled(v[i], matrix[i], w);
            Tensors.addScaled(v[i], vectors[i], along);
        }
        Tensors.addScaled(-Tensors.dot(v, w) / 2, v, w);
        for (int i = k + 1; i < size; i++) {
            Tensors.addScaled(-v[i], w, matrix[i]);
            Tensors.addScaled(-w[i], v, matrix[i]);
            Tensors.addScaled(-v[i], along, vectors[i]);
        }
    }

    private void deflate(int last) {
        for (int step = 0; isJoined(last - 1); step++) {
            if (step == MAX_STEPS_PER_VALUE) {
                throw new ComputationException("a dense eigenproblem of size " + size + " did not converge");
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
            turn(c, s, vectors[k], vectors[k + 1]);
        }
    }

    private static void turn(double c, double s, double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            double first = a[i];
            double second = b[i];
            a[i] = c * first + s * second;
            b[i] = c * second - s * first;
        }
    }

    private void sort() {
        for (int i = 1; i < size; i++) {
            double value = diagonal[i];
            double[] vector = vectors[i];
            int j = i;
            for (; j > 0 && diagonal[j - 1] > value; j--) {
                diagonal[j] = diagonal[j - 1];
                vectors[j] = vectors[j - 1];
            }
            diagonal[j] = value;
            vectors[j] = vector;
        }
    }

    /** Ascending. */
    public double[] values() {
        return diagonal;
    }

    /** One in each row. */
    public double[][] vectors() {
        return vectors;
    }
}
