package iga.solvers.dense;

import iga.api.spi.ComputationException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** With M = L L' and W the inverse of L, an eigenvector y of W K W' gives x = W' y. */
final class EjmlDecomposition implements Decomposition {
    @Override
    public double[][] eigenvectors(double[][] stiffness, double[][] mass) {
        int n = mass.length;
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(n, true);
        if (!cholesky.decompose(new DMatrixRMaj(mass))) {
            throw DenseSolver.indefiniteMass();
        }
        DMatrixRMaj inverse = cholesky.getT(null);
        TriangularSolver_DDRM.invertLower(inverse.data, n);
        DMatrixRMaj half = CommonOps_DDRM.mult(inverse, new DMatrixRMaj(stiffness), null);
        DMatrixRMaj reduced = CommonOps_DDRM.multTransB(half, inverse, null);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        if (!eigen.decompose(reduced)) {
            throw new ComputationException("solver ejml did not converge");
        }
        DMatrixRMaj rows = new DMatrixRMaj(n, n);
        for (int j = 0; j < n; j++) {
            System.arraycopy(eigen.getEigenVector(j).data, 0, rows.data, j * n, n);
        }
        return CommonOps_DDRM.mult(rows, inverse, half).get2DData();
    }
}
