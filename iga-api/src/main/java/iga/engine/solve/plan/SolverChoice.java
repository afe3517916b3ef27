package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.Eigensolver;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.solve.plan.Plan.Configured;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The eigensolver on some meshes. For {@code auto} it is the one that {@link SolverCost} expects to be quicker. */
final class SolverChoice {
    /** The most modes that lobpcg finds. */
    private static final int MAX_ITERATED_MODES = 500;

    /** A factorisation always converges and proves its count, which is worth this many times an iteration's time. */
    private static final double PROOF_WORTH = 1.5;

    /** An iteration that goes well takes up to about this many steps. */
    private static final int MIN_TRIAL_ITERATIONS = 50;

    /** No risk is taken to save a part of this time. */
    private static final double QUICK_SECONDS = 0.1;

    /** A constant, and not the heap's size, so that a result does not depend on the machine. */
    private static final double MAX_FACTORING_BYTES = 3e9;

    /** The functions on more elements than this are not counted, which would take long. */
    private static final int MAX_COUNTED_ELEMENTS = 4000;

    private final Planner planner;
    private final Method method;
    private final Plugins plugins;

    /** Empty for a problem that does not separate. */
    private final List<AxisProblem> axes;

    private final List<Integer> degrees;
    private final List<Mesh> meshes;
    private final Configured<BasisFamily> basis;
    private @Nullable SolverCost cost;

    SolverChoice(Planner planner, List<Integer> degrees, List<Mesh> meshes) {
        this.planner = planner;
        this.degrees = degrees;
        this.meshes = meshes;
        method = planner.method();
        plugins = planner.context().plugins();
        axes = planner.axes();
        basis = Defaults.basis(method, plugins);
    }

    Configured<Eigensolver> solver(Modes modes) {
        return Defaults.find(
                plugins,
                Eigensolver.class,
                method.solver(),
                axes.isEmpty() ? coupledSolver(modes) : Defaults.BANDED_SOLVER);
    }

    private String coupledSolver(Modes modes) {
        SolverCost cost = cost();
        double last = Math.min((double) modes.last(), cost.unknowns());
        // The preconditioner of lobpcg is made for second-order equations in 2D and 3D with a definite M.
        if (planner.equation().order() > 1
                || planner.problem().dimension() == 1
                || !planner.equation().form().hasMassThroughout()
                || last > MAX_ITERATED_MODES) {
            return Defaults.FACTORING_SOLVER;
        }
        double factoring = cost.factoring(Math.max(1, last - modes.first() + 1));
        // Only a count by inertia shows that no well has been left out. In 3D it would cost too much.
        boolean needsProof = planner.hasHiddenModes() && planner.problem().dimension() == 2;
        boolean quicker = needsProof || factoring < Math.max(QUICK_SECONDS, PROOF_WORTH * cost.iterating(last));
        return quicker && cost.factoringMemory() < MAX_FACTORING_BYTES
                ? Defaults.FACTORING_SOLVER
                : Defaults.ITERATIVE_SOLVER;
    }

    /** No estimate foresees the coefficients, of high contrast and far from separable, on which an iteration stalls. */
    Plan.@Nullable FallbackSolver reserve(Modes modes) {
        if (!method.solver().isAuto()
                || !axes.isEmpty()
                || !coupledSolver(modes).equals(Defaults.ITERATIVE_SOLVER)
                || cost().factoringMemory() >= MAX_FACTORING_BYTES
                || !plugins.has(Eigensolver.class, Defaults.FACTORING_SOLVER)) {
            return null;
        }
        long iterations =
                Math.max(MIN_TRIAL_ITERATIONS, Math.round(cost().iterationsLikeFactoring((double) modes.last())));
        return new Plan.FallbackSolver(
                Defaults.find(plugins, Eigensolver.class, method.solver(), Defaults.FACTORING_SOLVER),
                Choice.parse(Defaults.ITERATIVE_SOLVER + ":iterations=" + iterations)
                        .parameters());
    }

    private SolverCost cost() {
        if (cost == null) {
            double[] sizes = new double[meshes.size()];
            int[] elements = new int[sizes.length];
            for (int axis = 0; axis < sizes.length; axis++) {
                sizes[axis] = unknowns(axis);
                elements[axis] = meshes.get(axis).elements();
            }
            cost = new SolverCost(planner.topology(), degrees, sizes, elements);
        }
        return cost;
    }

    /** Each end is taken to remove one function. On a long axis, the few that lowered continuity adds do not count. */
    private double unknowns(int axis) {
        Mesh mesh = meshes.get(axis);
        int functions = mesh.elements() > MAX_COUNTED_ELEMENTS
                ? mesh.elements() + degrees.get(axis)
                : basis.plugin()
                        .space(mesh, degrees.get(axis), basis.parameters())
                        .size();
        return mesh.isPeriodic() ? functions : Math.max(1, functions - 2);
    }
}
