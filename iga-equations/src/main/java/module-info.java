/** Equations beyond the membrane, the beam and the plate. */
module iga.equations {
    requires iga.api;
    requires static org.jspecify;

    provides iga.api.spi.Equation with
            iga.equations.Elasticity,
            iga.equations.PlaneStrain,
            iga.equations.PlaneStress,
            iga.equations.Steklov;
}
