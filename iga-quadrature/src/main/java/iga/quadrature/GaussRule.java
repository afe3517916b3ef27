package iga.quadrature;

import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import java.util.Map;

/**
 * Gauss-Legendre quadrature, Deng and Calo's equation (8). With degree + 1 points it integrates K and M exactly for
 * constant coefficients.
 */
public final class GaussRule implements QuadratureRule {
    @Override
    public String name() {
        return "gauss";
    }

    @Override
    public String description() {
        return "Gauss-Legendre, the standard rule; no node lies on an element's end";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of("points", "nodes in each element, from 1 to 100 (default degree + 1)");
    }

    @Override
    public Quadrature quadrature(int degree, Parameters parameters) {
        return Quadrature.gaussLegendre(parameters.integer("points", degree + 1));
    }
}
