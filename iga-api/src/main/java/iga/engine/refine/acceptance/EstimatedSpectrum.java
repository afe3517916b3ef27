package iga.engine.refine.acceptance;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.api.spi.Mesh;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The modes wanted from the finest solve, each with its error estimate. */
public final class EstimatedSpectrum extends Window implements Spectrum {
    private final Spectrum finest;
    private final Modes range;
    private final double[] estimates;
    private final boolean lowestIsZero;
    private final int worst;

    public EstimatedSpectrum(Spectrum finest, Modes range, double[] estimates, boolean lowestIsZero) {
        super(finest, range);
        this.finest = finest;
        this.range = range;
        this.estimates = estimates;
        this.lowestIsZero = lowestIsZero;
        int largest = 0;
        for (int i = 0; i < estimates.length; i++) {
            largest = estimates[i] > estimates[largest] ? i : largest;
        }
        worst = largest;
    }

    /** The failure to meet a tolerance, for some reason, with this as the best result. */
    public ToleranceException shortfall(double tolerance, String reason) {
        List<Mesh> meshes = method().meshes();
        String size = problem().patches() > 1
                ? unknowns() + " unknowns"
                : meshes.stream()
                        .map(mesh -> Integer.toString(mesh.elements()))
                        .collect(Collectors.joining(" x ", "", " elements"));
        String reached = Double.isFinite(worstEstimate())
                ? String.format(Locale.ROOT, "reached an estimated error of %.1e", worstEstimate())
                : "was not converging";
        return new ToleranceException(
                String.format(
                        Locale.ROOT,
                        "tolerance %.1e was not met: mode %d (%s) %s on %s of degree %d, and %s%s",
                        tolerance,
                        worstMode(),
                        eigenvalue(worstMode()),
                        reached,
                        size,
                        Collections.max(method().degrees()),
                        reason,
                        advice()),
                this);
    }

    /** Another run takes other meshes, so the tolerance that is named leaves a margin. */
    private String advice() {
        double digits = Math.floor(-Math.log10(2 * worstEstimate()));
        return digits >= 1 ? "; try tolerance 1e-" + (int) digits : "";
    }

    private long worstMode() {
        return first() + worst;
    }

    public double worstEstimate() {
        return estimates[worst];
    }

    @Override
    public OptionalDouble errorEstimate(long mode) {
        return OptionalDouble.of(estimates[(int) (ModeRange.require(this, mode) - first())]);
    }

    @Override
    public OptionalDouble conditionNumber() {
        return lowestIsZero ? OptionalDouble.empty() : finest.conditionNumber();
    }

    @Override
    public Optional<Eigenmodes> exact() {
        return finest.exact().map(exact -> new Window(exact, range));
    }

    @Override
    public Problem problem() {
        return finest.problem();
    }

    @Override
    public Method method() {
        return finest.method();
    }

    @Override
    public long unknowns() {
        return finest.unknowns();
    }

    @Override
    public double lambdaMin() {
        return finest.lambdaMin();
    }

    @Override
    public double lambdaMax() {
        return finest.lambdaMax();
    }

    @Override
    public OptionalInt iterations() {
        return finest.iterations();
    }

    @Override
    public Matrices matrices() {
        return finest.matrices();
    }

    @Override
    public double[] eigenvector(long mode) {
        return finest.eigenvector(ModeRange.require(this, mode));
    }

    @Override
    public List<String> warnings() {
        return finest.warnings();
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
