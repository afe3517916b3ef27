package iga.engine.plugin.contracts;

import static iga.engine.plugin.contracts.Contract.require;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.List;

/** A penalty must leave the true eigenpairs alone, and must not add spurious ones below them. */
final class PenaltyContract {
    private PenaltyContract() {}

    static void check(BoundaryPenalty penalty, Parameters parameters, Contract contract) {
        for (int degree = 1; degree <= Contract.MAX_DEGREE; degree++) {
            for (ModelEnd end : ModelEnd.all(degree)) {
                contract.attempt("at degree " + degree, () -> checkEnd(penalty, parameters, end));
            }
        }
    }

    private static void checkEnd(BoundaryPenalty penalty, Parameters parameters, ModelEnd end) {
        List<PenaltyTerm> terms = penalty.terms(end, parameters);
        List<PenaltyTerm> again = penalty.terms(end, parameters);
        for (int l = 0; l < terms.size(); l++) {
            PenaltyTerm term = terms.get(l);
            end.requireVanishing(term.functional());
            require(
                    term.massWeight() >= 0,
                    "the mass weight %s is negative, which can make M indefinite",
                    term.massWeight());
            require(
                    term.stiffnessWeight() >= 0,
                    "the stiffness weight %s is negative, which can put a spurious mode below the true ones",
                    term.stiffnessWeight());
            require(
                    again.size() == terms.size()
                            && again.get(l).stiffnessWeight() == term.stiffnessWeight()
                            && again.get(l).massWeight() == term.massWeight(),
                    "two calls gave different terms; a plugin must keep no state");
        }
    }
}
