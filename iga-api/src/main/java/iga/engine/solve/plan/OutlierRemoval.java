package iga.engine.solve.plan;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * A method in which the penalty {@code auto} has become the best outlier removal that holds. That suits a study of the
 * whole spectrum or of the time step, while a solve for low modes does not need it.
 *
 * @param warnings why outliers stay, if they do
 */
public record OutlierRemoval(Method method, List<String> warnings) {
    /** A method with a tolerance has no mesh to judge yet, and stays as it is. */
    public static OutlierRemoval of(Problem problem, Method method, Context context) {
        if (!method.penalty().isAuto() || method.tolerance().isPresent()) {
            return new OutlierRemoval(method, List.of());
        }
        Warnings warnings = new Warnings();
        Optional<String> penalty = search(problem, method, context, warnings).find(false);
        return new OutlierRemoval(penalty.map(method::withPenalty).orElse(method), warnings.all());
    }

    /**
     * The same for a wave with a source, on a given mesh. At an end, the source breaks the identities that hold for
     * eigenfunctions. To impose them all the same would leave order 2 in space.
     */
    public static OutlierRemoval underSource(Problem problem, Method method, Context context) {
        Warnings warnings = new Warnings();
        StrongerPenalty search = search(problem, method, context, warnings);
        if (search.basisRemovesOutliers() || (!method.penalty().isAuto() && search.penaltyAssumesNoSource())) {
            warnings.add((search.basisRemovesOutliers() ? "basis " + method.basis() : "penalty " + method.penalty())
                    + " is made for free vibrations, and costs accuracy unless the source vanishes near the boundary");
        }
        return new OutlierRemoval(search.find(true).map(method::withPenalty).orElse(method), warnings.all());
    }

    private static StrongerPenalty search(Problem problem, Method method, Context context, Warnings warnings) {
        Planner planner = new Planner(problem, method, context);
        List<Integer> degrees = planner.given().degrees();
        return new StrongerPenalty(
                planner, degrees, planner.knots(degrees, planner.given().meshes()), warnings);
    }
}
