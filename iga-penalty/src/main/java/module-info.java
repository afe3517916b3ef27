/** Penalties that remove the outliers from a spline spectrum or raise its order, and treatments of the mass matrix. */
module iga.penalty {
    requires iga.api;
    requires static org.jspecify;

    provides iga.api.spi.BoundaryPenalty with
            iga.penalty.DengCaloPenalty,
            iga.penalty.KnotMassPenalty,
            iga.penalty.NoPenalty,
            iga.penalty.ScaleFreePenalty,
            iga.penalty.SoftPenalty;
    provides iga.api.spi.MassTreatment with
            iga.penalty.ConsistentMass,
            iga.penalty.LumpedMass;
}
