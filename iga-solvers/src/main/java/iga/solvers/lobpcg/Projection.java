package iga.solvers.lobpcg;

import iga.api.spi.ComputationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** K and M projected on the basis, and the Rayleigh-Ritz step on them. Small vectors are the rows of matrices. */
final class Projection {
    /** A direction that keeps less of its squared norm than this, beside those before it, is left out. */
    private static final double DEPENDENT = 1e-12;

    /** A squared norm this far below zero, relative to what it began as, is no rounding error. */
    private static final double NEGATIVE = 1e-4;

    /** A step that keeps less of its squared norm than this, beside X and the other steps, is rounding. */
    private static final double NO_STEP = 1e-26;

    private DMatrixRMaj stiffness = new DMatrixRMaj(0, 0);
    private DMatrixRMaj mass = new DMatrixRMaj(0, 0);
    private double[] values = {};

    /** Adds the rows of new directions: their products with the whole basis, themselves included. */
    void extend(double[][] stiffnessRows, double[][] massRows) {
        stiffness = extended(stiffness, stiffnessRows);
        mass = extended(mass, massRows);
    }

    private static DMatrixRMaj extended(DMatrixRMaj matrix, double[][] rows) {
        int old = matrix.numRows;
        DMatrixRMaj larger = new DMatrixRMaj(old + rows.length, old + rows.length);
        for (int i = 0; i < larger.numRows; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = i < old ? matrix.get(i, j) : rows[i - old][j];
                if (!Double.isFinite(entry)) {
                    throw new ComputationException("solver lobpcg got " + entry + " from the pencil");
                }
                larger.set(i, j, entry);
                larger.set(j, i, entry);
            }
        }
        return larger;
    }

    /** The Ritz values of the last {@link #reduce}, ascending. */
    double[] values() {
        return values;
    }

    /**
     * Moves to a new M-orthonormal basis, and returns it in terms of the old one: the lowest Ritz vectors, followed by
     * what the active ones among them gained from outside the old block, made orthogonal to them.
     */
    double[][] reduce(int block, List<Integer> active) {
        DMatrixRMaj orthonormal = orthonormalBasis(block);
        List<double[]> rows = lowestEigenvectors(congruent(orthonormal, stiffness), block);
        for (int j : active) {
            double[] step = rows.get(j).clone();
            Arrays.fill(step, 0, block, 0);
            double before = Blocks.dot(step, step);
            removeOverlaps(step, rows, rows);
            double after = Blocks.dot(step, step);
            if (after > NO_STEP * before && rows.size() < step.length) {
                rows.add(scaled(step, after));
            }
        }
        DMatrixRMaj combinations = CommonOps_DDRM.mult(matrix(rows), orthonormal, null);
        stiffness = congruent(combinations, stiffness);
        mass = congruent(combinations, mass);
        return combinations.get2DData();
    }

    /** Gram-Schmidt in M's inner product. It keeps the order, so the first rows span the old block. */
    private DMatrixRMaj orthonormalBasis(int block) {
        int size = mass.numRows;
        double[][] gram = mass.get2DData();
        List<double[]> rows = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            double[] row = new double[size];
            row[j] = 1;
            removeOverlaps(row, rows, images);
            double[] image = new double[size];
            for (int i = 0; i <= j; i++) {
                Blocks.subtract(image, -row[i], gram[i], image);
            }
            double square = Blocks.dot(row, image);
            if (square > DEPENDENT * Math.abs(gram[j][j])) {
                rows.add(scaled(row, square));
                images.add(scaled(image, square));
            } else if (j < block || square < -NEGATIVE * Math.abs(gram[j][j])) {
                throw new ComputationException("solver lobpcg found that the mass matrix is not positive definite, or"
                        + " that K or M spans too many orders of magnitude, as on a very thin domain");
            }
        }
        return matrix(rows);
    }

    /** Twice, since the first pass leaves errors as large as the part that it removes is beside the rest. */
    private static void removeOverlaps(double[] vector, List<double[]> basis, List<double[]> images) {
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < basis.size(); i++) {
                Blocks.subtract(vector, Blocks.dot(images.get(i), vector), basis.get(i), vector);
            }
        }
    }

    private static double[] scaled(double[] vector, double square) {
        double norm = Math.sqrt(square);
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= norm;
        }
        return vector;
    }

    private List<double[]> lowestEigenvectors(DMatrixRMaj matrix, int count) {
        double scale = Math.max(Double.MIN_NORMAL, CommonOps_DDRM.elementMaxAbs(matrix));
        CommonOps_DDRM.divide(matrix, scale);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
        if (!eigen.decompose(matrix)) {
            throw new ComputationException("solver lobpcg did not converge: EJML failed on a projected problem");
        }
        List<Integer> order = new ArrayList<>();
        double[] all = new double[matrix.numRows];
        for (int j = 0; j < all.length; j++) {
            all[j] = scale * eigen.getEigenvalue(j).real;
            order.add(j);
        }
        order.sort((a, b) -> Double.compare(all[a], all[b]));
        values = new double[count];
        List<double[]> vectors = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            values[j] = all[order.get(j)];
            vectors.add(eigen.getEigenVector(order.get(j)).data);
        }
        return vectors;
    }

    private static DMatrixRMaj matrix(List<double[]> rows) {
        return new DMatrixRMaj(rows.toArray(new double[0][]));
    }

    /** C A C'. */
    private static DMatrixRMaj congruent(DMatrixRMaj rows, DMatrixRMaj matrix) {
        return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(rows, matrix, null), rows, null);
    }
}
