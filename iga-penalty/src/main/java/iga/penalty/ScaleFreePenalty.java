package iga.penalty;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Penalises every identity at an end with the same weights, so that it acts alike on all meshes. */
public final class ScaleFreePenalty implements BoundaryPenalty {
    @Override
    public String name() {
        return "scale-free";
    }

    @Override
    public String description() {
        return "the boundary penalty with weights that keep outliers away on every mesh";
    }

    @Override
    public Map<String, String> parameters() {
        return Strength.PARAMETERS;
    }

    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
        Strength strength = Strength.from(parameters);
        List<PenaltyTerm> terms = new ArrayList<>();
        for (double[] identity : end.identities()) {
            terms.add(strength.term(identity, end, 1));
        }
        return terms;
    }
}
