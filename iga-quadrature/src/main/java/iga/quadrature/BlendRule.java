package iga.quadrature;

import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import java.util.Map;

/** The rule &eta; G(p+1) + (1 - &eta;) L(p+1), with G Gauss-Legendre and L Gauss-Lobatto: Deng and Calo's (11), (12). */
public final class BlendRule implements QuadratureRule {
    @Override
    public String name() {
        return "blend";
    }

    @Override
    public String description() {
        return "eta Gauss + (1 - eta) Lobatto, each with degree + 1 points";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of("eta", "the share of Gauss, a number or a fraction of either sign (default 1/2)");
    }

    @Override
    public Quadrature quadrature(int degree, Parameters parameters) {
        return blend(degree, parameters.number("eta", 0.5));
    }

    static Quadrature blend(int degree, double eta) {
        int points = degree + 1;
        Quadrature gauss = Quadrature.gaussLegendre(points);
        Quadrature lobatto = Quadrature.gaussLobatto(points);
        // A node of weight 0 would still have the coefficients evaluated, perhaps where they are infinite.
        if (eta == 0 || eta == 1) {
            return eta == 1 ? gauss : lobatto;
        }
        double[] nodes = combine(1, gauss.nodes(), 1, lobatto.nodes());
        double[] weights = combine(eta, gauss.weights(), 1 - eta, lobatto.weights());
        // Gauss is exact on t^(2p), so the whole defect is Lobatto's.
        return Quadrature.of(nodes, weights, lobatto.exactness())
                .withDefect((1 - eta) * lobatto.defect().orElseThrow());
    }

    private static double[] combine(double firstFactor, double[] first, double secondFactor, double[] second) {
        double[] both = new double[2 * first.length];
        for (int q = 0; q < first.length; q++) {
            both[q] = firstFactor * first[q];
            both[first.length + q] = secondFactor * second[q];
        }
        return both;
    }
}
