package iga.engine;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.engine.refine.acceptance.Acceptance;
import iga.engine.refine.extrapolation.SeparableRefinement;
import iga.engine.refine.hp.HpSolve;
import iga.engine.selection.ModesByValue;
import iga.engine.solve.coupled.CoupledSpectrum;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import iga.engine.unbounded.Ends;
import iga.engine.unbounded.RestatedSpectrum;
import java.util.List;
import java.util.Optional;

/** The flow of one solve: plan it, then take the road that fits, once or on ever finer meshes. */
public final class Engine {
    private Engine() {}

    public static Spectrum solve(Problem problem, Method asked, Modes modes, Context context) {
        Method method = asked.withDefaultsOf(problem.declaration());
        try {
            return select(problem, method, modes, context);
        } catch (ToleranceException shortfall) {
            if (!method.isBestEffort()) {
                throw shortfall;
            }
            return RestatedSpectrum.noting(shortfall.best(), List.of(String.valueOf(shortfall.getMessage())));
        }
    }

    private static Spectrum select(Problem problem, Method method, Modes modes, Context context) {
        if (modes.byValue().isPresent()) {
            return ModesByValue.solve(
                    problem, method, modes.byValue().get(), (how, range) -> select(problem, how, range, context));
        }
        HpSolve.requireFewPatches(problem, method);
        if (!Ends.mayBeSingular(problem)) {
            return solveRegular(
                    problem, method, modes, context, method.tolerance().isEmpty());
        }
        return Ends.solve(
                problem,
                method,
                modes,
                context,
                (regular, how, wanted) -> solveRegular(
                        regular, how, wanted, context, method.tolerance().isEmpty()));
    }

    private static Spectrum solveRegular(
            Problem problem, Method method, Modes modes, Context context, boolean usersMesh) {
        Planner planner = new Planner(problem, method, context);
        if (method.tolerance().isPresent()) {
            return planner.separates() ? SeparableRefinement.solve(planner, modes) : HpSolve.solve(planner, modes);
        }
        Plan plan = planner.plan(modes);
        Spectrum solved = planner.separates()
                ? new SeparableSpectrum(planner.problem(), planner.axes(), plan, modes)
                : CoupledSpectrum.solve(planner, plan, modes);
        Optional<String> warning = usersMesh ? new Acceptance(planner).warning(solved) : Optional.empty();
        return warning.map(text -> RestatedSpectrum.noting(solved, List.of(text)))
                .orElse(solved);
    }
}
