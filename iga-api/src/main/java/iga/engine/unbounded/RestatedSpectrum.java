package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.engine.result.ArrayReader;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The spectrum of a problem that stood in for the user's, told in the user's terms. */
public final class RestatedSpectrum implements Spectrum {
    private final Spectrum solved;
    private final Problem problem;
    private final Method method;
    private final List<String> notes;
    private final UnaryOperator<Eigenfunction> shapes;
    private final long last;
    private final double continuum;

    /**
     * @param shapes turns an eigenfunction of the stand-in into one of the problem
     * @param last the last mode to keep
     * @param continuum where the continuous spectrum begins; infinite if there is none
     */
    RestatedSpectrum(
            Spectrum solved,
            Problem problem,
            Method method,
            List<String> notes,
            UnaryOperator<Eigenfunction> shapes,
            long last,
            double continuum) {
        this.solved = solved;
        this.problem = problem;
        this.method = method;
        this.notes = notes;
        this.shapes = shapes;
        this.last = last;
        this.continuum = continuum;
    }

    /** A spectrum with more to say, and no other change. */
    public static Spectrum noting(Spectrum solved, List<String> notes) {
        return new RestatedSpectrum(
                solved,
                solved.problem(),
                solved.method(),
                notes,
                shape -> shape,
                solved.last(),
                solved.continuum().orElse(Double.POSITIVE_INFINITY));
    }

    /** A result restated; if the tolerance is missed, the best result that the exception holds is restated instead. */
    static Spectrum of(Supplier<Spectrum> solve, UnaryOperator<Spectrum> restate) {
        try {
            return restate.apply(solve.get());
        } catch (ToleranceException shortfall) {
            throw new ToleranceException(String.valueOf(shortfall.getMessage()), restate.apply(shortfall.best()));
        }
    }

    @Override
    public long first() {
        return last == 0 ? 1 : solved.first();
    }

    @Override
    public long last() {
        return last;
    }

    @Override
    public double eigenvalue(long mode) {
        return solved.eigenvalue(ModeRange.require(this, mode));
    }

    @Override
    public Reader reader() {
        return count() == 0 ? new ArrayReader(new double[0]) : solved.reader();
    }

    @Override
    public Eigenfunction eigenfunction(long mode) {
        return shapes.apply(solved.eigenfunction(ModeRange.require(this, mode)));
    }

    @Override
    public double[] eigenvector(long mode) {
        return solved.eigenvector(ModeRange.require(this, mode));
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public long unknowns() {
        return solved.unknowns();
    }

    @Override
    public double lambdaMin() {
        return solved.lambdaMin();
    }

    @Override
    public double lambdaMax() {
        return solved.lambdaMax();
    }

    @Override
    public OptionalDouble conditionNumber() {
        return solved.conditionNumber();
    }

    @Override
    public OptionalDouble errorEstimate(long mode) {
        return solved.errorEstimate(ModeRange.require(this, mode));
    }

    @Override
    public OptionalDouble continuum() {
        return Double.isFinite(continuum) ? OptionalDouble.of(continuum) : OptionalDouble.empty();
    }

    @Override
    public Optional<Eigenmodes> exact() {
        return problem.equals(solved.problem()) ? solved.exact() : Optional.empty();
    }

    @Override
    public OptionalInt iterations() {
        return solved.iterations();
    }

    @Override
    public Matrices matrices() {
        return solved.matrices();
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(notes.stream(), solved.warnings().stream())
                .distinct()
                .toList();
    }
}
