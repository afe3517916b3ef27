package iga.engine.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Plugin;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import iga.engine.axis.AxisEnd;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.plan.Plan.Configured;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The table behind {@code auto}, and the only place that knows plugins by name: the blend and the penalty wherever
 * they hold on every axis, else plain Gauss and no penalty. It also warns where an explicit choice costs digits.
 */
final class Defaults {
    /** With variable coefficients a blend leaves an error of about |eta| ulps; eta is -174 here and -2605 next. */
    private static final int MAX_VARIABLE_BLEND_DEGREE = 5;

    /** The sum of |weights| from which that error is worth a warning. */
    private static final double LARGE_WEIGHTS = 1000;

    /** A diffusion or density that changes by more than this share across an element can make a blend indefinite. */
    private static final double MAX_CHANGE_PER_ELEMENT = 0.3;

    /** Up to so many unknowns, a dense solver beats an iterative one that is asked for an eighth of the modes. */
    private static final int MAX_DENSE_UNKNOWNS = 4000;

    private final Method method;
    private final Plugins plugins;
    private final List<AxisProblem> axes;
    private final List<Integer> degrees;
    private final List<Mesh> meshes;
    private final Configured<BasisFamily> basis;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The axes are empty for a problem that does not separate. */
    Defaults(Method method, Plugins plugins, List<AxisProblem> axes, List<Integer> degrees, List<Mesh> meshes) {
        this.method = method;
        this.plugins = plugins;
        this.axes = axes;
        this.degrees = degrees;
        this.meshes = meshes;
        basis = find(BasisFamily.class, method.basis(), "bspline");
        for (int axis = 0; axis < axes.size(); axis++) {
            warnOfHiddenRoughness(axes.get(axis), meshes.get(axis));
            warnOfThinLayers(axes.get(axis), meshes.get(axis));
        }
    }

    private <P extends Plugin> Configured<P> find(Class<P> kind, Choice<P> choice, String automatic) {
        return new Configured<>(
                plugins.find(kind, choice.isAuto() ? Choice.parse(automatic) : choice), choice.parameters());
    }

    Configured<BasisFamily> basis() {
        return basis;
    }

    Configured<QuadratureRule> quadrature() {
        boolean blend = method.quadrature().isAuto() && !axes.isEmpty();
        for (int axis = 0; axis < axes.size() && blend; axis++) {
            blend = hasMaximalContinuity(axis) && blendHolds(axes.get(axis), degrees.get(axis), meshes.get(axis));
        }
        Configured<QuadratureRule> rule = find(QuadratureRule.class, method.quadrature(), blend ? "optimal" : "gauss");
        for (int axis = 0; axis < axes.size() && !method.quadrature().isAuto(); axis++) {
            warnOfLargeWeights(rule, axis);
        }
        return rule;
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

    private static boolean isSmooth(AxisProblem axis, double h) {
        return axis.smoothness().roughPoints().isEmpty()
                && axis.isSmoothAt(false, h)
                && axis.isSmoothAt(true, h)
                && (!axis.isPeriodic() || axis.smoothness().joinsSmoothly());
    }

    Configured<BoundaryPenalty> penalty() {
        Choice<BoundaryPenalty> choice = method.penalty();
        boolean holds = choice.isAuto() && !axes.isEmpty();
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

    private boolean penaltyHolds(int axis) {
        AxisProblem problem = axes.get(axis);
        for (boolean upper : new boolean[] {false, true}) {
            AxisEnd end = new AxisEnd(problem, meshes.get(axis), degrees.get(axis), upper);
            double h = end.elementSize();
            boolean resolved = problem.isSmoothAt(upper, h) && problem.smoothness().smoothReach(upper) >= h / 4;
            // On a mesh too coarse for the mode that a Robin end binds, the penalty would remove that mode.
            if (!resolved
                    || h > problem.robinDepth(upper)
                    || !probe(axis).constraints(end).isEmpty()) {
                return false;
            }
        }
        return hasMaximalContinuity(axis);
    }

    private boolean hasMaximalContinuity(int axis) {
        return probe(axis).size() == degrees.get(axis) + 2;
    }

    /** The basis family on two elements, which shows what kind of space it builds. */
    private Space probe(int axis) {
        return basis.plugin().space(Mesh.uniform(0, 1, 2), degrees.get(axis), basis.parameters());
    }

    Configured<Eigensolver> solver(Modes modes) {
        double unknowns = 1;
        for (int axis = 0; axis < meshes.size(); axis++) {
            unknowns *= meshes.get(axis).elements() + degrees.get(axis) - 1;
        }
        if (axes.isEmpty() && unknowns <= MAX_DENSE_UNKNOWNS) {
            // Lowered continuity adds functions. Each end is taken to remove one.
            unknowns = 1;
            for (int axis = 0; axis < meshes.size(); axis++) {
                Mesh mesh = meshes.get(axis);
                int functions = basis.plugin()
                        .space(mesh, degrees.get(axis), basis.parameters())
                        .size();
                unknowns *= mesh.isPeriodic() ? functions : functions - 2;
            }
        }
        boolean dense = unknowns <= MAX_DENSE_UNKNOWNS && modes.last() > unknowns / 8;
        return find(Eigensolver.class, method.solver(), !axes.isEmpty() ? "banded" : dense ? "ejml" : "lobpcg");
    }

    private void warnOfLargeWeights(Configured<QuadratureRule> rule, int axis) {
        double total = 0;
        for (double weight :
                rule.plugin().quadrature(degrees.get(axis), rule.parameters()).weights()) {
            total += Math.abs(weight);
        }
        if (total > 1.001 && !hasMaximalContinuity(axis)) {
            warnings.add("quadrature " + rule.choice() + " has negative weights, which can give spurious modes unless"
                    + " the basis has maximal continuity; gauss cannot");
        } else if (total > LARGE_WEIGHTS && !axes.get(axis).hasConstantCoefficients()) {
            warnings.add("quadrature " + rule.choice() + " at degree " + degrees.get(axis)
                    + " magnifies the rounding of variable coefficients about " + Math.round(total)
                    + " times; gauss does not");
        } else if (total > 1.001 && !isSmooth(axes.get(axis), meshes.get(axis).width(0))) {
            warnings.add("quadrature " + rule.choice() + " magnifies the error from coefficients that are not smooth;"
                    + " gauss does not");
        }
    }

    private void warnOfThinLayers(AxisProblem axis, Mesh mesh) {
        for (boolean upper : new boolean[] {false, true}) {
            if (mesh.width(upper ? mesh.elements() - 1 : 0) > 2 * axis.robinDepth(upper)) {
                warnings.add("the Robin end at " + axis.potential().point(axis.end(upper)) + " binds a mode of depth "
                        + (float) axis.robinDepth(upper) + ", which elements this wide get wrong or miss");
            }
        }
    }

    private void warnOfHiddenRoughness(AxisProblem axis, Mesh mesh) {
        for (double point : axis.smoothness().roughPoints()) {
            int element = mesh.elementAt(point);
            double distance = Math.min(point - mesh.point(element), mesh.point(element + 1) - point);
            int nearest = element + (point - mesh.point(element) > distance ? 1 : 0);
            if (distance > 1e-9 * mesh.width(element) + 4 * Math.ulp(point) || mesh.continuity(nearest) > 0) {
                warnings.add(
                        "a coefficient is not smooth at " + axis.potential().point(point)
                                + ", which costs accuracy unless that point is one of the breaks");
                return;
            }
        }
    }

    /** What the choices made so far call for. */
    List<String> warnings() {
        return List.copyOf(warnings);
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
