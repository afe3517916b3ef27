package iga.api.study;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import iga.engine.form.Equation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a range of modes is measured against: a wider range of true modes, which holds their eigenspaces whole. */
final class Reference {
    /** An error this many times the reference's last change is measured to about a fifth, even at a sharp corner. */
    private static final double MARGIN = 3;

    private static final int MAX_MULTIPLICITY = 4096;

    private final Eigenmodes truth;
    private final double[] eigenvalues;
    private final long first;
    private final long last;

    /** The finer solution's method on a mesh half as fine, which shows how good it is; null for a closed form. */
    private final @Nullable Spectrum check;

    private Reference(Eigenmodes truth, @Nullable Spectrum check, long first, long last) {
        this.truth = truth;
        this.check = check;
        this.first = first;
        this.last = last;
        eigenvalues = truth.eigenvalues();
    }

    static Reference around(List<Spectrum> spectra, long first, long last, Context context) {
        Problem problem = spectra.get(0).problem();
        BiFunction<Method, Modes, Spectrum> solve = (method, modes) -> Iga.solve(problem, method, modes, context);
        for (long margin = problem.dimension() + 1L; margin <= MAX_MULTIPLICITY; margin *= 4) {
            Modes wider = Modes.range(Math.max(1, first - margin), last + margin);
            // Enough for twice the modes, whatever the end conditions take.
            int elements = 2 + (int) Math.ceil(Math.pow(2.0 * wider.last(), 1.0 / problem.dimension()));
            Reference reference;
            if (spectra.get(0).exact().isPresent()) {
                Method any = Method.defaults()
                        .withDegree(Equation.of(problem).order())
                        .withElements(elements);
                reference = new Reference(solve.apply(any, wider).exact().orElseThrow(), null, first, last);
            } else {
                int parts = Refinement.parts(spectra) / 2;
                while (Refinement.leastUnknowns(Refinement.of(spectra, parts), problem.dimension()) < wider.last()) {
                    parts *= 2;
                }
                Spectrum check = solve.apply(Refinement.of(spectra, parts), wider);
                reference = new Reference(solve.apply(Refinement.of(spectra, 2 * parts), wider), check, first, last);
            }
            if (reference.holdsWholeEigenspaces()) {
                return reference;
            }
        }
        throw new ComputationException("more than " + MAX_MULTIPLICITY + " eigenvalues near modes " + first + ".."
                + last + " cannot be told apart, which is too large an eigenspace to measure against");
    }

    Optional<Spectrum> finerSolution() {
        return check != null && truth instanceof Spectrum finer ? Optional.of(finer) : Optional.empty();
    }

    private boolean holdsWholeEigenspaces() {
        return end(last) < truth.last() && (truth.first() == 1 || start(first) > truth.first());
    }

    private double eigenvalue(long mode) {
        return eigenvalues[(int) (mode - truth.first())];
    }

    /** The first mode that has the same eigenvalue as the given one. */
    private long start(long mode) {
        long start = mode;
        while (start > truth.first() && repeatsInNext(start - 1)) {
            start--;
        }
        return start;
    }

    private long end(long mode) {
        long end = mode;
        while (end < truth.last() && repeatsInNext(end)) {
            end++;
        }
        return end;
    }

    /** A mesh may split a repeated eigenvalue, as on a disk. Such a gap is small, and closes as the mesh is refined. */
    private boolean repeatsInNext(long mode) {
        double gap = eigenvalue(mode + 1) - eigenvalue(mode);
        double size = Math.abs(eigenvalue(mode));
        if (check == null) {
            return gap <= 8 * Math.ulp(size);
        }
        size = Math.max(size, (eigenvalue(truth.last()) - eigenvalue(truth.first())) / truth.count());
        double coarserGap = check.eigenvalue(mode + 1) - check.eigenvalue(mode);
        return gap <= 1e-11 * size || (gap <= 1e-3 * size && gap <= coarserGap / 2);
    }

    /** The errors of each mode of the range, without rates. */
    List<Convergence.Row> measure(Spectrum spectrum, Rounding rounding, Workers workers) {
        List<Convergence.Row> rows = new ArrayList<>();
        for (long from = first; from <= last; from = end(from) + 1) {
            long start = start(from);
            long end = end(from);
            long to = Math.min(end, last);
            List<Eigenfunction> functions = new ArrayList<>();
            add(functions, truth, start, end);
            add(functions, spectrum, from, to);
            if (check != null) {
                add(functions, check, from, to);
            }
            int dimension = (int) (end - start + 1);
            Eigenspace space = new Eigenspace(InnerProducts.of(functions, spectrum, workers), dimension);
            double gap = eigenvalue(end + 1) - eigenvalue(end);
            gap = start == 1 ? gap : Math.min(gap, eigenvalue(start) - eigenvalue(start - 1));
            for (long mode = from; mode <= to; mode++) {
                int place = dimension + (int) (mode - from);
                Eigenspace.Distance doubt =
                        check == null ? new Eigenspace.Distance(0, 0) : space.distance(place + (int) (to - from + 1));
                Eigenspace.Distance noise = rounding.ofEigenfunction(eigenvalue(mode), gap, space.size());
                rows.add(row(spectrum, mode, gap, space.distance(place), noise, doubt));
            }
        }
        return rows;
    }

    private static void add(List<Eigenfunction> functions, Eigenmodes modes, long from, long to) {
        for (long mode = from; mode <= to; mode++) {
            functions.add(modes.eigenfunction(mode));
        }
    }

    private Convergence.Row row(
            Spectrum spectrum,
            long mode,
            double gap,
            Eigenspace.Distance error,
            Eigenspace.Distance rounding,
            Eigenspace.Distance doubt) {
        double reference = eigenvalue(mode);
        double change = check == null ? 0 : relativeError(check.eigenvalue(mode), reference, gap);
        return new Convergence.MeasuredRow(
                spectrum,
                mode,
                reference,
                measurement(
                        relativeError(spectrum.eigenvalue(mode), reference, gap),
                        Rounding.ofEigenvalue(reference, gap),
                        change),
                measurement(error.l2(), rounding.l2(), doubt.l2()),
                measurement(error.h1(), rounding.h1(), doubt.h1()));
    }

    /** Relative to the eigenvalue, or to a hundredth of the gap to its neighbour, so that zero has a scale too. */
    static double relativeError(double computed, double reference, double gap) {
        double error = Math.abs(computed - reference);
        double scale = Math.max(Math.abs(reference), gap / 100);
        return scale == 0 ? error : error / scale;
    }

    private static Convergence.Measurement measurement(double error, double rounding, double change) {
        Convergence.Level level = error <= rounding
                ? Convergence.Level.ROUNDING
                : error <= MARGIN * change ? Convergence.Level.REFERENCE : Convergence.Level.RESOLVED;
        return new Convergence.MeasuredError(error, level, OptionalDouble.empty());
    }
}
