package iga.penalty;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The penalty as Deng and Calo published it, in their equation (16): term l = 1, 2, ... carries a factor
 * (h / length)^(2l - 2). The later terms so fade as the mesh is refined, and their outliers return.
 */
public final class DengCaloPenalty implements BoundaryPenalty {
    private static final String TERMS = "terms";

    @Override
    public String name() {
        return "deng-calo";
    }

    @Override
    public String description() {
        return "the boundary penalty of Deng and Calo; above degree 4 it fades on fine meshes";
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = new HashMap<>(Strength.PARAMETERS);
        parameters.put(TERMS, "the most terms at each end, lowest order first (default all)");
        return parameters;
    }

    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
        Strength strength = Strength.from(parameters);
        int most = parameters.integer(TERMS, Integer.MAX_VALUE);
        if (most < 1) {
            throw new IllegalArgumentException("terms must be at least 1, got " + most);
        }
        List<double[]> identities = end.identities();
        List<PenaltyTerm> terms = new ArrayList<>();
        for (int l = 0; l < Math.min(most, identities.size()); l++) {
            terms.add(strength.term(identities.get(l), end, StrictMath.pow(end.elementSize() / end.length(), 2 * l)));
        }
        return terms;
    }
}
