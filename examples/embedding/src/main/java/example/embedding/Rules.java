package example.embedding;

import iga.api.method.Plugins;
import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import java.util.Arrays;

/** Prints the optimal rule for linear elements. It needs iga-api, iga-quadrature and Commons Math alone. */
public final class Rules {
    private Rules() {}

    public static void main(String[] arguments) {
        QuadratureRule optimal = Plugins.installed().find(QuadratureRule.class, "optimal");
        Quadrature forLinears = optimal.quadrature(1, Parameters.none());
        System.out.println(Arrays.toString(forLinears.weights()));
    }
}
