/** Quadrature rules: Gauss, Lobatto and their blends. */
module iga.quadrature {
    requires iga.api;
    requires commons.math3;
    requires org.apache.commons.numbers.core;
    requires static org.jspecify;
}
