package iga.quadrature;

import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import java.util.Map;

/**
 * Gauss-Lobatto quadrature, Deng and Calo's equation (9). With degree + 1 points it makes the mass matrix of Lagrange
 * elements diagonal.
 */
public final class LobattoRule implements QuadratureRule {
    @Override
    public String name() {
        return "lobatto";
    }

    @Override
    public String description() {
        return "Gauss-Lobatto, with a node on each end of an element";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of("points", "nodes in each element, from 2 to 100 (default degree + 1)");
    }

    @Override
    public Quadrature quadrature(int degree, Parameters parameters) {
        return Quadrature.gaussLobatto(parameters.integer("points", degree + 1));
    }
}
