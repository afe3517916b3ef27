package iga.engine.solve.coupled;

import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.discrete.space.Transfer;
import iga.engine.solve.plan.Plan;
import java.util.List;

/** Adds to a request what may save its solver time: values to place shifts by, and vectors to iterate from. */
final class WarmStart {
    /** Weyl's law says little of so many of the lowest eigenvalues. */
    private static final int UNGUESSED = 4;

    private WarmStart() {}

    /** For a first mesh. Each shift that a solver has to try costs it a factorisation. */
    static EigenRequest guessed(EigenRequest request, Plan plan, Discretisation space, boolean factors) {
        int end = request.first() + request.count();
        if (!factors
                || end <= 2 * UNGUESSED
                || space.patches().get(0).dimension() == 1
                || !plan.equation().isScalar()
                || !plan.equation().form().isIsotropic()) {
            return request;
        }
        return PhaseVolume.eigenvalues(space.patches(), Math.max(request.first(), UNGUESSED), end)
                .map(request::withEstimates)
                .orElse(request);
    }

    /**
     * From the modes of another mesh. If a coefficient varies, that mesh may have missed the modes of a narrow well, and a
     * start from the others would hide them again.
     */
    static EigenRequest carried(
            EigenRequest request, Eigenpairs known, Discretisation from, Discretisation to, boolean factors) {
        boolean usable = !factors && known.hasVectors() && known.first() == 0;
        for (DiscretePatch patch : to.patches()) {
            usable &= patch.patch().isHomogeneous();
        }
        if (!usable) {
            return request.withEstimates(known);
        }
        Transfer transfer = new Transfer(from, to);
        double[][] vectors = new double[Math.min(request.count(), known.count())][];
        to.workers().forEach(vectors.length, index -> vectors[index] = transfer.carry(known.vector(index)));
        return request.withEstimates(known).withStartingVectors(List.of(vectors));
    }
}
