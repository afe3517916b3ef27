/** Equations beyond the membrane, the beam and the plate. */
module iga.equations {
    requires iga.api;
    requires static org.jspecify;

    provides iga.api.spi.Equation with
            iga.equations.Steklov;
}
