/** Basis families: B-splines, outlier-free splines and Lagrange elements. */
module iga.basis {
    requires iga.api;
    requires static org.jspecify;
}
