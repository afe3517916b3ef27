package iga.solvers.dense;

import iga.api.spi.ComputationException;
import iga.api.spi.Pencil;
import iga.api.spi.Workers;

/**
 * A pencil in full, scaled so that M's diagonal and K's largest entry are near 1. The libraries' absolute thresholds
 * then mean the same at any scale. The factors are powers of two, so scaling rounds nothing.
 */
final class ScaledMatrices {
    private final double[][] stiffness;
    private final double[][] mass;
    private final double[] stiffnessDiagonal;
    private final int[] exponents;

    ScaledMatrices(Pencil pencil, Workers workers) {
        int n = pencil.size();
        stiffness = new double[n][n];
        mass = new double[n][n];
        stiffnessDiagonal = new double[n];
        exponents = new int[n];
        for (int i = 0; i < n; i++) {
            workers.report("forming the matrices", (double) i / n);
            double[] unit = new double[n];
            unit[i] = 1;
            pencil.apply(unit, stiffness[i], mass[i]);
            requireFinite("stiffness", stiffness[i], i);
            requireFinite("mass", mass[i], i);
            if (mass[i][i] <= 0) {
                throw DenseSolver.indefiniteMass();
            }
            stiffnessDiagonal[i] = stiffness[i][i];
            exponents[i] = -(Math.getExponent(mass[i][i]) >> 1);
        }
        scale(mass, 0);
        scale(stiffness, -largestExponent(stiffness));
    }

    private static void requireFinite(String matrix, double[] column, int index) {
        for (double entry : column) {
            if (!Double.isFinite(entry)) {
                throw new ComputationException(
                        "the " + matrix + " matrix must be finite, got " + entry + " in column " + (index + 1));
            }
        }
    }

    private int largestExponent(double[][] matrix) {
        int largest = 4 * Double.MIN_EXPONENT;
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (matrix[i][j] != 0) {
                    largest = Math.max(largest, Math.getExponent(matrix[i][j]) + exponents[i] + exponents[j]);
                }
            }
        }
        return largest;
    }

    /** Also mirrors the lower triangle, since a matrix-free product is symmetric only to rounding. */
    private void scale(double[][] matrix, int exponent) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Math.scalb(matrix[i][j], exponent + exponents[i] + exponents[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    double[][] stiffness() {
        return stiffness;
    }

    double[][] mass() {
        return mass;
    }

    /** The diagonal of the pencil's own K, not scaled. */
    double[] stiffnessDiagonal() {
        return stiffnessDiagonal;
    }

    /** Turns an eigenvector of the scaled matrices into one of the pencil. */
    void unscale(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] = Math.scalb(vector[i], exponents[i]);
        }
    }
}
