package iga.engine.plan;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Mesh;
import iga.api.spi.QuadratureRule;
import iga.engine.axis.AxisProblem;
import iga.engine.domain.Patch;
import iga.engine.form.Equation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem and a method, checked against each other, from which a plan follows for any meshes. This is where the road
 * is chosen: a problem is taken apart into {@link #axes} if it separates, and into {@link #patches} if not.
 */
public final class Planner {
    private static final int DEFAULT_DEGREE = 3;

    /** A tolerance is a promise about the answer, so it is worth a closer look at the coefficients. */
    private static final int SAMPLES_UNDER_TOLERANCE = 1 << 16;

    private static final int SAMPLES_ON_GIVEN_MESH = 1 << 10;

    /** How many lines along each axis of a patch are searched for jumps. An inclusion between two is not seen. */
    private static final int LINES_UNDER_TOLERANCE = 16;

    private static final int LINES_FOR_DIFFUSION = 64;
    private static final int LINES_ON_GIVEN_MESH = 4;
    private static final int MIN_BREAK_ULPS = 16;

    private final Problem problem;
    private final Method method;
    private final Context context;
    private final Equation equation;
    private final List<AxisProblem> axes = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final Map<Integer, List<CrossSection>> sections = new HashMap<>();

    public Planner(Problem problem, Method method, Context context) {
        this.problem = problem;
        this.method = method;
        this.context = context;
        equation = Equation.of(problem);
        for (int axis = 0; axis < 3; axis++) {
            requireBreaksInside(axis);
        }
        if (equation.order() > 1) {
            Continuity.requireC1(problem, method);
        }
        int samples = method.tolerance().isPresent() ? SAMPLES_UNDER_TOLERANCE : SAMPLES_ON_GIVEN_MESH;
        for (int axis = 0; axis < problem.dimension(); axis++) {
            requireBothOrNeitherPeriodic(axis);
            if (problem.isSeparable()) {
                axes.add(AxisProblem.of(problem, axis, method.breaks(axis), samples));
            }
        }
        equation.requireWellPosed();
        if (axes.isEmpty()) {
            patches.add(Patch.of(problem));
        }
    }

    private void requireBreaksInside(int axis) {
        double before = Double.NEGATIVE_INFINITY;
        for (double point : method.breaks(axis)) {
            if (axis >= problem.dimension()) {
                throw new IllegalArgumentException(
                        "a " + problem.dimension() + "D problem can have no breaks in " + "xyz".charAt(axis));
            }
            Interval interval = problem.box().get(axis);
            if (!(point > interval.start() && point < interval.end())) {
                throw new IllegalArgumentException(
                        "a break must lie strictly inside " + interval + ", got " + "xyz".charAt(axis) + " = " + point);
            }
            double least = MIN_BREAK_ULPS * Math.ulp(Math.max(-interval.start(), interval.end()));
            for (double other : new double[] {before, interval.start(), interval.end()}) {
                if (Math.abs(point - other) < least) {
                    throw new IllegalArgumentException("the break at " + "xyz".charAt(axis) + " = " + point
                            + " is too near to " + other + " for an element to fit between them");
                }
            }
            before = point;
        }
    }

    private void requireBothOrNeitherPeriodic(int axis) {
        Boundary lower = problem.boundary(Face.lower(axis));
        Boundary upper = problem.boundary(Face.upper(axis));
        if ((lower.kind() == Boundary.Kind.PERIODIC) != (upper.kind() == Boundary.Kind.PERIODIC)) {
            throw new IllegalArgumentException("periodic must hold on both faces of an axis, got " + Face.lower(axis)
                    + "=" + lower + " and " + Face.upper(axis) + "=" + upper);
        }
    }

    public Problem problem() {
        return problem;
    }

    public Method method() {
        return method;
    }

    /** The problem on each axis; none unless the problem separates. */
    public List<AxisProblem> axes() {
        return axes;
    }

    /** None if the problem separates. */
    public List<Patch> patches() {
        return patches;
    }

    public boolean separates() {
        return patches.isEmpty();
    }

    Context context() {
        return context;
    }

    public Equation equation() {
        return equation;
    }

    /** The problem along some lines in the direction of an axis, counted through the patches in turn. */
    public synchronized List<CrossSection> sections(int axis) {
        if (separates()) {
            return List.of(CrossSection.of(axes.get(axis)));
        }
        Problem patch = patches.get(axis / problem.dimension()).problem();
        int along = axis % problem.dimension();
        boolean constant = patch.potential().isConstant() && patch.density().isConstant();
        int lines = method.tolerance().isEmpty()
                ? LINES_ON_GIVEN_MESH
                : !patch.diffusion().isConstant()
                        ? LINES_FOR_DIFFUSION
                        : constant ? LINES_ON_GIVEN_MESH : LINES_UNDER_TOLERANCE;
        return sections.computeIfAbsent(axis, key -> CrossSection.through(patch, along, method.breaks(along), lines));
    }

    /** The degree of each axis: as given, or the default for a given mesh. */
    public List<Integer> givenDegrees() {
        return perAxis("degree", method.degrees().isEmpty() ? List.of(DEFAULT_DEGREE) : method.degrees());
    }

    /** The mesh of each axis, for a method that has no tolerance. */
    public List<Mesh> givenMeshes() {
        List<Mesh> meshes = new ArrayList<>();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            Breakpoints breakpoints = new Breakpoints(problem, axis, method.breaks(axis));
            meshes.add(
                    method.meshes().isEmpty()
                            ? breakpoints.withElements(
                                    perAxis("elements", method.elements()).get(axis))
                            : breakpoints.imposedOn(
                                    perAxis("meshes", method.meshes()).get(axis)));
        }
        return meshes;
    }

    private <T> List<T> perAxis(String what, List<T> values) {
        if (values.size() != 1 && values.size() != problem.dimension()) {
            throw new IllegalArgumentException(what + " takes one value or one for each axis, got " + values.size()
                    + " for a " + problem.dimension() + "D problem");
        }
        return values.size() == 1 ? Collections.nCopies(problem.dimension(), values.get(0)) : values;
    }

    public Plan plan(List<Integer> degrees, List<Mesh> meshes, Modes modes) {
        Warnings warnings = new Warnings();
        Defaults defaults = new Defaults(this, degrees, meshes, warnings);
        if (equation.order() > 1) {
            degrees.forEach(degree -> Continuity.requireC1(problem, defaults.basis(), degree));
        }
        Plan.Configured<QuadratureRule> rule = defaults.quadrature();
        for (int axis = 0; axis < meshes.size(); axis++) {
            for (CrossSection section : sections(axis)) {
                if (method.tolerance().isEmpty()) {
                    warnings.checkRoughPoints(section, meshes.get(axis));
                }
                warnings.checkRobinLayers(section, meshes.get(axis));
                if (!method.quadrature().isAuto()) {
                    warnings.checkRule(
                            rule.choice().toString(),
                            rule.plugin().quadrature(degrees.get(axis), rule.parameters()),
                            degrees.get(axis),
                            defaults.hasMaximalContinuity(axis),
                            section.problem(),
                            meshes.get(axis));
                }
            }
        }
        Plan.Configured<BoundaryPenalty> penalty = defaults.penalty();
        return new Plan(
                equation,
                degrees,
                meshes,
                defaults.basis(),
                rule,
                penalty,
                defaults.solver(modes),
                warnings.all(),
                context.workers());
    }
}
