package iga.engine.solve.coupled;

import iga.api.method.Modes;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.SparseMatrix;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Topology;
import iga.engine.result.ZeroEigenvalue;
import iga.engine.solve.coupled.precondition.MassInverse;
import iga.engine.solve.coupled.precondition.Preconditioners;
import iga.engine.solve.plan.Memory;
import iga.engine.solve.plan.Plan;
import iga.linalg.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the questions of a {@link CoupledSpectrum} to the eigensolver, and keeps the answers. The wanted eigenvalues are
 * found at once. Accurate vectors and the two ends of the spectrum are found when first asked for. Indices start at 0.
 */
final class CoupledEigenpairs {
    private static final int NEIGHBOURS = 3;

    /** Fewer modes than this below the range are solved for too, which is cheaper than finding the lowest apart. */
    private static final int MIN_SKIPPED = 20;

    /** Vectors that came unasked are used if their residuals are this small beside the eigenvalues. */
    private static final double ACCURATE = 1e-10;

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
    private final Lazy<Double> highest = new Lazy<>(this::solveForHighest);

    CoupledEigenpairs(
            Topology topology,
            Plan plan,
            Discretisation space,
            Modes wanted,
            double tolerance,
            @Nullable CoupledEigenpairs previous) {
        this.plan = plan;
        this.space = space;
        int finite = finiteEigenvalues();
        modes = within(wanted, finite);
        // A second eigenvalue is the scale on which the first may be zero.
        int end = (int) Math.min(Math.max(2, modes.last()), finite);
        // With a singular M, an inertia count gives the index only if it is 0 below the spectrum, which a start there
        // shows.
        boolean skips = modes.first() > MIN_SKIPPED && plan.equation().form().hasMassThroughout();
        int first = skips ? (int) modes.first() - 1 - NEIGHBOURS : 0;
        assembles = plan.assembles(space.size(), plan.request(first, end - first));
        // A solver that has only products gets to a mode through all those below it. One that factors checks its
        // memory.
        request = assembles ? plan.request(first, end - first) : plan.request(0, end);
        Memory.requireProducts(plan, topology.patches(), space.size(), assembles ? 1 : end);
        operator = new Lazy<>(() -> new MatrixFreeOperator(space));
        preconditioners = new Preconditioners(topology, space, end);
        Plan.FallbackSolver reserve = plan.reserve();
        EigenRequest loose =
                (reserve == null ? request : request.withParameters(reserve.trial())).withTolerance(tolerance);
        pairs = solve(
                previous == null
                        ? WarmStart.guessed(loose, plan, space, assembles)
                        : WarmStart.carried(loose, previous.pairs, previous.space, space, assembles));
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

    private double solveForHighest() {
        if (!plan.equation().form().hasMassThroughout()) {
            return Double.POSITIVE_INFINITY;
        }
        return pairs.first() + pairs.count() == space.size()
                ? value(pairs, space.size() - 1)
                : HighestEigenvalue.of(space, operator.get()::apply, massInverse(), lowest());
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

    /** The modes that were wanted, as far as this mesh has them. */
    Modes modes() {
        return modes;
    }

    double value(int index) {
        return value(pairs, index);
    }

    /** A new vector of norm 1 in M. */
    double[] vector(int index) {
        return withVectors.get().vector(index);
    }

    /** The same, but perhaps no more accurate than the tolerance asked. */
    double[] roughVector(int index) {
        return (pairs.hasVectors() ? pairs : withVectors.get()).vector(index);
    }

    double lowest() {
        return value(lowest.get(), 0);
    }

    double highest() {
        return highest.get();
    }

    OptionalInt iterations() {
        return pairs.iterations();
    }

    SparseAssembly matrices() {
        return matrices.get();
    }
}
