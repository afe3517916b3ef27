package iga.engine.contracts;

import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.engine.plugins.Guard;
import iga.engine.plugins.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Runs one plugin's cases and collects what went wrong. Every answer passes the engine's own guard first. */
public final class Contract {
    static final int MAX_DEGREE = 10;
    private static final int MAX_VIOLATIONS = 3;

    private final Set<String> violations = new LinkedHashSet<>();
    private final List<String> refusals = new ArrayList<>();
    private int cases;

    private Contract() {}

    public static List<String> violations(Plugin plugin, Parameters parameters) {
        Contract contract = new Contract();
        contract.attempt("describing itself", () -> {
            Identity.checkedName(plugin);
            for (String key : parameters.keys()) {
                require(plugin.parameters().containsKey(key), "parameters() does not list \"%s\"", key);
            }
        });
        if (contract.violations.isEmpty()) {
            contract.cases = 0;
            contract.tryInterfaces(plugin, parameters);
        }
        return List.copyOf(contract.violations);
    }

    private void tryInterfaces(Plugin plugin, Parameters parameters) {
        if (plugin instanceof BasisFamily family) {
            BasisContract.check(Guard.anonymous(BasisFamily.class, family), parameters, this);
        }
        if (plugin instanceof QuadratureRule rule) {
            checkRule(Guard.anonymous(QuadratureRule.class, rule), parameters);
        }
        if (plugin instanceof BoundaryPenalty penalty) {
            PenaltyContract.check(Guard.anonymous(BoundaryPenalty.class, penalty), parameters, this);
        }
        if (plugin instanceof Eigensolver solver) {
            SolverContract.check(Guard.anonymous(Eigensolver.class, solver), parameters, this);
        }
        if (cases == 0) {
            violations.add("it implements none of BasisFamily, QuadratureRule, BoundaryPenalty and Eigensolver");
        } else if (refusals.size() == cases) {
            violations.add("it refused every case; " + refusals.get(0));
        }
    }

    /** The guard holds the rule to its stated exactness and defect. */
    private void checkRule(QuadratureRule rule, Parameters parameters) {
        for (int p = 1; p <= MAX_DEGREE; p++) {
            int degree = p;
            attempt("at degree " + degree, () -> {
                Quadrature first = rule.quadrature(degree, parameters);
                Quadrature second = rule.quadrature(degree, parameters);
                require(
                        Arrays.equals(first.nodes(), second.nodes())
                                && Arrays.equals(first.weights(), second.weights()),
                        "two calls gave different rules; a plugin must keep no state");
            });
        }
    }

    void attempt(String situation, Runnable check) {
        if (violations.size() >= MAX_VIOLATIONS) {
            return;
        }
        cases++;
        try {
            check.run();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (IllegalArgumentException refusal) {
            refusals.add(situation + ": " + Guard.inOneLine(refusal));
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            violations.add(situation + ": " + Guard.inOneLine(failure));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only dependency.
    static void require(boolean holds, String format, Object... arguments) {
        if (!holds) {
            throw new IllegalStateException(String.format(Locale.ROOT, format, arguments));
        }
    }

    static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }
}
