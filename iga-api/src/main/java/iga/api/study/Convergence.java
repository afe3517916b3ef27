package iga.api.study;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.study.Reference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The errors of some modes on a sequence of meshes, and the rates at which they fall.
 *
 * <pre>{@code
 * Method cubic = Method.defaults().withDegree(3);
 * List<Method> methods = List.of(cubic.withElements(5), cubic.withElements(10));
 * Convergence study = Convergence.of(problem, methods, Modes.lowest(1), Context.defaults());
 * }</pre>
 *
 * <p>Errors are measured against the closed form where there is one, and otherwise against a finer solution. An
 * eigenfunction is compared with the nearest normalised function of its eigenspace, which is taken whole even if the
 * chosen modes hold only a part of it.
 */
public final class Convergence {
    private static final int MAX_MODES = 10_000;

    /** An error this many times the reference's last change is measured to about a fifth, even at a sharp corner. */
    private static final double MARGIN = 3;

    /** Whether an error is large enough to have been measured. */
    public enum Level {
        /** It is the error of the discretisation. */
        RESOLVED,
        /** It is no larger than rounding can make it. */
        ROUNDING,
        /** It is too near to the error of the finer solution that it was measured against. */
        REFERENCE
    }

    /** One error. */
    public sealed interface Measurement permits MeasuredError {
        /** {@return its size} */
        double error();

        /** {@return whether it can be told from the errors of measuring it} */
        Level level();

        /**
         * {@return r in error = C h<sup>r</sup>, with h the widest element, from this method and the one before it} There
         * is one if the degrees are the same, h is smaller, and both errors are resolved.
         */
        OptionalDouble rate();
    }

    /** The errors of one mode under one method. */
    public sealed interface Row permits MeasuredRow {
        /** {@return the solution, which names the method} */
        Spectrum spectrum();

        /** {@return the mode's number} */
        long mode();

        /** {@return the eigenvalue that it is measured against} */
        double reference();

        /**
         * {@return the eigenvalue's error, relative to the reference, or to a hundredth of the distance to the nearest
         * other eigenvalue if that is more}
         */
        Measurement eigenvalueError();

        /** {@return the eigenfunction's error in the L2 norm} */
        Measurement l2Error();

        /** {@return the eigenfunction's error in the H1 seminorm} */
        Measurement h1Error();
    }

    record MeasuredError(double error, Level level, OptionalDouble rate) implements Measurement {}

    record MeasuredRow(
            Spectrum spectrum,
            long mode,
            double reference,
            Measurement eigenvalueError,
            Measurement l2Error,
            Measurement h1Error)
            implements Row {}

    private final List<Row> rows;
    private final Optional<Spectrum> finerSolution;

    private Convergence(List<Row> rows, Optional<Spectrum> finerSolution) {
        this.rows = List.copyOf(rows);
        this.finerSolution = finerSolution;
    }

    /**
     * {@return the study of a problem}
     *
     * @param problem what to solve
     * @param methods at least one, each degree's from coarse to fine, all with the same breaks
     * @param modes at most 10,000; {@link Modes#all} means those that every mesh has
     * @param context the plugins, threads and listener to use
     */
    public static Convergence of(Problem problem, List<Method> methods, Modes modes, Context context) {
        if (modes.byValue().isPresent()) {
            throw new IllegalArgumentException(
                    "a study follows the same modes through every method, so give their numbers, not " + modes);
        }
        if (methods.isEmpty()) {
            throw new IllegalArgumentException("a convergence study needs at least one method, got none");
        }
        Modes wanted = modes.equals(Modes.all()) ? Modes.atMost(MAX_MODES + 1) : requireFew(modes);
        List<Spectrum> spectra = new ArrayList<>();
        long last = wanted.last();
        for (Method method : methods) {
            Spectrum spectrum = Iga.solve(problem, method, wanted, context);
            spectra.add(spectrum);
            last = Math.min(last, spectrum.last());
            wanted = wanted.equals(Modes.atMost(wanted.last())) ? requireFew(Modes.atMost(last)) : wanted;
        }
        Reference reference = Reference.around(spectra, wanted.first(), last, context);
        List<List<Row>> byMethod = new ArrayList<>();
        for (int i = 0; i < spectra.size(); i++) {
            context.workers().report("measuring errors", (double) i / spectra.size());
            Spectrum spectrum = spectra.get(i);
            byMethod.add(reference.measure(spectrum, methods.get(i).solver().isAuto(), context.workers()).stream()
                    .map(errors -> row(spectrum, errors))
                    .toList());
        }
        List<Row> rows = new ArrayList<>();
        for (int mode = 0; mode < byMethod.get(0).size(); mode++) {
            rows.add(byMethod.get(0).get(mode));
            for (int i = 1; i < byMethod.size(); i++) {
                rows.add(
                        withRates(byMethod.get(i).get(mode), byMethod.get(i - 1).get(mode)));
            }
        }
        return new Convergence(rows, reference.finerSolution());
    }

    private static Row row(Spectrum spectrum, Reference.ModeErrors errors) {
        return new MeasuredRow(
                spectrum,
                errors.mode(),
                errors.reference(),
                measurement(errors.eigenvalue()),
                measurement(errors.l2()),
                measurement(errors.h1()));
    }

    private static Measurement measurement(Reference.Deviation deviation) {
        double error = deviation.error();
        Level level = error <= deviation.rounding()
                ? Level.ROUNDING
                : error <= MARGIN * deviation.doubt() ? Level.REFERENCE : Level.RESOLVED;
        return new MeasuredError(error, level, OptionalDouble.empty());
    }

    private static Modes requireFew(Modes modes) {
        if (modes.last() - modes.first() >= MAX_MODES) {
            throw new IllegalArgumentException("a convergence study takes at most " + MAX_MODES + " modes, got more");
        }
        return modes;
    }

    private static Row withRates(Row row, Row before) {
        Method method = row.spectrum().method();
        Method coarser = before.spectrum().method();
        double refinement = Math.log(widest(coarser) / widest(method));
        if (!method.degrees().equals(coarser.degrees()) || refinement < 1e-9) {
            return row;
        }
        return new MeasuredRow(
                row.spectrum(),
                row.mode(),
                row.reference(),
                withRate(row.eigenvalueError(), before.eigenvalueError(), refinement),
                withRate(row.l2Error(), before.l2Error(), refinement),
                withRate(row.h1Error(), before.h1Error(), refinement));
    }

    private static Measurement withRate(Measurement now, Measurement before, double refinement) {
        if (now.level() != Level.RESOLVED || before.level() != Level.RESOLVED) {
            return now;
        }
        return new MeasuredError(
                now.error(), now.level(), OptionalDouble.of(Math.log(before.error() / now.error()) / refinement));
    }

    private static double widest(Method method) {
        double widest = 0;
        for (Mesh mesh : method.meshes()) {
            for (int element = 0; element < mesh.elements(); element++) {
                widest = Math.max(widest, mesh.width(element));
            }
        }
        return widest;
    }

    /** {@return for each mode in turn, a row for each method} */
    public List<Row> rows() {
        return rows;
    }

    /** {@return the solution that errors were measured against, unless the problem has a closed form} */
    public Optional<Spectrum> finerSolution() {
        return finerSolution;
    }

    /** {@return the warnings of all the solutions, each once} */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        rows.forEach(row -> warnings.addAll(row.spectrum().warnings()));
        finerSolution.ifPresent(finer -> warnings.addAll(finer.warnings()));
        return List.copyOf(warnings);
    }
}
