package iga.engine.plugin.contracts;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.spi.Axis;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.Equation;
import iga.api.spi.KnotLine;
import iga.api.spi.MassTreatment;
import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.engine.plugin.Guard;
import iga.engine.plugin.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;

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
        if (plugin instanceof Equation equation) {
            tryCases(() -> EquationContract.check(Guard.anonymous(Equation.class, equation), this));
        }
        if (plugin instanceof BasisFamily family) {
            tryCases(() -> BasisContract.check(Guard.anonymous(BasisFamily.class, family), parameters, this));
        }
        if (plugin instanceof QuadratureRule given) {
            QuadratureRule rule = Guard.anonymous(QuadratureRule.class, given);
            tryCases(() -> checkRule(rule, parameters));
            if (Guard.overrides(rule, "elementRules", Axis.class) || Guard.overrides(rule, "massRules", Axis.class)) {
                tryAssembly(
                        method -> method.withQuadrature(Choice.of(rule, parameters)), AssemblyContract.FEW_ELEMENTS);
            }
        }
        if (plugin instanceof BoundaryPenalty given) {
            BoundaryPenalty penalty = Guard.anonymous(BoundaryPenalty.class, given);
            tryCases(() -> PenaltyContract.check(penalty, parameters, this));
            if (Guard.overrides(penalty, "lineTerms", KnotLine.class)) {
                tryAssembly(
                        method -> method.withPenalty(Choice.of(penalty, parameters)), AssemblyContract.FEW_ELEMENTS);
            }
        }
        if (plugin instanceof MassTreatment given) {
            MassTreatment mass = Guard.anonymous(MassTreatment.class, given);
            tryAssembly(method -> method.withMass(Choice.of(mass, parameters)), AssemblyContract.MANY_ELEMENTS);
        }
        if (plugin instanceof Eigensolver solver) {
            tryCases(() -> SolverContract.check(Guard.anonymous(Eigensolver.class, solver), parameters, this));
        }
        if (cases == 0) {
            violations.add(
                    "it implements none of Equation, BasisFamily, QuadratureRule, BoundaryPenalty, MassTreatment and Eigensolver");
        }
    }

    private void tryAssembly(UnaryOperator<Method> change, int elements) {
        tryCases(() -> AssemblyContract.check(change, elements, this));
    }

    /** Runs some attempts, of which the plugin must accept at least one. */
    private void tryCases(Runnable attempts) {
        int before = cases;
        refusals.clear();
        attempts.run();
        if (cases > before && refusals.size() == cases - before) {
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
