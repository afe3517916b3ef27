package iga.penalty;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.List;

/** The plain Galerkin method. It asks nothing of the coefficients, so it holds at a singular end too. */
public final class NoPenalty implements BoundaryPenalty {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "no penalty: the outliers stay";
    }

    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
        return List.of();
    }
}
