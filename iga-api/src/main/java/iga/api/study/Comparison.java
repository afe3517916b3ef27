package iga.api.study;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenmodes;
import iga.api.result.Spectrum;
import iga.engine.solve.plan.OutlierRemoval;
import iga.engine.study.Reference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Several methods on one problem, each set against the first: how stiff they are, and how accurate. */
public final class Comparison {
    private static final int BUFFER = 1 << 12;

    /** One method beside the first. */
    public sealed interface Entry permits Compared {
        /** {@return the solution, with its method, extreme eigenvalues, condition number and critical time step} */
        Spectrum spectrum();

        /** {@return the first method's condition number over this one's, if both are defined} Deng and Calo's (24). */
        OptionalDouble reductionRatio();

        /** {@return by how many percent the condition number is lower than the first method's} Their (25). */
        default OptionalDouble reductionPercentage() {
            return reductionRatio().isPresent()
                    ? OptionalDouble.of(100 * (1 - 1 / reductionRatio().getAsDouble()))
                    : OptionalDouble.empty();
        }

        /** {@return this method's critical time step over the first one's, if both are defined} */
        OptionalDouble timeStepGain();
    }

    private record Compared(Spectrum spectrum, OptionalDouble reductionRatio, OptionalDouble timeStepGain)
            implements Entry {}

    /** Receives the errors of whole spectra. */
    @FunctionalInterface
    public interface ErrorVisitor {
        /**
         * Takes the error of one eigenvalue.
         *
         * @param entry the method's place among the {@link #entries}
         * @param mode the mode's number
         * @param error the eigenvalue minus the true one of the same number, relative to the true one, or to a
         *     hundredth of its distance to the next if that is more
         */
        void error(int entry, long mode, double error);
    }

    private final List<Entry> entries;
    private final List<Method> methods;
    private final List<String> warnings;
    private final Context context;

    private Comparison(List<Entry> entries, List<Method> methods, Set<String> warnings, Context context) {
        this.warnings = List.copyOf(warnings);
        this.entries = List.copyOf(entries);
        this.methods = List.copyOf(methods);
        this.context = context;
    }

    /**
     * {@return the comparison of some methods} On a given mesh, the penalty {@code auto} here means the best outlier
     * removal that holds: {@code knot-mass} where the problem does not separate, or has breaks.
     *
     * @param problem what to solve
     * @param methods at least two, the baseline first, as a rule on one mesh
     * @param modes the modes that each entry's spectrum is to hold
     * @param context the plugins, threads and listener to use
     */
    public static Comparison of(Problem problem, List<Method> methods, Modes modes, Context context) {
        if (modes.byValue().isPresent()) {
            throw new IllegalArgumentException(
                    "a study follows the same modes through every method, so give their numbers, not " + modes);
        }
        if (methods.size() < 2) {
            throw new IllegalArgumentException("a comparison needs at least two methods, got " + methods.size());
        }
        List<Entry> entries = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (Method method : methods) {
            OutlierRemoval best = OutlierRemoval.of(problem, method, context);
            Spectrum spectrum = Iga.solve(problem, best.method(), modes, context);
            warnings.addAll(best.warnings());
            warnings.addAll(spectrum.warnings());
            Spectrum baseline = entries.isEmpty() ? spectrum : entries.get(0).spectrum();
            entries.add(new Compared(
                    spectrum,
                    ratio(baseline.conditionNumber(), spectrum.conditionNumber()),
                    ratio(spectrum.criticalTimeStep(), baseline.criticalTimeStep())));
        }
        return new Comparison(entries, methods, warnings, context);
    }

    private static OptionalDouble ratio(OptionalDouble above, OptionalDouble below) {
        return above.isPresent() && below.isPresent()
                ? OptionalDouble.of(above.getAsDouble() / below.getAsDouble())
                : OptionalDouble.empty();
    }

    /** {@return an entry for each method, in the order given} */
    public List<Entry> entries() {
        return entries;
    }

    /** {@return the warnings of all the solutions, each once} */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Computes each method's whole spectrum and visits its errors, method by method in ascending order of mode.
     *
     * @param visitor receives the errors
     * @return the solution that they were measured against, unless the problem has a closed form
     */
    public Optional<Spectrum> forEachError(ErrorVisitor visitor) {
        List<Spectrum> wholes = new ArrayList<>();
        long most = 0;
        for (int entry = 0; entry < entries.size(); entry++) {
            Spectrum spectrum = entries.get(entry).spectrum();
            // The solver that auto picked for a few modes need not suit all of them.
            Method method = spectrum.method().withSolver(methods.get(entry).solver());
            wholes.add(Iga.solve(spectrum.problem(), method, Modes.all(), context));
            most = Math.max(most, spectrum.unknowns());
        }
        Optional<Spectrum> finer = wholes.get(0).exact().isPresent()
                ? Optional.empty()
                : Optional.of(Reference.finerThan(
                        entries.stream().map(Entry::spectrum).toList(), most, context));
        for (int entry = 0; entry < wholes.size(); entry++) {
            Spectrum whole = wholes.get(entry);
            visit(entry, whole, finer.isPresent() ? finer.get() : whole.exact().orElseThrow(), visitor);
        }
        return finer;
    }

    private void visit(int entry, Spectrum whole, Eigenmodes truth, ErrorVisitor visitor) {
        Eigenmodes.Reader computed = whole.reader();
        Eigenmodes.Reader expected = truth.reader();
        double[] values = new double[BUFFER];
        double[] references = new double[BUFFER];
        for (long done = 0; done < whole.count(); done += BUFFER) {
            context.workers().report("measuring errors", (double) done / whole.count());
            int count = computed.read(values);
            int known = expected.read(references);
            for (int i = 0; i < count; i++) {
                double gap = references[Math.min(i + 1, known - 1)] - references[i];
                double size = Reference.relativeError(values[i], references[i], gap);
                visitor.error(entry, done + i + 1, Math.copySign(size, values[i] - references[i]));
            }
        }
    }
}
