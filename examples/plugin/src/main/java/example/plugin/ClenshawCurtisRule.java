package example.plugin;

import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import java.util.Map;

/** Integrates the polynomial that interpolates at the Chebyshev points. */
public final class ClenshawCurtisRule implements QuadratureRule {
    @Override
    public String name() {
        return "clenshaw-curtis";
    }

    @Override
    public String description() {
        return "Clenshaw-Curtis, on the Chebyshev points";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of("points", "nodes in each element, from 2 to 100 (default 2 degree + 1)");
    }

    @Override
    public Quadrature quadrature(int degree, Parameters parameters) {
        int points = parameters.integer("points", 2 * degree + 1);
        if (points < 2 || points > 100) {
            throw new IllegalArgumentException("points must be between 2 and 100, got " + points);
        }
        int n = points - 1;
        double[] nodes = new double[points];
        double[] weights = new double[points];
        for (int q = 0; q <= n; q++) {
            double angle = Math.PI * q / n;
            double sum = 1;
            for (int j = 1; 2 * j <= n; j++) {
                sum -= (2 * j == n ? 1 : 2) * Math.cos(2 * j * angle) / (4 * j * j - 1);
            }
            nodes[q] = (1 - Math.cos(angle)) / 2;
            weights[q] = (q == 0 || q == n ? 0.5 : 1) * sum / n;
        }
        return Quadrature.of(nodes, weights, n);
    }
}
