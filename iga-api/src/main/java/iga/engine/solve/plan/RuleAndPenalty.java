package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.form.AxisEnd;
import iga.engine.solve.plan.Plan.Configured;
import java.util.List;

/**
 * The quadrature rule and the penalty on some meshes. For {@code auto} they are the blend and the boundary penalty wherever
 * those hold on every axis, and otherwise plain Gauss and no penalty.
 */
final class RuleAndPenalty {
    /** The blend magnifies the rounding of a variable coefficient by about |eta|: 174 at degree 5, 2605 at degree 6. */
    private static final int MAX_VARIABLE_BLEND_DEGREE = 5;

    /** A diffusion or density that changes by more than this share across an element can make a blend indefinite. */
    private static final double MAX_CHANGE_PER_ELEMENT = 0.3;

    private final Planner planner;
    private final Method method;
    private final Plugins plugins;

    /** Empty for a problem that does not separate. */
    private final List<AxisProblem> axes;

    private final List<Integer> degrees;
    private final List<Mesh> meshes;
    private final Configured<BasisFamily> basis;
    private final Warnings warnings;

    RuleAndPenalty(Planner planner, List<Integer> degrees, List<Mesh> meshes, Warnings warnings) {
        this.warnings = warnings;
        this.planner = planner;
        this.degrees = degrees;
        this.meshes = meshes;
        method = planner.method();
        plugins = planner.context().plugins();
        axes = planner.axes();
        basis = Defaults.basis(method, plugins);
    }

    Configured<QuadratureRule> quadrature(Configured<BoundaryPenalty> penalty) {
        // The blend cancels Gauss's error of order 2p. That of a beam is larger, and so is that of a treated mass,
        // while a term on the knot lines may cancel the same.
        boolean blend = method.quadrature().isAuto()
                && !Defaults.treatsMass(method)
                && !Plan.hasLineTerms(penalty)
                && !axes.isEmpty()
                && planner.equation().order() == 1;
        for (int axis = 0; axis < axes.size() && blend; axis++) {
            blend = blendHolds(axes.get(axis), degrees.get(axis), meshes.get(axis)) && isSmoothestSplines(axis);
        }
        return Defaults.find(
                plugins, QuadratureRule.class, method.quadrature(), blend ? Defaults.BLEND : Defaults.GAUSS);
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
        boolean holds = choice.isAuto() && !axes.isEmpty() && !Defaults.treatsMass(method);
        boolean hasEnds = false;
        for (int axis = 0; axis < axes.size() && holds; axis++) {
            hasEnds |= !axes.get(axis).isPeriodic();
            holds = axes.get(axis).isPeriodic() || penaltyHolds(axis);
        }
        String automatic = holds && hasEnds ? Defaults.END_PENALTY : Defaults.NO_PENALTY;
        boolean named =
                choice.instance().isEmpty() && choice.parameters().keys().isEmpty();
        String name = choice.isAuto() ? automatic : choice.name();
        if (named
                && (choice.isAuto() || name.equals(Defaults.NO_PENALTY))
                && !plugins.has(BoundaryPenalty.class, name)) {
            if (!name.equals(Defaults.NO_PENALTY)) {
                warnings.add("no penalty was applied, so the highest modes are outliers: add iga-penalty for " + name);
            }
            return new Configured<>(new NoPenalty(), Parameters.none());
        }
        return Defaults.find(plugins, BoundaryPenalty.class, choice, automatic);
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

    /** Lets a program that leaves out iga-penalty solve without a penalty. */
    private static final class NoPenalty implements BoundaryPenalty {

        @Override
        public String name() {
            return Defaults.NO_PENALTY;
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
