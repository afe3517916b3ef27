package iga.engine.selection;

import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The modes that were chosen by value, without the neighbours that were solved for to prove the choice. */
final class SelectedSpectrum extends SelectedModes implements Spectrum {
    private final Spectrum window;
    private final List<String> doubts;

    SelectedSpectrum(Spectrum window, long first, long last, List<String> doubts) {
        super(window, first, last);
        this.window = window;
        this.doubts = doubts;
    }

    @Override
    public OptionalDouble errorEstimate(long mode) {
        return window.errorEstimate(ModeRange.require(this, mode));
    }

    @Override
    public double[] eigenvector(long mode) {
        return window.eigenvector(ModeRange.require(this, mode));
    }

    @Override
    public Optional<Eigenmodes> exact() {
        return window.exact().map(exact -> new SelectedModes(exact, first(), last()));
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(window.warnings().stream(), doubts.stream()).toList();
    }

    @Override
    public Problem problem() {
        return window.problem();
    }

    @Override
    public Method method() {
        return window.method();
    }

    @Override
    public long unknowns() {
        return window.unknowns();
    }

    @Override
    public double lambdaMin() {
        return window.lambdaMin();
    }

    @Override
    public double lambdaMax() {
        return window.lambdaMax();
    }

    @Override
    public OptionalDouble conditionNumber() {
        return window.conditionNumber();
    }

    @Override
    public OptionalDouble criticalTimeStep() {
        return window.criticalTimeStep();
    }

    @Override
    public OptionalDouble continuum() {
        return window.continuum();
    }

    @Override
    public OptionalInt iterations() {
        return window.iterations();
    }

    @Override
    public Matrices matrices() {
        return window.matrices();
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
