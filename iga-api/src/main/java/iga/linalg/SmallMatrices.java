package iga.linalg;

import java.util.Arrays;

/** Symmetric matrices of a few rows, listed row by row in one array. */
public final class SmallMatrices {
    /** Two formulas for the same entry may round differently, by this share of the entry's diagonal neighbours. */
    private static final double ASYMMETRY = 1e-13;

    private SmallMatrices() {}

    public static boolean isSymmetric(double[] matrix, int rows) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(Math.abs(matrix[i * rows + i])) * Math.sqrt(Math.abs(matrix[j * rows + j]))
                        + Math.abs(matrix[i * rows + j]);
                if (!(Math.abs(matrix[i * rows + j] - matrix[j * rows + i]) <= ASYMMETRY * scale)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Overwrites the lower triangle with Cholesky's factor, and tells whether the matrix is positive definite. */
    public static boolean factor(double[] matrix, int rows) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i * rows + j];
                for (int k = 0; k < j; k++) {
                    rest -= matrix[i * rows + k] * matrix[j * rows + k];
                }
                // A pivot within the rounding of its diagonal entry is that of a singular matrix.
                if (i == j && !(rest > rows * Math.ulp(matrix[i * rows + i]))) {
                    return false;
                }
                matrix[i * rows + j] = i == j ? Math.sqrt(rest) : rest / matrix[j * rows + j];
            }
        }
        return true;
    }

    /** The solution of L x = b, with L from {@link #factor}. */
    public static double[] divided(double[] factor, double[] vector) {
        double[] solution = vector.clone();
        for (int i = 0; i < solution.length; i++) {
            for (int k = 0; k < i; k++) {
                solution[i] -= factor[i * solution.length + k] * solution[k];
            }
            solution[i] /= factor[i * solution.length + i];
        }
        return solution;
    }

    /**
     * The inverse of a matrix within the range of an orthogonal projector P, or zeros unless the matrix is positive definite
     * there. It is P inv(P A P + I - P) P, so the entries of A should be of size 1.
     */
    public static double[] inverseWithin(double[] matrix, double[] projector, int rows) {
        double[] bordered = product(projector, product(matrix, projector, rows), rows);
        for (int entry = 0; entry < bordered.length; entry++) {
            bordered[entry] += (entry % (rows + 1) == 0 ? 1 : 0) - projector[entry];
        }
        double[] inverse = new double[matrix.length];
        if (factor(bordered, rows)) {
            double[][] halves = Tensors.split(projector, rows);
            Arrays.setAll(halves, row -> divided(bordered, halves[row]));
            Arrays.setAll(inverse, entry -> Tensors.dot(halves[entry / rows], halves[entry % rows]));
        }
        return inverse;
    }

    private static double[] product(double[] left, double[] right, int rows) {
        double[] product = new double[left.length];
        for (int entry = 0; entry < product.length; entry++) {
            for (int k = 0; k < rows; k++) {
                product[entry] += left[entry / rows * rows + k] * right[k * rows + entry % rows];
            }
        }
        return product;
    }
}
