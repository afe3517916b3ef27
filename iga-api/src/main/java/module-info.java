/** Problems, methods and results, the six plugin interfaces, and the entry point {@link iga.api.Iga}. */
module iga.api {
    requires static org.jspecify;

    exports iga.api;
    exports iga.api.check;
    exports iga.api.form;
    exports iga.api.method;
    exports iga.api.problem;
    exports iga.api.result;
    exports iga.api.spi;
    exports iga.api.study;

    uses iga.api.spi.BasisFamily;
    uses iga.api.spi.BoundaryPenalty;
    uses iga.api.spi.Eigensolver;
    uses iga.api.spi.Equation;
    uses iga.api.spi.MassTreatment;
    uses iga.api.spi.QuadratureRule;

    provides iga.api.spi.Equation with
            iga.engine.equation.Bending,
            iga.engine.equation.Buckling,
            iga.engine.equation.SecondOrder;
}
