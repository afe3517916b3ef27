/** Boundary penalties that remove the outliers from a spline spectrum. */
module iga.penalty {
    requires iga.api;
    requires static org.jspecify;

    provides iga.api.spi.BoundaryPenalty with
            iga.penalty.DengCaloPenalty,
            iga.penalty.NoPenalty,
            iga.penalty.ScaleFreePenalty;
}
