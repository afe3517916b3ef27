/** A quadrature rule and a boundary penalty for iga. */
module example.plugin {
    requires iga.api;

    provides iga.api.spi.BoundaryPenalty with
            example.plugin.StaggeredPenalty;
    provides iga.api.spi.QuadratureRule with
            example.plugin.ClenshawCurtisRule;
}
