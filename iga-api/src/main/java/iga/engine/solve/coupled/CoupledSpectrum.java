package iga.engine.solve.coupled;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.api.spi.SparseMatrix;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.discrete.space.Discretisation;
import iga.engine.result.ArrayReader;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import iga.engine.result.ZeroEigenvalue;
import iga.engine.solve.coupled.precondition.MassInverse;
import iga.engine.solve.coupled.precondition.Preconditioners;
import iga.engine.solve.plan.Memory;
import iga.engine.solve.plan.PatchSpaces;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import iga.linalg.Lazy;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The spectrum of a problem that does not separate, on one mesh. */
public final class CoupledSpectrum implements Spectrum {

    private static final int NEIGHBOURS = 3;

    /** Fewer modes than this below the range are solved for too, which is cheaper than finding the lowest apart. */
    private static final int MIN_SKIPPED = 20;

    /** Vectors that came unasked are used if their residuals are this small beside the eigenvalues. */
    private static final double ACCURATE = 1e-10;

    /** Norms take more quadrature points than the pencil until there are this many; finer meshes need none. */
    private static final double MAX_NORM_POINTS = 8e6;

    private static final int EXTRA_NORM_POINTS = 4;

    private final Planner planner;
    private final Plan plan;
    private final Modes modes;
    private final Discretisation space;
    private final EigenRequest request;
    private final boolean assembles;

    private final Lazy<MatrixFreeOperator> operator;
    private final Lazy<SparseAssembly> matrices = new Lazy<>(this::assemble);
    private final Preconditioners preconditioners;
    private final Eigenpairs pairs;
    private final Lazy<Eigenpairs> lowest = new Lazy<>(this::solveForLowest);
    private final Lazy<Eigenpairs> withVectors = new Lazy<>(this::solveForVectors);
    private final Lazy<MatrixFreeOperator> exactMass = new Lazy<>(this::exactMass);
    private final Lazy<Double> highest = new Lazy<>(this::highest);

    private CoupledSpectrum(
            Planner planner,
            Plan plan,
            Modes wanted,
            Discretisation space,
            double tolerance,
            @Nullable CoupledSpectrum previous) {
        this.planner = planner;
        this.plan = plan;
        this.space = space;
        int finite = finiteEigenvalues();
        modes = within(wanted, finite);
        // A second eigenvalue is the scale on which the first may be zero.
        int end = (int) Math.min(Math.max(2, modes.last()), finite);
        int first = modes.first() > MIN_SKIPPED ? (int) modes.first() - 1 - NEIGHBOURS : 0;
        assembles = plan.assembles(space.size(), plan.request(first, end - first));
        // A solver that has only products gets to a mode through all those below it. One that factors checks its
        // memory.
        request = assembles ? plan.request(first, end - first) : plan.request(0, end);
        Memory.requireProducts(plan, planner.patches(), space.size(), assembles ? 1 : end);
        operator = new Lazy<>(() -> new MatrixFreeOperator(space));
        preconditioners = new Preconditioners(planner.topology(), space, end);
        Plan.FallbackSolver reserve = plan.reserve();
        EigenRequest loose =
                (reserve == null ? request : request.withParameters(reserve.trial())).withTolerance(tolerance);
        pairs = solve(
                previous == null
                        ? WarmStart.guessed(loose, plan, space, assembles)
                        : WarmStart.carried(loose, previous.pairs, previous.space, space, assembles));
    }

    /** Solves to rounding. */
    public static CoupledSpectrum solve(Planner planner, Plan plan, Modes modes) {
        return solve(planner, plan, modes, 0, null);
    }

    /**
     * Solves with an error allowed in each eigenvalue, relative to it, starting from the result on any other mesh of the
     * same problem. Whatever is refused for its size is refused before the coefficients are sampled.
     */
    public static CoupledSpectrum solve(
            Planner planner, Plan plan, Modes modes, double tolerance, @Nullable CoupledSpectrum previous) {
        double elements = 1;
        for (Mesh mesh : plan.meshes().subList(0, planner.problem().dimension())) {
            elements *= mesh.elements();
        }
        Memory.requireProducts(plan, planner.patches(), elements, 1);
        Discretisation space = PatchSpaces.of(planner.topology(), plan);
        Plan.FallbackSolver reserve = plan.reserve();
        try {
            return new CoupledSpectrum(planner, plan, modes, space, tolerance, previous);
        } catch (ComputationException stalled) {
            if (reserve == null) {
                throw stalled;
            }
        }
        try {
            return new CoupledSpectrum(planner, plan.withSolver(reserve.solver()), modes, space, tolerance, previous);
        } catch (IllegalArgumentException noRoom) {
            return new CoupledSpectrum(planner, plan.withSolver(plan.solver()), modes, space, tolerance, previous);
        }
    }

    /** An unknown without mass has an infinite eigenvalue, which is not listed. */
    private int finiteEigenvalues() {
        if (plan.equation().form().hasMassThroughout()) {
            return space.size();
        }
        SparseMatrix mass = matrices.get().mass();
        int count = (int) IntStream.range(0, mass.size())
                .filter(row -> mass.value(mass.rowStart(row)) > 0)
                .count();
        if (count == 0) {
            throw new IllegalArgumentException("no unknown of this mesh has any mass, so there is no eigenvalue");
        }
        return count;
    }

    private Modes within(Modes wanted, int finite) {
        try {
            return wanted.within(finite);
        } catch (IllegalArgumentException tooFew) {
            throw finite == space.size()
                    ? tooFew
                    : new IllegalArgumentException(tooFew.getMessage() + " with mass", tooFew);
        }
    }

    private SparseAssembly assemble() {
        Memory.requireSparse(space);
        return new SparseAssembly(space);
    }

    private Eigenpairs solve(EigenRequest wanted) {
        CoupledPencil pencil = new CoupledPencil(space.size(), operator, preconditioners);
        if (!assembles) {
            operator.get(); // a bad coefficient is refused here, and not blamed on the solver
        }
        Eigenpairs found;
        try {
            found = plan.solver().plugin().solve(assembles ? pencil.with(matrices.get()) : pencil, wanted);
        } catch (ComputationException failure) {
            if (assembles && failure.getCause() instanceof ClassCastException) {
                // A solver for bands may have been written to refuse only the one other kind that it knew.
                plan.solver().plugin().admit(MatrixFreePencil.class, space.size(), wanted);
            }
            if (!plan.equation().form().hasMassThroughout()) {
                throw new IllegalArgumentException(
                        "the M of equation " + plan.equation().form().name() + " is singular, so it needs solver"
                                + " lanczos, and has no lowest eigenvalue unless K is positive on the functions without mass ("
                                + failure.getMessage() + ")",
                        failure);
            }
            throw failure;
        }
        if (found.first() > wanted.first()
                || found.first() + found.count() < wanted.first() + wanted.count()
                || (wanted.vectors() && !found.hasVectors())) {
            throw new ComputationException(
                    "solver " + plan.solver().choice() + " did not return the eigenpairs that were asked for");
        }
        return found;
    }

    private int end() {
        return request.first() + request.count();
    }

    private Eigenpairs solveForVectors() {
        double scale = Math.max(Math.abs(pairs.value(request.first())), Math.abs(pairs.value(end() - 1)));
        List<double[]> known = new ArrayList<>();
        boolean accurate = pairs.hasVectors();
        for (int index = request.first(); index < end() && pairs.hasVectors(); index++) {
            known.add(pairs.vector(index));
            accurate &= pairs.residual(index) <= ACCURATE * scale;
        }
        return accurate
                ? pairs
                : solve(request.withVectors().withEstimates(pairs).withStartingVectors(known));
    }

    private Eigenpairs solveForLowest() {
        return pairs.first() == 0 ? pairs : solve(plan.request(0, NEIGHBOURS + 1));
    }

    /** M, without the method's rule or its penalties. */
    private MatrixFreeOperator exactMass() {
        int extra = extraNormPoints();
        return new MatrixFreeOperator(space.with(patch -> patch.with(
                plan.equation()
                        .massTerms(
                                patch.problem(),
                                patch.axes().stream()
                                        .map(table -> table.space().mesh())
                                        .toList()),
                degree -> Quadrature.gaussLegendre(degree + 1 + extra))));
    }

    private int extraNormPoints() {
        int extra = EXTRA_NORM_POINTS;
        while (extra > 0 && space.gaussPoints(extra) > MAX_NORM_POINTS) {
            extra--;
        }
        return extra;
    }

    public Discretisation space() {
        return space;
    }

    /** A mode's vector of norm 1 in M, which may be no more accurate than the tolerance asked. Do not change it. */
    public double[] roughVector(long mode) {
        return (pairs.hasVectors() ? pairs : withVectors.get()).vector(index(mode));
    }

    private double highest() {
        if (!plan.equation().form().hasMassThroughout()) {
            return Double.POSITIVE_INFINITY;
        }
        return pairs.first() + pairs.count() == unknowns()
                ? value(pairs, space.size() - 1)
                : HighestEigenvalue.of(space, operator.get()::apply, massInverse(), lambdaMin());
    }

    /** The patches' fits of M lack a penalty's terms on the interfaces, so there a factorisation is far better. */
    private MassInverse.Operator massInverse() {
        if (assembles && space.pieces().size() > space.patches().size()) {
            MassInverse inverse = preconditioners.inverseOf(matrices.get().mass());
            if (inverse.iterations() == 0) {
                return inverse::solve;
            }
        }
        return preconditioners::divideByMass;
    }

    private double value(Eigenpairs pairs, int index) {

        double below = pairs.value(Math.max(pairs.first(), index - NEIGHBOURS));
        double above = pairs.value(Math.min(pairs.first() + pairs.count() - 1, index + NEIGHBOURS));
        return ZeroEigenvalue.IN_DOUBLES.apply(pairs.value(index), index, plan.rigidMotions(), Math.max(-below, above));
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
        return value(pairs, index(mode));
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
        return CoupledEigenfunction.of(
                planner.topology(), space, withVectors.get().vector(index), exactMass.get());
    }

    @Override
    public double[] eigenvector(long mode) {
        double[] vector = withVectors.get().vector(index(mode)).clone();
        Tensors.scale(CoupledEigenfunction.of(planner.topology(), space, vector).sign(), vector);
        return vector;
    }

    @Override
    public Problem problem() {
        return planner.topology().imposed(planner.problem());
    }

    @Override
    public Method method() {
        return plan.method();
    }

    @Override
    public long unknowns() {
        return space.size();
    }

    @Override
    public double lambdaMin() {
        return value(lowest.get(), 0);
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
        // A box comes this way if its method keeps it from separating.
        return planner.problem().isSeparable()
                ? SeparableSpectrum.closedForm(planner.problem(), planner.boxAxes(), plan, Modes.range(first(), last()))
                : Optional.empty();
    }

    @Override
    public OptionalInt iterations() {
        return pairs.iterations();
    }

    @Override
    public Matrices matrices() {
        return matrices.get();
    }

    @Override
    public List<String> warnings() {
        return plan.warnings();
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
