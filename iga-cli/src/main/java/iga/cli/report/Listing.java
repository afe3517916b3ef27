package iga.cli.report;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.cli.problem.ModeList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The modes that were asked for, which may be several ranges, all of one discrete problem. */
public final class Listing {
    /** Up to so many modes cost little, and one solve keeps the vectors of a repeated eigenvalue orthogonal. */
    private static final long SHORT_SPAN = 1000;

    private final List<Part> parts;

    /** A range of the modes that a spectrum holds. */
    record Part(Spectrum spectrum, long first, long last) {}

    private Listing(List<Part> parts) {
        this.parts = parts;
    }

    /** Solves. Ranges far apart are solved one by one where that gives the same numbers and skips those between. */
    public static Listing solve(Problem problem, Method method, ModeList modes, Context context) {
        ModeList.requireListable(modes.leastCount(method, problem.dimension()));
        Modes span = modes.span();
        boolean apart = modes.ranges().size() > 1
                && span.last() - span.first() > SHORT_SPAN
                && problem.isSeparable()
                && method.tolerance().isEmpty();
        Spectrum whole = apart ? null : Iga.solve(problem, method, span, context);
        List<Part> parts = new ArrayList<>();
        for (Modes range : modes.ranges()) {
            Spectrum spectrum = whole == null ? Iga.solve(problem, method, range, context) : whole;
            parts.add(new Part(
                    spectrum, Math.max(range.first(), spectrum.first()), Math.min(range.last(), spectrum.last())));
        }
        Listing listing = new Listing(parts);
        ModeList.requireListable((double) listing.count());
        return listing;
    }

    /** Returns a spectrum, for what all the modes share: the problem, the method, the matrices and the extremes. */
    public Spectrum spectrum() {
        return parts.get(parts.size() - 1).spectrum();
    }

    /** Returns the spectrum that holds a mode. */
    public Spectrum holding(long mode) {
        return parts.stream()
                .filter(part -> mode <= part.last())
                .findFirst()
                .orElseThrow()
                .spectrum();
    }

    /** Returns how many modes there are. */
    public long count() {
        return parts.stream().mapToLong(part -> part.last() - part.first() + 1).sum();
    }

    /** Refuses to draw or sample modes if none lies below the value asked for, or below the continuous spectrum. */
    public void requireSome(String verb) {
        if (count() == 0) {
            throw new IllegalArgumentException("there is no mode to " + verb + ": "
                    + (warnings().isEmpty() ? "none lies below the value" : String.join("; ", warnings())));
        }
    }

    /** Returns the numbers of the first so many modes. */
    public long[] modes(long most) {
        return parts.stream()
                .flatMapToLong(part ->
                        LongStream.rangeClosed(part.first(), part.last()).limit(most))
                .limit(most)
                .toArray();
    }

    /** Returns the numbers of all the modes. */
    public long[] modes() {
        return modes(count());
    }

    /** Returns a mode's eigenvalue. */
    public double eigenvalue(long mode) {
        return holding(mode).eigenvalue(mode);
    }

    /** Returns a mode's shape. */
    public Eigenfunction eigenfunction(long mode) {
        return holding(mode).eigenfunction(mode);
    }

    /** Returns the warnings of all the solves, each once. */
    public List<String> warnings() {
        return parts.stream()
                .flatMap(part -> part.spectrum().warnings().stream())
                .distinct()
                .toList();
    }

    List<Part> parts() {
        return parts;
    }
}
