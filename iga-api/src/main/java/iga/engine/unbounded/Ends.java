package iga.engine.unbounded;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.plan.ProblemChecks;
import iga.engine.unbounded.endpoint.InnerPoint;
import iga.engine.unbounded.endpoint.OpenEnd;
import java.util.List;
import java.util.stream.IntStream;

/** The gate to this package. It looks at the ends of a box, and passes a problem with none but ordinary ends straight on. */
public final class Ends {
    /** The rest of the engine, which takes finite boxes and imposes each condition as it is told. */
    public interface Solver {
        Spectrum solve(Problem problem, Method method, Modes modes);
    }

    private Ends() {}

    /** Whether a problem needs this package: it has an infinite axis, or is a scalar model whose coefficients vary. */
    public static boolean mayBeSingular(Problem problem) {
        boolean infinite = false;
        for (int axis = 0; axis < problem.dimension() && problem.domain().isEmpty(); axis++) {
            infinite |= !problem.box().get(axis).isFinite();
        }
        return infinite || (ScalarModel.describes(problem) && !CoefficientEntry.allConstantIn(problem));
    }

    public static Spectrum solve(Problem problem, Method method, Modes modes, Context context, Solver regular) {
        boolean infinite = false;
        for (int axis = 0; axis < problem.dimension() && problem.domain().isEmpty(); axis++) {
            if (!problem.box().get(axis).isFinite()) {
                requireSolvable(problem, axis, method);
                infinite = true;
            }
        }
        if (!ScalarModel.isSturmLiouville(problem)) {
            return problem.dimension() == 1 && method.tolerance().isPresent()
                    ? Beams.solve(problem, method, modes, regular)
                    : regular.solve(problem, method, modes);
        }
        if (method.tolerance().isPresent() && Planner.separates(problem, method, context.plugins())) {
            boolean inside = !infinite && isSingularInside(problem, method);
            if (!infinite && !hasSingularEnd(problem) && !inside) {
                return regular.solve(problem, method, modes);
            }
            // A mesh in the logarithm of the distance is beyond dense solvers and blends, so it is spared them if it
            // can be.
            boolean named = !method.solver().isAuto() || !method.quadrature().isAuto();
            if (named
                    && !infinite
                    && !inside
                    && SingularFaces.of(problem, method.withElements(1)).areSmooth()) {
                return SingularFaces.of(problem, method).solve(modes, regular);
            }
            ProblemChecks.requireFits(problem, method);
            return new OpenSolve(problem, method, modes, context).solve(modes);
        }
        if (infinite) {
            ProblemChecks.requireFits(problem, method);
            Solver any = (slice, how, wanted) -> solve(slice, how, wanted, context, regular);
            return new OpenBoxSolve(problem, method, regular, any).solve(modes);
        }
        return SingularFaces.of(problem, method).solve(modes, regular);
    }

    private static void requireSolvable(Problem problem, int axis, Method method) {
        String interval = "the interval in " + "xyz".charAt(axis) + " is infinite, ";
        if (!ScalarModel.isSturmLiouville(problem)) {
            throw new IllegalArgumentException(
                    interval + "but " + ScalarModel.exception(problem) + " needs a finite one");
        }
        if (method.tolerance().isEmpty()) {
            throw new IllegalArgumentException(
                    interval + "so no given mesh can cover it; give a tolerance, or a finite interval");
        }
        if (problem.boundary(Face.lower(axis)).kind() == Boundary.Kind.PERIODIC
                || problem.boundary(Face.upper(axis)).kind() == Boundary.Kind.PERIODIC) {
            throw new IllegalArgumentException(interval + "so it cannot be periodic");
        }
    }

    /** Whether an end of a finite box is singular. Those of a periodic axis are refused, unless they can stay joined. */
    private static boolean hasSingularEnd(Problem problem) {
        boolean singular = false;
        for (int axis = 0; axis < problem.dimension(); axis++) {
            List<AxisCoefficient> profiles = AxisProblem.profiles(problem, axis);
            Interval interval = problem.box().get(axis);
            if (problem.boundary(Face.lower(axis)).kind() == Boundary.Kind.PERIODIC) {
                InnerPoint.requireCloses(profiles, interval);
            } else {
                singular |= isSingular(profiles, interval.start(), 1, interval.length())
                        || isSingular(profiles, interval.end(), -1, interval.length());
            }
        }
        return singular;
    }

    private static boolean isSingular(List<AxisCoefficient> profiles, double end, int inwards, double length) {
        return OpenEnd.isSingular(profiles, end, inwards, length)
                || OpenEnd.nearZero(profiles, Boundary.dirichlet(), end, inwards, length)
                        .isPresent();
    }

    /** Whether a finite box has a singular point inside, or a part on which the density is zero. */
    private static boolean isSingularInside(Problem problem, Method method) {
        return IntStream.range(0, problem.dimension()).anyMatch(axis -> {
            List<AxisCoefficient> profiles = AxisProblem.profiles(problem, axis);
            Interval interval = problem.box().get(axis);
            return vanishesOnAPart(profiles.get(2), interval)
                    || !InnerPoint.positions(profiles, interval, method.breaks(axis))
                            .isEmpty();
        });
    }

    static boolean vanishesOnAPart(AxisCoefficient profile, Interval interval) {
        int count = profile.isConstant() ? 0 : Planner.SAMPLES_UNDER_TOLERANCE;
        for (int i = 0; i < count; i++) {
            if (profile.unchecked(interval.start() + interval.length() * (i + 0.5) / count) == 0) {
                return true;
            }
        }
        return false;
    }
}
