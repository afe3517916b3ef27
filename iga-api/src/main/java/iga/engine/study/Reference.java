package iga.engine.study;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a range of modes is measured against: a wider range of true modes, which holds their eigenspaces whole. */
public final class Reference {
    private static final int MAX_MULTIPLICITY = 4096;

    /**
     * A measured error, and the two things that can spoil the measurement.
     *
     * @param rounding what rounding alone could give
     * @param doubt how much the reference changed when its mesh was last halved
     */
    public record Deviation(double error, double rounding, double doubt) {}

    /** The errors of one mode: of its eigenvalue, and of its eigenfunction in the L2 norm and the H1 seminorm. */
    public record ModeErrors(long mode, double reference, Deviation eigenvalue, Deviation l2, Deviation h1) {}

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

    /** The reference for some modes of several solutions of one problem. */
    public static Reference around(List<Spectrum> spectra, long first, long last, Context context) {
        Problem problem = spectra.get(0).problem();
        BiFunction<Method, Modes, Spectrum> solve = (method, modes) -> Iga.solve(problem, method, modes, context);
        for (long margin = problem.dimension() + 1L; margin <= MAX_MULTIPLICITY; margin *= 4) {
            Modes wider = Modes.range(Math.max(1, first - margin), last + margin);
            // Enough for twice the modes, whatever the end conditions take.
            int elements = 2 + (int) Math.ceil(Math.pow(2.0 * wider.last(), 1.0 / problem.dimension()));
            Reference reference;
            if (spectra.get(0).exact().isPresent()) {
                Method any = Method.defaults()
                        .withDegree(problem.declaration().order())
                        .withElements(elements);
                reference = new Reference(solve.apply(any, wider).exact().orElseThrow(), null, first, last);
            } else {
                int parts = FinerMethod.parts(spectra) / 2;
                while (FinerMethod.leastUnknowns(FinerMethod.of(spectra, parts), problem.dimension()) < wider.last()) {
                    parts *= 2;
                }
                Spectrum check = solve.apply(FinerMethod.of(spectra, parts), wider);
                reference = new Reference(solve.apply(FinerMethod.of(spectra, 2 * parts), wider), check, first, last);
            }
            if (reference.holdsWholeEigenspaces()) {
                return reference;
            }
        }
        throw new ComputationException("more than " + MAX_MULTIPLICITY + " eigenvalues near modes " + first + ".."
                + last + " cannot be told apart, which is too large an eigenspace to measure against");
    }

    /** The lowest modes of a finer solution. It has twice as many unknowns, since its own upper modes are poor. */
    public static Spectrum finerThan(List<Spectrum> spectra, long modes, Context context) {
        Problem problem = spectra.get(0).problem();
        int parts = FinerMethod.parts(spectra);
        while (FinerMethod.leastUnknowns(FinerMethod.of(spectra, parts), problem.dimension()) < 2.0 * modes) {
            parts++;
        }
        return Iga.solve(problem, FinerMethod.of(spectra, parts), Modes.lowest(modes), context);
    }

    public Optional<Spectrum> finerSolution() {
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

    /** The errors of each mode of the range in a solution, which the default solver may or may not have found. */
    public List<ModeErrors> measure(Spectrum spectrum, boolean defaultSolver, Workers workers) {
        Rounding rounding = new Rounding(spectrum, defaultSolver);
        List<ModeErrors> rows = new ArrayList<>();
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

    private ModeErrors row(
            Spectrum spectrum,
            long mode,
            double gap,
            Eigenspace.Distance error,
            Eigenspace.Distance rounding,
            Eigenspace.Distance doubt) {
        double reference = eigenvalue(mode);
        double change = check == null ? 0 : relativeError(check.eigenvalue(mode), reference, gap);
        return new ModeErrors(
                mode,
                reference,
                new Deviation(
                        relativeError(spectrum.eigenvalue(mode), reference, gap),
                        Rounding.ofEigenvalue(reference, gap),
                        change),
                new Deviation(error.l2(), rounding.l2(), doubt.l2()),
                new Deviation(error.h1(), rounding.h1(), doubt.h1()));
    }

    /** Relative to the eigenvalue, or to a hundredth of the gap to its neighbour, so that zero has a scale too. */
    public static double relativeError(double computed, double reference, double gap) {
        double error = Math.abs(computed - reference);
        double scale = Math.max(Math.abs(reference), gap / 100);
        return scale == 0 ? error : error / scale;
    }
}
