/** Eigensolvers: banded, iterative, and dense ones on outside libraries. */
module iga.solvers {
    requires iga.api;
    requires static commons.math3;
    requires static ejml.core;
    requires static ejml.ddense;
    requires static ojalgo;
    requires static org.jspecify;

    provides iga.api.spi.Eigensolver with
            iga.solvers.banded.BandedSolver,
            iga.solvers.dense.CommonsMathSolver,
            iga.solvers.dense.EjmlSolver,
            iga.solvers.dense.OjalgoSolver,
            iga.solvers.lanczos.LanczosSolver,
            iga.solvers.lobpcg.LobpcgSolver;
}
