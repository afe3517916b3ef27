package iga.penalty;

import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.api.spi.Parameters;
import java.util.List;

/**
 * Takes the leading term of the error out of K, which gives order 2p + 2 with any smooth coefficients and on mapped
 * patches. That term is c (G_nn / h) times the squared jump of h^p u^(p), summed over the knot lines, with c = |B(2p)| /
 * (2p)! for the Bernoulli number B. This is the SoftIGA of Deng, Behnoudfar and Calo, with another weight on the first and
 * last line of a span, without which the order is 2p + 1.
 *
 * <p>SoftDerivation, beside the tests, derives that weight.
 */
public final class SoftPenalty extends KnotPenalty {
    /** The constant c, from degree 1 on. */
    private static final double[] SOFTNESS = {
        1.0 / 12, 1.0 / 720, 1.0 / 30_240, 1.0 / 1_209_600, 1.0 / 47_900_160, 691 / 1_307_674_368_000.0
    };

    /** What the line next to a face or break gains, from degree 1 on. */
    private static final double[] END_WEIGHTS = {0.31430423, 0.46895631, 0.18260639, 0.16284175, 0.20440449, -0.10499474
    };

    @Override
    public String name() {
        return "soft";
    }

    @Override
    public String description() {
        return "softens K on the knot lines, for order 2p + 2 with variable coefficients and on curved domains";
    }

    @Override
    public List<LineTerm> lineTerms(KnotLine line, Parameters parameters) {
        requireCovered(line, END_WEIGHTS.length);
        if (!line.isSmooth()) {
            return List.of();
        }
        int degree = line.degree();
        int ends = (line.elementsAhead() == 1 ? 1 : 0) + (line.elementsBehind() == 1 ? 1 : 0);
        double weight = SOFTNESS[degree - 1] * (1 + ends * END_WEIGHTS[degree - 1]);
        return List.of(LineTerm.of(-weight, 0).plusJump(0, degree, 1));
    }
}
