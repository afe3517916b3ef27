package iga.engine.solve.separable;

import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.result.ZeroEigenvalue;
import iga.engine.solve.plan.Memory;
import iga.engine.solve.plan.Plan;
import iga.linalg.SymmetricBand;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One axis of the discrete problem. It assembles and solves on demand, and remembers what it has found. */
final class DiscreteAxis implements AxisModes {
    /** The vectors held at once have about so many entries together. */
    private static final int VECTOR_ENTRIES = 1 << 22;

    /** A mesh this much coarser costs next to nothing, and its eigenvalues save the solver most of its search. */
    private static final int PREVIEW_COARSENING = 128;

    private static final int PREVIEW_ELEMENTS_PER_MODE = 8;

    /** Fewer eigenvalues are found as quickly without those of an earlier mesh. */
    private static final int MANY_MODES = 200;

    private final AxisProblem problem;
    private final Plan plan;
    private final Plan.FormOnSpaces form;
    private final AxisSpace space;
    private final double[] known;

    /** What an earlier mesh of the same axis had found, with NaN for the rest. */
    private double[] earlier = {};

    private @Nullable BandedPencil pencil;
    private @Nullable Eigenpairs withVectors;

    DiscreteAxis(AxisProblem problem, Plan plan, int axis) {
        this.problem = problem;
        this.plan = plan;
        Mesh mesh = plan.meshes().get(axis);
        int degree = plan.degrees().get(axis);
        Memory.requireBands(mesh, degree, mesh.elements(), degree);
        form = plan.discretise(List.of(problem), axis);
        space = form.spaces().get(0);
        Memory.requireBands(mesh, degree, space.size(), space.bandwidth());
        known = new double[space.size()];
        Arrays.fill(known, Double.NaN);
    }

    @Override
    public int size() {
        return known.length;
    }

    /** Lets the eigenvalues that another mesh has found serve as estimates. */
    void startFrom(DiscreteAxis other) {
        earlier = other.known;
    }

    /** Lets the solver refuse an axis of this size before any is assembled. */
    void admit() {
        plan.solver().plugin().admit(BandedPencil.class, size(), plan.request(0, 1));
    }

    synchronized BandedPencil pencil() {
        if (pencil == null) {
            pencil = plan.pencil(problem, form);
        }
        return pencil;
    }

    @Override
    public synchronized double[] values(int first, int count) {
        int from = first;
        int to = first == 0 ? Math.min(size(), Math.max(2, count)) : first + count;
        while (from < to && !Double.isNaN(known[from])) {
            from++;
        }
        while (from < to && !Double.isNaN(known[to - 1])) {
            to--;
        }
        if (from < to) {
            Eigenpairs found = solve(withEstimates(plan.request(from, to - from)));
            for (int index = found.first(); index < found.first() + found.count(); index++) {
                known[index] = Double.isNaN(known[index]) ? found.value(index) : known[index];
            }
            for (int index = 0; index < Math.min(size(), Math.max(1, plan.rigidMotions())); index++) {
                if (!Double.isNaN(known[index])) {
                    double next = index + 1 < size() ? Math.abs(known[index + 1]) : 0;
                    known[index] = ZeroEigenvalue.ON_BANDS.apply(known[index], index, plan.rigidMotions(), next);
                }
            }
        }
        double[] values = Arrays.copyOfRange(known, first, first + count);
        Arrays.sort(values); // two solves may have divided a cluster
        return values;
    }

    private EigenRequest withEstimates(EigenRequest request) {
        int end = request.first();
        while (end < Math.min(earlier.length, request.first() + request.count()) && !Double.isNaN(earlier[end])) {
            end++;
        }
        if (end - request.first() < MANY_MODES) {
            return withPreview(request);
        }
        double[] estimates = Arrays.copyOfRange(earlier, request.first(), end);
        Arrays.sort(estimates); // two solves may have divided a cluster
        return request.withEstimates(Eigenpairs.of(request.first(), estimates));
    }

    private EigenRequest withPreview(EigenRequest request) {
        Mesh mesh = space.mesh();
        int elements = mesh.elements() / PREVIEW_COARSENING;
        int first = Math.max(0, request.first() - 1);
        int end = request.first() + request.count() + 1;
        boolean resolved =
                problem.smoothness().finestPiece() >= problem.interval().length() / Math.max(1, elements);
        if (!mesh.isUniform() || !resolved || elements / PREVIEW_ELEMENTS_PER_MODE < end) {
            return request;
        }
        Mesh coarse = Mesh.uniform(mesh.point(0), mesh.point(mesh.elements()), elements);
        Plan preview = plan.onAxis(space.degree(), mesh.isPeriodic() ? coarse.periodic() : coarse);
        try {
            return request.withEstimates(
                    Eigenpairs.of(first, new DiscreteAxis(problem, preview, 0).values(first, end - first)));
        } catch (IllegalArgumentException | ComputationException onlyThePreview) {
            return request; // estimates change the time alone, and the real mesh will report any fault of its own
        }
    }

    private Eigenpairs solve(EigenRequest request) {
        plan.solver().plugin().admit(BandedPencil.class, size(), request);
        try {
            return plan.solver().plugin().solve(pencil(), request);
        } catch (ComputationException failure) {
            if (pencil != null && !SymmetricBand.of(pencil.mass()).factored().isDefinite()) {
                throw new IllegalArgumentException(
                        "the mass matrix M is indefinite or singular with quadrature "
                                + plan.quadrature().choice()
                                + (plan.mass() == null
                                        ? ""
                                        : ", mass " + plan.method().mass()) + " and penalty "
                                + plan.penalty().choice() + " at degree " + space.degree()
                                + (problem.mass().isConstant() ? "" : ", for " + problem.mass()),
                        failure);
            }
            throw failure;
        }
    }

    @Override
    public synchronized Shape shape(int index, int rangeStart, int rangeEnd) {
        Eigenpairs held = withVectors;
        if (held == null || index < held.first() || index >= held.first() + held.count()) {
            // Blocks are fixed, so that a shape does not depend on which were asked for before it.
            int block = Math.max(4, Math.min(256, VECTOR_ENTRIES / size()));
            int first = index - (index - rangeStart) % block;
            int count = Math.min(block, rangeEnd - first);
            EigenRequest request = plan.request(first, count).withVectors();
            held = solve(request.withEstimates(Eigenpairs.of(first, values(first, count))));
            withVectors = held;
        }
        return new SplineShape(
                space,
                held.vector(index),
                problem.mass(),
                plan.equation().mass().orderOnAxis());
    }
}
