package iga.engine.plan;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Problem;
import java.util.List;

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
        Planner planner = new Planner(problem, method, context);
        List<Integer> degrees = planner.givenDegrees();
        Warnings warnings = new Warnings();
        Defaults defaults = new Defaults(planner, degrees, planner.knots(degrees, planner.givenMeshes()), warnings);
        return new OutlierRemoval(
                defaults.strongerPenalty().map(method::withPenalty).orElse(method), warnings.all());
    }
}
