package iga.solvers.dense;

import iga.solvers.library.Library;

/** The dense eigensolver of Apache Commons Math. */
public final class CommonsMathSolver extends DenseSolver {
    public CommonsMathSolver() {
        super(new Library(
                "org.apache.commons:commons-math3",
                "commons.math3",
                "org.apache.commons.math3.linear.EigenDecomposition"));
    }

    @Override
    public String name() {
        return "commons-math";
    }

    @Override
    public String description() {
        return "dense, on Apache Commons Math; any problem of up to " + MAX_SIZE + " unknowns";
    }

    @Override
    Decomposition decomposition(int threads) {
        return new CommonsMathDecomposition();
    }
}
