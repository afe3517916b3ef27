package iga.engine.solve.plan;

import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Formulation;
import iga.engine.form.RigidMotions;
import iga.engine.geometry.Sides;
import java.util.List;

/** Refuses a problem whose eigenvalues would mean nothing, and a method that does not fit it, before there is a mesh. */
public final class ProblemChecks {
    private static final int MIN_BREAK_ULPS = 16;

    private ProblemChecks() {}

    static void requireSolvable(Problem problem, Method method) {
        requireFits(problem, method);
        if (problem.declaration().order() > 1) {
            Continuity.requireC1(problem, method);
        }
        if (method.tolerance().isPresent() && Defaults.treatsMass(method)) {
            throw new IllegalArgumentException(
                    "mass " + method.mass() + " may change the order of convergence, on which the"
                            + " error estimates of a tolerance rest; give the number of elements");
        }
    }

    /** Refuses breaks that do not fit a problem, and a periodic face without its opposite. */
    public static void requireFits(Problem problem, Method method) {
        for (int axis = 0; axis < 3; axis++) {
            requireBreaksInside(problem, method, axis);
        }
        for (int axis = 0; axis < problem.dimension() && problem.patches() == 1; axis++) {
            requireBothOrNeitherPeriodic(problem, axis);
        }
    }

    private static void requireBreaksInside(Problem problem, Method method, int axis) {
        double before = Double.NEGATIVE_INFINITY;
        for (double point : method.breaks(axis)) {
            if (axis >= problem.dimension()) {
                throw new IllegalArgumentException(
                        "a " + problem.dimension() + "D problem can have no breaks in " + "xyz".charAt(axis));
            }
            if (problem.patches() > 1) {
                throw new IllegalArgumentException(
                        "breaks are points of the axes of a box or of a single patch, but this" + " domain has "
                                + problem.patches() + " patches; let a coefficient jump at an interface");
            }
            Interval interval = problem.box().get(axis);
            if (!(point > interval.start() && point < interval.end())) {
                throw new IllegalArgumentException(
                        "a break must lie strictly inside " + interval + ", got " + "xyz".charAt(axis) + " = " + point);
            }
            double least = MIN_BREAK_ULPS
                    * Math.ulp(interval.isFinite() ? Math.max(-interval.start(), interval.end()) : point);
            for (double other : new double[] {before, interval.start(), interval.end()}) {
                if (Math.abs(point - other) < least) {
                    throw new IllegalArgumentException("the break at " + "xyz".charAt(axis) + " = " + point
                            + " is too near to " + other + " for an element to fit between them");
                }
            }
            before = point;
        }
    }

    private static void requireBothOrNeitherPeriodic(Problem problem, int axis) {
        Boundary lower = problem.boundary(Face.lower(axis));
        Boundary upper = problem.boundary(Face.upper(axis));
        if ((lower.kind() == Boundary.Kind.PERIODIC) != (upper.kind() == Boundary.Kind.PERIODIC)) {
            throw new IllegalArgumentException("periodic must hold on both faces of an axis, got " + Face.lower(axis)
                    + "=" + lower + " and " + Face.upper(axis) + "=" + upper);
        }
    }

    /** Counts the motions of no energy, given each patch with the conditions that hold, and refuses those without meaning. */
    static int rigidMotions(List<Problem> imposed) {
        Formulation form = Formulation.of(imposed.get(0).declaration());
        boolean hasMass = form.terms().stream().anyMatch(DeclaredTerm::inMass)
                || imposed.stream()
                        .anyMatch(patch -> Sides.faces(patch.dimension()).stream()
                                .anyMatch(face -> Sides.condition(patch, face).hasMass()));
        if (!hasMass) {
            throw new IllegalArgumentException(
                    "equation " + form.name() + " has its eigenvalue in a boundary condition,"
                            + " which no face of this domain has; its default condition is " + form.defaultCondition());
        }
        RigidMotions motions = new RigidMotions(imposed);
        if (form.hasLoadFactors() && (motions.includeMassless() || motions.count() > 0)) {
            throw new IllegalArgumentException(
                    "the structure is not held against buckling: "
                            + (motions.includeMassless()
                                    ? "no face holds the deflection; make one clamped or simply-supported"
                                    : "it can turn about its support without bending, under any load; clamp that face, or support another"));
        }
        if (motions.includeMassless()) {
            throw new IllegalArgumentException(
                    "these conditions allow a motion that has neither energy nor mass, so every"
                            + " number is an eigenvalue; hold a face");
        }
        return motions.count();
    }
}
