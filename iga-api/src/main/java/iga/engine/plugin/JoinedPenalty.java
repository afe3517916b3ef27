package iga.engine.plugin;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.ArrayList;
import java.util.List;

/** Several penalties at once, as in {@code soft+knot-mass}. Its name holds their parameters. */
public record JoinedPenalty(String name, List<Part> parts) implements BoundaryPenalty {
    /** A penalty with values for its parameters. */
    public record Part(BoundaryPenalty penalty, Parameters parameters) {}

    /**
     * Cuts a choice at each plus sign that joins two plugins. Among parameters that is one between a digit and a letter,
     * so that the values 1e+3 and a+b stay whole.
     */
    public static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int plus = text.indexOf('+'); plus >= 0; plus = text.indexOf('+', plus + 1)) {
            String before = text.substring(start, plus);
            if (!before.contains(":")
                    || (before.matches(".*\\d\\s*") && text.substring(plus + 1).matches("\\s*\\p{Alpha}.*"))) {
                parts.add(before);
                start = plus + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    @Override
    public String description() {
        return "the sum of " + parts.size() + " penalties";
    }

    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters none) {
        List<PenaltyTerm> terms = new ArrayList<>();
        for (Part part : parts) {
            terms.addAll(part.penalty.terms(end, part.parameters));
        }
        return terms;
    }

    @Override
    public List<LineTerm> lineTerms(KnotLine line, Parameters none) {
        List<LineTerm> terms = new ArrayList<>();
        for (Part part : parts) {
            terms.addAll(part.penalty.lineTerms(line, part.parameters));
        }
        return terms;
    }
}
