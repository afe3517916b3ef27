package iga.quadrature;

import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;

/**
 * The blend that cancels the leading eigenvalue error of splines of maximal continuity: the rate 2p becomes 2p + 2. It is
 * Deng and Calo's equation (13).
 */
public final class OptimalRule implements QuadratureRule {
    @Override
    public String name() {
        return "optimal";
    }

    @Override
    public String description() {
        return "the blend of Gauss and Lobatto that gains two orders in the eigenvalues of the smoothest splines";
    }

    @Override
    public Quadrature quadrature(int degree, Parameters parameters) {
        if (degree < 1 || degree > OptimalBlend.MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "degree must be between 1 and " + OptimalBlend.MAX_DEGREE + ", got " + degree);
        }
        OptimalBlend optimal;
        try {
            optimal = new OptimalBlend(degree);
        } catch (NoClassDefFoundError missing) {
            throw new IllegalArgumentException(
                    "quadrature optimal needs a library that is missing: add the artifact"
                            + " org.apache.commons:commons-math3",
                    missing);
        }
        return BlendRule.blend(degree, optimal.eta().doubleValue())
                .withDefect(optimal.defect().doubleValue());
    }
}
