package iga.solvers.dense;

import iga.api.spi.ComputationException;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** The library solves the generalised problem itself. */
final class OjalgoDecomposition implements Decomposition {
    @Override
    public double[][] eigenvectors(double[][] stiffness, double[][] mass) {
        R064Store k = R064Store.FACTORY.copy(RawStore.wrap(stiffness));
        R064Store m = R064Store.FACTORY.copy(RawStore.wrap(mass));
        Cholesky<Double> cholesky = Cholesky.R064.make(m);
        if (!cholesky.decompose(m) || !cholesky.isSPD()) {
            throw DenseSolver.indefiniteMass();
        }
        Eigenvalue.Generalised<Double> eigen = Eigenvalue.R064.makeGeneralised(k, Eigenvalue.Generalisation.A_B);
        if (!eigen.decompose(k, m)) {
            throw new ComputationException("solver ojalgo did not converge");
        }
        return eigen.getV().transpose().toRawCopy2D();
    }
}
