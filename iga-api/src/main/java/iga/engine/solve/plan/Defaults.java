package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.MassTreatment;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Plugin;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.discrete.penalty.LinePenalty;
import iga.engine.form.AxisEnd;
import iga.engine.solve.plan.Plan.Configured;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The table behind {@code auto}, and the only place in the engine that chooses plugins by name: the blend and the
 * penalty wherever they hold on every axis, else plain Gauss and no penalty.
 */
final class Defaults {
    /** The mass treatment that changes nothing, and so needs no assembled matrices. */
    static final String CONSISTENT = "consistent";

    /** The blend magnifies the rounding of a variable coefficient by about |eta|: 174 at degree 5, 2605 at degree 6. */
    private static final int MAX_VARIABLE_BLEND_DEGREE = 5;

    /** A diffusion or density that changes by more than this share across an element can make a blend indefinite. */
    private static final double MAX_CHANGE_PER_ELEMENT = 0.3;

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
    private final Warnings warnings;
    private @Nullable SolverCost cost;

    Defaults(Planner planner, List<Integer> degrees, List<Mesh> meshes, Warnings warnings) {
        this.planner = planner;
        this.degrees = degrees;
        this.meshes = meshes;
        this.warnings = warnings;
        method = planner.method();
        plugins = planner.context().plugins();
        axes = planner.axes();
        basis = basis(method, plugins);
    }

    static Configured<BasisFamily> basis(Method method, Plugins plugins) {
        Choice<BasisFamily> choice = method.basis().isAuto() ? Choice.parse("bspline") : method.basis();
        return new Configured<>(plugins.find(BasisFamily.class, choice), choice.parameters());
    }

    static boolean treatsMass(Method method) {
        return !method.mass().isAuto()
                && (method.mass().instance().isPresent()
                        || !method.mass().toString().equals(CONSISTENT));
    }

    @Nullable
    Configured<MassTreatment> mass() {
        return treatsMass(method) ? find(MassTreatment.class, method.mass(), CONSISTENT) : null;
    }

    private <P extends Plugin> Configured<P> find(Class<P> kind, Choice<P> choice, String automatic) {
        return new Configured<>(
                plugins.find(kind, choice.isAuto() ? Choice.parse(automatic) : choice), choice.parameters());
    }

    Configured<BasisFamily> basis() {
        return basis;
    }

    Configured<QuadratureRule> quadrature(Configured<BoundaryPenalty> penalty) {
        // The blend cancels Gauss's error of order 2p. That of a beam is larger, and so is that of a treated mass,
        // while a term on the knot lines may cancel the same.
        boolean blend = method.quadrature().isAuto()
                && !treatsMass(method)
                && !Plan.hasLineTerms(penalty)
                && !axes.isEmpty()
                && planner.equation().order() == 1;
        for (int axis = 0; axis < axes.size() && blend; axis++) {
            blend = blendHolds(axes.get(axis), degrees.get(axis), meshes.get(axis)) && isSmoothestSplines(axis);
        }
        return find(QuadratureRule.class, method.quadrature(), blend ? "optimal" : "gauss");
    }

    private static boolean blendHolds(AxisProblem axis, int degree, Mesh mesh) {
        if (axis.hasConstantCoefficients() || !mesh.isUniform()) {
            return mesh.isUniform();
        }
        SmoothnessAnalysis smoothness = axis.smoothness();
        double h = mesh.width(0);
        return degree <= MAX_VARIABLE_BLEND_DEGREE
                && isSmooth(axis, h)
                && h <= 2 * smoothness.finestPiece()
                && h * smoothness.relativeSlope() <= MAX_CHANGE_PER_ELEMENT;
    }

    static boolean isSmooth(AxisProblem axis, double h) {
        return axis.smoothness().roughPoints().isEmpty()
                && axis.isSmoothAt(false, h)
                && axis.isSmoothAt(true, h)
                && (!axis.isPeriodic() || axis.smoothness().joinsSmoothly());
    }

    Configured<BoundaryPenalty> penalty() {
        Choice<BoundaryPenalty> choice = method.penalty();
        boolean holds = choice.isAuto() && !axes.isEmpty() && !treatsMass(method);
        boolean hasEnds = false;
        for (int axis = 0; axis < axes.size() && holds; axis++) {
            hasEnds |= !axes.get(axis).isPeriodic();
            holds = axes.get(axis).isPeriodic() || penaltyHolds(axis);
        }
        String automatic = holds && hasEnds ? "scale-free" : NoPenalty.NAME;
        boolean named =
                choice.instance().isEmpty() && choice.parameters().keys().isEmpty();
        String name = choice.isAuto() ? automatic : choice.name();
        if (named && (choice.isAuto() || name.equals(NoPenalty.NAME)) && !plugins.has(BoundaryPenalty.class, name)) {
            if (!name.equals(NoPenalty.NAME)) {
                warnings.add("no penalty was applied, so the highest modes are outliers: add iga-penalty for " + name);
            }
            return new Configured<>(new NoPenalty(), Parameters.none());
        }
        return find(BoundaryPenalty.class, choice, automatic);
    }

    /**
     * The penalty that takes the most outliers away, where that is not the one of {@code auto}. That one serves only the
     * ends of a box that separates, and leaves the outliers of its breaks.
     *
     * @param driven whether the penalty must hold under a source too
     */
    Optional<String> strongerPenalty(boolean driven) {
        if (!method.penalty().isAuto()
                || treatsMass(method)
                || planner.equation().order() > 1
                || !planner.equation().isScalar()) {
            return Optional.empty();
        }
        boolean hasBreaks = false;
        boolean hasEnds = false;
        for (int axis = 0; axis < meshes.size(); axis++) {
            Mesh mesh = meshes.get(axis);
            for (int point = mesh.isPeriodic() ? 0 : 1; point < mesh.elements() && !mesh.isUniform(); point++) {
                hasBreaks |= mesh.continuity(point) < degrees.get(axis) - 1;
            }
            hasEnds |= !mesh.isPeriodic() && degrees.get(axis) > 1;
        }
        boolean unsound = driven && penaltyAssumesNoSource();
        boolean endsServed = !hasEnds
                || basisRemovesOutliers()
                || !(unsound || penalty().plugin().name().equals(NoPenalty.NAME));
        if (endsServed && !hasBreaks) {
            return Optional.empty();
        }
        try {
            Configured<BoundaryPenalty> candidate = find(BoundaryPenalty.class, method.penalty(), "knot-mass");
            LinePenalty lines = Plan.linePenalty(planner.equation(), candidate);
            for (int axis = 0; axis < meshes.size(); axis++) {
                lines.requireAccepts(planner.planned(axis, degrees.get(axis), meshes.get(axis), basis));
            }
            return Optional.of(candidate.plugin().name());
        } catch (IllegalArgumentException refusal) {
            warnings.add("some outliers stay: " + refusal.getMessage());
            return unsound ? Optional.of(NoPenalty.NAME) : Optional.empty();
        }
    }

    /** The boundary condition has derivatives up to the first. Higher ones vanish at an end only by the equation. */
    boolean penaltyAssumesNoSource() {
        Configured<BoundaryPenalty> penalty = penalty();
        for (int end = 0; end < 2 * axes.size(); end++) {
            int axis = end / 2;
            if (!axes.get(axis).isPeriodic()) {
                AxisEnd place = new AxisEnd(
                        planner.equation(), axes.get(axis), meshes.get(axis), degrees.get(axis), end % 2 == 1);
                if (penalty.plugin().terms(place, penalty.parameters()).stream()
                        .anyMatch(term -> term.functional().length > 2)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean basisRemovesOutliers() {
        return basis.plugin().name().equals("outlier-free");
    }

    private boolean penaltyHolds(int axis) {
        AxisProblem problem = axes.get(axis);
        for (boolean upper : new boolean[] {false, true}) {
            AxisEnd end = new AxisEnd(planner.equation(), problem, meshes.get(axis), degrees.get(axis), upper);
            double h = end.elementSize();
            boolean resolved =
                    problem.isSmoothAt(upper, h) && problem.smoothness().smoothReach(upper) >= h / 4;
            // On a mesh too coarse for the mode that a Robin end binds, the penalty would remove that mode.
            if (!resolved
                    || h > problem.robinDepth(upper)
                    || !probe(axis).constraints(end).isEmpty()) {
                return false;
            }
        }
        return hasMaximalContinuity(axis);
    }

    /** Whether the basis is the one for which the blend was derived, but for the breaks of the mesh. */
    boolean isSmoothestSplines(int axis) {
        return hasMaximalContinuity(axis) && SplineTest.passes(basis, degrees.get(axis), meshes.get(axis));
    }

    private boolean hasMaximalContinuity(int axis) {
        return probe(axis).size() == degrees.get(axis) + 2;
    }

    /** The basis family on two elements, which shows what kind of space it builds. */
    private Space probe(int axis) {
        return basis.plugin().space(Mesh.uniform(0, 1, 2), degrees.get(axis), basis.parameters());
    }

    Configured<Eigensolver> solver(Modes modes) {
        return find(Eigensolver.class, method.solver(), axes.isEmpty() ? coupledSolver(modes) : "banded");
    }

    private String coupledSolver(Modes modes) {
        SolverCost cost = cost();
        double last = Math.min((double) modes.last(), cost.unknowns());
        // The preconditioner of lobpcg is made for second-order equations with a definite M.
        if (planner.equation().order() > 1
                || !planner.equation().form().hasMassThroughout()
                || last > MAX_ITERATED_MODES) {
            return "lanczos";
        }
        double factoring = cost.factoring(Math.max(1, last - modes.first() + 1));
        boolean quicker = factoring < Math.max(QUICK_SECONDS, PROOF_WORTH * cost.iterating(last));
        return quicker && cost.factoringMemory() < MAX_FACTORING_BYTES ? "lanczos" : "lobpcg";
    }

    /** No estimate foresees the coefficients, of high contrast and far from separable, on which an iteration stalls. */
    Plan.@Nullable FallbackSolver reserve(Modes modes) {
        if (!method.solver().isAuto()
                || !axes.isEmpty()
                || !coupledSolver(modes).equals("lobpcg")
                || cost().factoringMemory() >= MAX_FACTORING_BYTES
                || !plugins.has(Eigensolver.class, "lanczos")) {
            return null;
        }
        long iterations =
                Math.max(MIN_TRIAL_ITERATIONS, Math.round(cost().iterationsLikeFactoring((double) modes.last())));
        return new Plan.FallbackSolver(
                find(Eigensolver.class, method.solver(), "lanczos"),
                Choice.parse("lobpcg:iterations=" + iterations).parameters());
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

    /** Lets a program that leaves out iga-penalty solve without a penalty. */
    private static final class NoPenalty implements BoundaryPenalty {
        static final String NAME = "none";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String description() {
            return "no penalty";
        }

        @Override
        public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
            return List.of();
        }
    }
}
