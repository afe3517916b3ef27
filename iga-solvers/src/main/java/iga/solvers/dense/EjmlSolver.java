package iga.solvers.dense;

import iga.solvers.library.Library;

/** The dense eigensolver of EJML. */
public final class EjmlSolver extends DenseSolver {
    public EjmlSolver() {
        super(Library.EJML);
    }

    @Override
    public String name() {
        return "ejml";
    }

    @Override
    public String description() {
        return "dense, on EJML; any problem of up to " + MAX_SIZE + " unknowns";
    }

    @Override
    Decomposition decomposition(int threads) {
        return new EjmlDecomposition();
    }
}
