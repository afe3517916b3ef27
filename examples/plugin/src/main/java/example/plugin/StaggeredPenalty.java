package example.plugin;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parks the outliers at rising wave numbers, as the true spectrum continues, and not all at pi / h. */
public final class StaggeredPenalty implements BoundaryPenalty {
    @Override
    public String name() {
        return "staggered";
    }

    @Override
    public String description() {
        return "parks each outlier where the true spectrum continues";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of("spacing", "half-waves from one parked mode to the next, at least 0 (default 2)");
    }

    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
        double spacing = parameters.number("spacing", 2);
        if (spacing < 0) {
            throw new IllegalArgumentException("spacing must be at least 0, got " + spacing);
        }
        double h = end.elementSize();
        List<PenaltyTerm> terms = new ArrayList<>();
        for (double[] identity : end.identities()) {
            // A term parks one mode near the ratio of its two weights.
            double waveNumber = Math.PI / h + terms.size() * spacing * Math.PI / end.length();
            double stiffness = end.diffusion() * waveNumber * waveNumber + end.potential();
            terms.add(PenaltyTerm.of(identity, stiffness * h, end.density() * h));
        }
        return terms;
    }
}
