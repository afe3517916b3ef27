package iga.engine.solve.plan;

import iga.api.method.Method;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.discrete.penalty.LinePenalty;
import iga.engine.form.AxisEnd;
import iga.engine.solve.plan.Plan.Configured;
import java.util.List;
import java.util.Optional;

/** Finds the penalty that takes the most outliers away from a given mesh, for {@link OutlierRemoval}. */
final class StrongerPenalty {

    private final Planner planner;
    private final Method method;
    private final Plugins plugins;

    /** Empty for a problem that does not separate. */
    private final List<AxisProblem> axes;

    private final List<Integer> degrees;
    private final List<Mesh> meshes;
    private final Configured<BasisFamily> basis;
    private final Warnings warnings;
    private final RuleAndPenalty usual;

    StrongerPenalty(Planner planner, List<Integer> degrees, List<Mesh> meshes, Warnings warnings) {
        this.warnings = warnings;
        usual = new RuleAndPenalty(planner, degrees, meshes, warnings);
        this.planner = planner;
        this.degrees = degrees;
        this.meshes = meshes;
        method = planner.method();
        plugins = planner.context().plugins();
        axes = planner.axes();
        basis = Defaults.basis(method, plugins);
    }

    /**
     * The penalty that takes the most outliers away, where that is not the one of {@code auto}. That one serves only the
     * ends of a box that separates, and leaves the outliers of its breaks.
     *
     * @param driven whether the penalty must hold under a source too
     */
    Optional<String> find(boolean driven) {
        if (!method.penalty().isAuto()
                || Defaults.treatsMass(method)
                || planner.equation().order() > 1
                || !(planner.equation().isScalar() || planner.equation().isSystem())) {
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
                || !(unsound || usual.penalty().plugin().name().equals(Defaults.NO_PENALTY));
        if (endsServed && !hasBreaks) {
            return Optional.empty();
        }
        try {
            Configured<BoundaryPenalty> candidate =
                    Defaults.find(plugins, BoundaryPenalty.class, method.penalty(), Defaults.LINE_PENALTY);
            LinePenalty lines = Plan.linePenalty(planner.equation(), candidate);
            for (int axis = 0; axis < meshes.size(); axis++) {
                lines.requireAccepts(planner.planned(axis, degrees.get(axis), meshes.get(axis), basis));
            }
            return Optional.of(candidate.plugin().name());
        } catch (IllegalArgumentException refusal) {
            warnings.add("some outliers stay: " + refusal.getMessage());
            return unsound ? Optional.of(Defaults.NO_PENALTY) : Optional.empty();
        }
    }

    /** The boundary condition has derivatives up to the first. Higher ones vanish at an end only by the equation. */
    boolean penaltyAssumesNoSource() {
        Configured<BoundaryPenalty> penalty = usual.penalty();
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
        return basis.plugin().name().equals(Defaults.OUTLIER_FREE_BASIS);
    }
}
