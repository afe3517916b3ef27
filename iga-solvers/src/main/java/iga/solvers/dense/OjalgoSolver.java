package iga.solvers.dense;

import iga.solvers.library.Library;

/** The dense eigensolver of ojAlgo. */
public final class OjalgoSolver extends DenseSolver {
    public OjalgoSolver() {
        super(new Library("org.ojalgo:ojalgo", "ojalgo", "org.ojalgo.matrix.decomposition.Eigenvalue"));
    }

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "dense, on ojAlgo; any problem of up to " + MAX_SIZE + " unknowns";
    }

    @Override
    Decomposition decomposition(int threads) {
        return new OjalgoDecomposition(threads);
    }
}
