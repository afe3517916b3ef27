package iga.engine.coupled;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Quadrature;
import iga.engine.algebra.Lazy;
import iga.engine.modes.ArrayReader;
import iga.engine.modes.ModeRange;
import iga.engine.modes.SampledSpectrum;
import iga.engine.operator.CoupledOperator;
import iga.engine.operator.Discretisation;
import iga.engine.plan.Plan;
import iga.engine.precondition.FastDiagonalisation;
import iga.engine.precondition.SeparableFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The spectrum of a coupled problem. Every mode below the range is solved for too. */
final class CoupledSpectrum implements SampledSpectrum {
    /** An eigenvalue this much smaller than one of its neighbours is zero to rounding. */
    private static final double ZERO = 3e-14;

    private static final int NEIGHBOURS = 3;

    /** Vectors that came unasked are used if their residuals are this small beside the eigenvalues. */
    private static final double ACCURATE = 1e-10;

    /** Norms take more quadrature points than the pencil until there are this many; finer meshes need none. */
    private static final double MAX_NORM_POINTS = 8e6;

    private static final int EXTRA_NORM_POINTS = 4;

    private final Problem problem;
    private final Plan plan;
    private final Modes modes;
    private final CoupledOperator operator;
    private final EigenRequest request;
    private final Lazy<SeparableFit> fit;
    private final Lazy<FastDiagonalisation> preconditioner;
    private final Eigenpairs pairs;
    private final Lazy<Eigenpairs> withVectors = new Lazy<>(this::solveForVectors);
    private final Lazy<CoupledOperator> exactMass = new Lazy<>(this::exactMass);
    private final Lazy<double[]> samplingErrors = new Lazy<>(this::samplingErrors);
    private final Lazy<Double> highest = new Lazy<>(this::highest);

    CoupledSpectrum(Problem problem, Plan plan, Modes modes, CoupledOperator operator, EigenRequest request) {
        this.problem = problem;
        this.plan = plan;
        this.modes = modes;
        this.operator = operator;
        this.request = request;
        fit = new Lazy<>(() -> SeparableFit.of(operator.space()));
        preconditioner = new Lazy<>(() -> new FastDiagonalisation(fit.get(), request.count()));
        pairs = solve(request, List.of());
    }

    private Eigenpairs solve(EigenRequest wanted, List<double[]> known) {
        Eigenpairs found = plan.solver().plugin().solve(new CoupledPencil(operator, preconditioner, known), wanted);
        if (found.first() != 0 || found.count() < wanted.count() || (wanted.vectors() && !found.hasVectors())) {
            throw new ComputationException(
                    "solver " + plan.solver().choice() + " did not return the eigenpairs that were asked for");
        }
        return found;
    }

    private Eigenpairs solveForVectors() {
        int count = pairs.hasVectors() ? request.count() : 0;
        double scale = Math.max(Math.abs(pairs.value(0)), Math.abs(pairs.value(request.count() - 1)));
        List<double[]> known = new ArrayList<>();
        boolean accurate = pairs.hasVectors();
        for (int index = 0; index < count; index++) {
            known.add(pairs.vector(index));
            accurate &= pairs.residual(index) <= ACCURATE * scale;
        }
        return accurate ? pairs : solve(request.withVectors(), known);
    }

    private CoupledOperator exactMass() {
        int extra = extraNormPoints();
        return CoupledOperator.massAlone(
                operator.space().withRules(degree -> Quadrature.gaussLegendre(degree + 1 + extra)));
    }

    private int extraNormPoints() {
        int extra = EXTRA_NORM_POINTS;
        while (extra > 0 && operator.space().gaussPoints(extra) > MAX_NORM_POINTS) {
            extra--;
        }
        return extra;
    }

    private double[] samplingErrors() {
        Discretisation space = operator.space();
        double[] errors = Resampling.applies(space)
                ? Resampling.changes(space, pairs.hasVectors() ? pairs : withVectors.get(), request.count())
                : new double[request.count()];
        double severity = Jumps.severity(space);
        for (int index = 0; index < errors.length; index++) {
            errors[index] += severity / 2 * Math.abs(value(index));
        }
        return errors;
    }

    @Override
    public double samplingError(long mode) {
        return samplingErrors.get()[index(mode)];
    }

    private double highest() {
        return pairs.count() == unknowns()
                ? value(pairs.count() - 1)
                : HighestEigenvalue.of(operator, fit.get(), lambdaMin());
    }

    private double value(int index) {
        double below = pairs.value(Math.max(0, index - NEIGHBOURS));
        double above = pairs.value(Math.min(pairs.count() - 1, index + NEIGHBOURS));
        double value = pairs.value(index);
        return Math.abs(value) <= ZERO * Math.max(-below, above) ? 0 : value;
    }

    private int index(long mode) {
        return (int) ModeRange.require(this, mode) - 1;
    }

    @Override
    public long first() {
        return modes.first();
    }

    @Override
    public long last() {
        return modes.last();
    }

    @Override
    public double eigenvalue(long mode) {
        return value(index(mode));
    }

    @Override
    public Reader reader() {
        double[] values = new double[(int) count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = eigenvalue(first() + i);
        }
        return new ArrayReader(values);
    }

    @Override
    public Eigenfunction eigenfunction(long mode) {
        int index = index(mode);
        return new CoupledEigenfunction(operator.space(), withVectors.get().vector(index), exactMass.get());
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Method method() {
        return plan.method();
    }

    @Override
    public long unknowns() {
        return operator.space().size();
    }

    @Override
    public double lambdaMin() {
        return value(0);
    }

    @Override
    public double lambdaMax() {
        return highest.get();
    }

    @Override
    public OptionalDouble errorEstimate(long mode) {
        index(mode);
        return OptionalDouble.empty();
    }

    @Override
    public Optional<Eigenmodes> exact() {
        return Optional.empty();
    }

    @Override
    public OptionalInt iterations() {
        return pairs.iterations();
    }

    @Override
    public Matrices matrices() {
        return new ProbedMatrices(operator);
    }

    @Override
    public List<String> warnings() {
        return plan.warnings();
    }
}
