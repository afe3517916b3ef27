package iga.penalty;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.KnotLine;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.List;

/** A penalty on the knot lines of the smoothest splines, for the second-order equation. It has no terms at the ends. */
abstract class KnotPenalty implements BoundaryPenalty {
    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
        return List.of();
    }

    /** Refuses a line for which no weights were derived. */
    void requireCovered(KnotLine line, int maxDegree) {
        if (line.equationOrder() != 2) {
            throw refusal("is made for second-order equations, not for beams and plates");
        }
        if (line.degree() > maxDegree) {
            throw refusal("has weights up to degree " + maxDegree + ", got " + line.degree());
        }
        if (line.isSmooth() && line.continuity() != line.degree() - 1) {
            throw refusal("needs splines of maximal continuity, got continuity " + line.continuity() + " at degree "
                    + line.degree());
        }
    }

    IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException("penalty " + name() + " " + reason);
    }
}
