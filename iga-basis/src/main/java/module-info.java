/** Basis families: B-splines, outlier-free splines and Lagrange elements. */
module iga.basis {
    requires iga.api;
    requires static org.jspecify;

    provides iga.api.spi.BasisFamily with
            iga.basis.BsplineFamily,
            iga.basis.LagrangeFamily,
            iga.basis.OutlierFreeFamily;
}
