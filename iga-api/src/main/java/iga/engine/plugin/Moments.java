package iga.engine.plugin;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Holds a rule to what it states. The engine sums polynomials from the stated exactness and defect, not from the
 * weights, so a false statement would give the numbers of another rule without a sign of it.
 */
final class Moments {
    /** Relative to the sum of the weights' magnitudes: a few hundred ulps, for nodes from tables of 15 digits. */
    private static final double TOLERANCE = 5e-14;

    /** Parts of a rule for a whole mesh are often found by Newton's method, and not to the last digits. */
    private static final double PART_TOLERANCE = 1e-11;

    private Moments() {}

    /** Checks the rule of each element of a mesh, and that together they integrate a constant. */
    static Optional<String> fault(List<Quadrature> rules, Mesh mesh) {
        if (rules.size() != mesh.elements()) {
            return Optional.of("returned " + rules.size() + " rules for " + mesh);
        }
        Set<Quadrature> seen = new HashSet<>();
        double excess = 0;
        for (int element = 0; element < rules.size(); element++) {
            Quadrature rule = rules.get(element);
            if (rule.exactness() < 0) {
                excess += mesh.width(element) * (Arrays.stream(rule.weights()).sum() - 1);
            } else if (seen.add(rule) && fault(rule).isPresent()) {
                return Optional.of("gave element " + element + " a rule that "
                        + fault(rule).orElseThrow());
            }
        }
        excess /= mesh.point(mesh.elements()) - mesh.point(0);
        return Math.abs(excess) <= PART_TOLERANCE
                ? Optional.empty()
                : Optional.of("has weights that add up to " + (1 + excess) + " times the length of " + mesh);
    }

    /**
     * Sums shifted Legendre polynomials, whose integrals vanish above degree 0. Monomials would not do: on [0, 1] a
     * rule's first error on those is near 16^-n, and hides in the rounding.
     */
    static Optional<String> fault(Quadrature rule) {
        double[] nodes = rule.nodes();
        double[] weights = rule.weights();
        int exactness = rule.exactness();
        if (exactness < 0) {
            return Optional.of("returned a Quadrature.part, which only elementRules() and massRules() may");
        }
        if (exactness >= 2 * nodes.length) {
            return Optional.of("states exactness " + exactness + ", but " + nodes.length + " nodes reach at most "
                    + (2 * nodes.length - 1));
        }
        double[] errors = new double[exactness + 2];
        errors[0] = -1;
        double magnitude = 0;
        for (int q = 0; q < nodes.length; q++) {
            magnitude += Math.abs(weights[q]);
            double before = 0;
            double value = 1;
            for (int k = 0; k < errors.length; k++) {
                errors[k] += weights[q] * value;
                double next = ((2 * k + 1) * (2 * nodes[q] - 1) * value - k * before) / (k + 1);
                before = value;
                value = next;
            }
        }
        if (Math.abs(errors[0]) > TOLERANCE * magnitude) {
            return Optional.of("has weights that sum to " + (1 + errors[0]) + "; on [0, 1] they must sum to 1");
        }
        // The leading coefficient of the polynomial of degree k is C(2k, k).
        double leading = 2;
        for (int k = 1; k <= exactness; k++) {
            if (Math.abs(errors[k]) > TOLERANCE * magnitude * k) {
                return Optional.of("states exactness " + exactness + ", but its sum of t^" + k + " is off by "
                        + errors[k] / leading);
            }
            leading *= 2.0 * (2 * k + 1) / (k + 1);
        }
        double measured = errors[exactness + 1] / leading;
        double stated = rule.defect().orElse(measured);
        return Math.abs(stated - measured) > TOLERANCE * magnitude * (exactness + 1) / leading
                ? Optional.of("states a defect of " + stated + ", but its sum of t^" + (exactness + 1)
                        + " minus the integral is " + measured)
                : Optional.empty();
    }
}
