/** Quadrature rules: Gauss, Lobatto and their blends. */
module iga.quadrature {
    requires iga.api;
    requires commons.math3;
    requires static org.jspecify;

    provides iga.api.spi.QuadratureRule with
            iga.quadrature.BlendRule,
            iga.quadrature.GaussRule,
            iga.quadrature.LobattoRule,
            iga.quadrature.OptimalRule;
}
