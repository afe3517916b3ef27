package iga.engine;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.adapt.AdaptiveSolve;
import iga.engine.coupled.CoupledSpectrum;
import iga.engine.hp.HpSolve;
import iga.engine.plan.Plan;
import iga.engine.plan.Planner;
import iga.engine.separable.SeparableSpectrum;
import java.util.List;

/** The flow of one solve: plan it, then take the road that fits, once or on ever finer meshes. */
public final class Engine {
    private Engine() {}

    public static Spectrum solve(Problem problem, Method method, Modes modes, Context context) {
        Planner planner = new Planner(problem, method, context);
        if (method.tolerance().isEmpty()) {
            return solve(planner, planner.givenDegrees(), planner.givenMeshes(), modes);
        }
        if (!planner.separates()) {
            return HpSolve.solve(planner, modes);
        }
        return AdaptiveSolve.solve(
                planner, modes, (degrees, meshes, wanted) -> solve(planner, degrees, meshes, wanted));
    }

    private static Spectrum solve(Planner planner, List<Integer> degrees, List<Mesh> meshes, Modes modes) {
        Plan plan = planner.plan(degrees, meshes, modes);
        return planner.separates()
                ? new SeparableSpectrum(planner.problem(), planner.axes(), plan, modes)
                : CoupledSpectrum.solve(planner, plan, modes);
    }
}
