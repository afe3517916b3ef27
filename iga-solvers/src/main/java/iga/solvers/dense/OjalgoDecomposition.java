package iga.solvers.dense;

import iga.api.spi.ComputationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.machine.VirtualMachine;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** The library solves the generalised problem itself. */
final class OjalgoDecomposition implements Decomposition {
    /**
     * ojAlgo has one limit on its threads for the whole JVM. While decompositions run it is the lowest of their limits,
     * which are listed here, and after the last one it is what it was before.
     */
    private static final List<Integer> LIMITS = new ArrayList<>();

    private static VirtualMachine unlimited = OjAlgoUtils.ENVIRONMENT;

    private final Integer threads;

    OjalgoDecomposition(int threads) {
        this.threads = threads;
    }

    @Override
    public double[][] eigenvectors(double[][] stiffness, double[][] mass) {
        changeLimits(() -> LIMITS.add(threads));
        try {
            return decompose(stiffness, mass);
        } finally {
            changeLimits(() -> LIMITS.remove(threads));
        }
    }

    private static synchronized void changeLimits(Runnable change) {
        if (LIMITS.isEmpty()) {
            unlimited = OjAlgoUtils.ENVIRONMENT;
        }
        change.run();
        OjAlgoUtils.ENVIRONMENT =
                LIMITS.isEmpty() ? unlimited : unlimited.limitBy((double) Collections.min(LIMITS) / unlimited.threads);
    }

    private static double[][] decompose(double[][] stiffness, double[][] mass) {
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
