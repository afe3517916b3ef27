package iga.solvers.dense;

/** The dense eigensolver of EJML. */
public final class EjmlSolver extends DenseSolver {
    public EjmlSolver() {
        // This class needs ejml-core too.
        super(
                "org.ejml:ejml-ddense (with ejml-core)",
                "ejml.ddense",
                "org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM");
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
    Decomposition decomposition() {
        return new EjmlDecomposition();
    }
}
