package iga.penalty;

import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.Map;

/** The factors eta-a on a penalty's stiffness and eta-b on its mass. */
record Strength(double etaA, double etaB) {
    private static final String ETA_A = "eta-a";
    private static final String ETA_B = "eta-b";

    static final Map<String, String> PARAMETERS = Map.of(
            ETA_A, "the factor on the stiffness terms, at least 0 (default 1)",
            ETA_B, "the factor on the mass terms, at least 0 (default 1)");

    static Strength from(Parameters parameters) {
        return new Strength(factor(parameters, ETA_A), factor(parameters, ETA_B));
    }

    private static double factor(Parameters parameters, String key) {
        double factor = parameters.number(key, 1);
        if (factor < 0) {
            throw new IllegalArgumentException(key + " must be at least 0, got " + factor);
        }
        return factor;
    }

    /**
     * The term parks one mode near the ratio of its weights, (pi^2 diffusion / h^2 + potential) / density by default:
     * the top of the true spectrum. Without the potential it would land among the low modes of a deep well.
     */
    PenaltyTerm term(double[] identity, OperatorEnd end, double scale) {
        double h = end.elementSize();
        double stiffness = etaA * Math.PI * Math.PI * end.diffusion() / h + etaB * end.potential() * h;
        double mass = etaB * end.density() * h;
        return PenaltyTerm.of(identity, scale * stiffness, scale * mass);
    }
}
