package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Axis;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Mesh;
import iga.api.spi.QuadratureRule;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Formulation;
import iga.engine.discrete.penalty.PlannedAxis;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.form.Equation;
import iga.engine.form.RigidMotions;
import iga.engine.geometry.Patch;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import iga.engine.plugin.Guard;
import iga.linalg.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem and a method, checked against each other, from which a plan follows for any meshes. This is where the road
 * is chosen: a problem is taken apart into {@link #axes} if it separates, and into {@link #patches} if not.
 */
public final class Planner {
    private static final int DEFAULT_DEGREE = 3;

    /** A tolerance is a promise about the answer, so it is worth a closer look at the coefficients. */
    public static final int SAMPLES_UNDER_TOLERANCE = 1 << 16;

    private static final int SAMPLES_ON_GIVEN_MESH = 1 << 10;

    /** How many lines along each axis of a patch are searched for jumps. */
    private static final int LINES_UNDER_TOLERANCE = 16;

    private static final int LINES_ON_GIVEN_MESH = 4;
    private static final int MIN_BREAK_ULPS = 16;

    private final Problem problem;
    private final Method method;
    private final Context context;
    private final Equation equation;
    private final List<AxisProblem> axes = new ArrayList<>();
    private final @Nullable Topology topology;
    private final int rigidMotions;
    private final Map<Integer, List<CrossSection>> sections = new HashMap<>();

    public Planner(Problem problem, Method method, Context context) {
        this(problem, method, context, List.of());
    }

    /** A planner for a separable problem whose axes have been prepared already, unless none is given. */
    public Planner(Problem problem, Method method, Context context, List<AxisProblem> prepared) {
        this.problem = problem;
        this.method = method;
        this.context = context;
        equation = Equation.of(problem);
        requireFits(problem, method);
        if (equation.order() > 1) {
            Continuity.requireC1(problem, method);
        }
        if (method.tolerance().isPresent() && Defaults.treatsMass(method)) {
            throw new IllegalArgumentException(
                    "mass " + method.mass() + " may change the order of convergence, on which the"
                            + " error estimates of a tolerance rest; give the number of elements");
        }
        if (separates(problem, method, context.plugins())) {
            axes.addAll(prepared.isEmpty() ? boxAxes() : prepared);
        }

        topology = axes.isEmpty() ? Topology.of(problem) : null;
        // Prepared axes stand in for a singular problem, whose own conditions do not hold.
        rigidMotions = prepared.isEmpty() ? wellPosedRigidMotions() : 0;
        if (topology != null && equation.order() > 1 && problem.dimension() == 2) {
            Continuity.requireC1(topology);
        }
    }

    /** Counts the motions of no energy, and refuses a problem whose eigenvalues would mean nothing. */
    private int wellPosedRigidMotions() {
        List<Problem> imposed = topology == null
                ? List.of(problem)
                : patches().stream().map(Patch::problem).toList();
        Formulation form = equation.form();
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

    /** How many of the lowest eigenvalues are known to be 0. */
    public int rigidMotions() {
        return rigidMotions;
    }

    /** Whether K is a sum of Kronecker products with M's factors. It is not once M is treated or summed otherwise. */
    public static boolean separates(Problem problem, Method method, Plugins plugins) {
        if (!problem.isSeparable() || problem.dimension() == 1) {
            return problem.isSeparable();
        }
        Choice<QuadratureRule> rule = method.quadrature();
        return !Defaults.treatsMass(method)
                && (rule.isAuto() || !Plan.hasMassRules(plugins.find(QuadratureRule.class, rule)));
    }

    /** The same for a result, whose method holds its plugins. */
    public static boolean separates(Spectrum result) {
        return separates(result.problem(), result.method(), Plugins.installed());
    }

    /** The axes of a separable problem, whether or not the method lets it separate. */
    public List<AxisProblem> boxAxes() {
        int samples = method.tolerance().isPresent() ? SAMPLES_UNDER_TOLERANCE : SAMPLES_ON_GIVEN_MESH;
        return IntStream.range(0, problem.dimension())
                .mapToObj(axis -> AxisProblem.of(problem, axis, method.breaks(axis), samples))
                .toList();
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
        return topology == null ? List.of() : topology.patches();
    }

    /** How the patches hang together; ask only if the problem does not separate. */
    public Topology topology() {
        return Objects.requireNonNull(topology, "a problem that separates has no patches");
    }

    public boolean separates() {
        return topology == null;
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
        Problem patch = patches().get(axis / problem.dimension()).problem();
        int along = axis % problem.dimension();
        int lines = method.tolerance().isEmpty() || CoefficientEntry.allConstantIn(patch)
                ? LINES_ON_GIVEN_MESH
                : LINES_UNDER_TOLERANCE;
        return sections.computeIfAbsent(axis, key -> CrossSection.through(patch, along, method.breaks(along), lines));
    }

    /** The degree of each axis of each patch: as given, or the default for a given mesh. */
    public List<Integer> givenDegrees() {
        List<Integer> degrees =
                perAxis("degree", method.degrees().isEmpty() ? List.of(DEFAULT_DEGREE) : method.degrees());
        return topology == null ? degrees : topology.degrees(perSharedAxis("degree", degrees));
    }

    /** The mesh of each axis of each patch, for a method that has no tolerance. */
    public List<Mesh> givenMeshes() {
        List<Mesh> meshes = new ArrayList<>();
        if (method.meshes().isEmpty()) {
            List<Integer> elements = perSharedAxis("elements", perAxis("elements", method.elements()));
            for (int axis = 0; axis < elements.size(); axis++) {
                meshes.add(breakpoints(axis).withElements(elements.get(axis)));
            }
            return topology == null ? meshes : topology.meshes(meshes);
        }
        List<Mesh> given = perAxis("meshes", method.meshes());
        for (int axis = 0; axis < given.size(); axis++) {
            int along = axis % problem.dimension();
            Problem patch = separates()
                    ? problem
                    : patches().get(axis / problem.dimension()).problem();
            meshes.add(new Breakpoints(patch, along, method.breaks(along)).imposedOn(given.get(axis)));
        }
        if (topology != null) {
            topology.requireShared(meshes);
        }
        return meshes;
    }

    /** The points that every mesh of a shared axis must have, or of an axis if the problem separates. */
    public Breakpoints breakpoints(int shared) {
        if (topology == null) {
            return new Breakpoints(problem, shared, method.breaks(shared));
        }
        SharedAxis axis = topology.sharedAxes().get(shared);
        SharedAxis.Member first = axis.members().get(0);
        return new Breakpoints(patches().get(first.patch()).problem(), axis.spans(), method.breaks(first.axis()));
    }

    private <T> List<T> perAxis(String what, List<T> values) {
        int all = problem.dimension() * problem.patches();
        if (values.size() != 1 && values.size() != problem.dimension() && values.size() != all) {
            throw new IllegalArgumentException(what + " takes one value or one for each axis, got " + values.size()
                    + " for a " + problem.dimension() + "D problem");
        }
        return IntStream.range(0, all)
                .mapToObj(axis -> values.get(axis % values.size()))
                .toList();
    }

    private List<Integer> perSharedAxis(String what, List<Integer> perAxis) {
        return topology == null ? perAxis : topology.perSharedAxis(what, perAxis);
    }

    /** The conditions at the two ends of an axis, counted through the patches in turn. */
    List<Boundary> ends(int axis) {
        Problem patch = separates()
                ? problem
                : patches().get(axis / problem.dimension()).problem();
        int along = axis % problem.dimension();
        return List.of(patch.boundary(Face.lower(along)), patch.boundary(Face.upper(along)));
    }

    /** An axis as plugins see it. */
    PlannedAxis planned(int axis, int degree, Mesh mesh, Plan.Configured<BasisFamily> basis) {
        Predicate<Face> joined =
                topology == null ? face -> false : PatchSpaces.joinedFaces(topology, axis / problem.dimension());
        return new PlannedAxis(
                mesh,
                degree,
                new Lazy<>(() -> basis.plugin().space(mesh, degree, basis.parameters())),
                PlannedAxis.names(axis % problem.dimension(), ends(axis), joined));
    }

    /** The meshes that the basis takes in place of some proposed ones. */
    List<Mesh> knots(List<Integer> degrees, List<Mesh> proposed) {
        Plan.Configured<BasisFamily> basis = Defaults.basis(method, context.plugins());
        if (!Guard.overrides(basis.plugin(), "knots", Axis.class)) {
            return proposed;
        }
        List<Mesh> meshes = new ArrayList<>();
        for (int axis = 0; axis < proposed.size(); axis++) {
            meshes.add(basis.plugin()
                    .knots(planned(axis, degrees.get(axis), proposed.get(axis), basis), basis.parameters()));
        }
        if (topology != null) {
            topology.requireShared(meshes);
        }
        return meshes;
    }

    /** A mesh obeys any support. On ever finer ones, one that a vanishing rigidity cannot bear fades away too slowly. */
    private void checkTips(Warnings warnings) {
        for (Face face : Sides.faces(problem.dimension())) {
            boolean isPole = topology != null && patches().get(0).map().isCollapsed(face);
            Optional<String> fault = isPole ? Optional.empty() : CrossSection.faultOfTip(sections(face.axis()), face);
            if (fault.isPresent() && method.tolerance().isPresent()) {
                throw new IllegalArgumentException(fault.get());
            }
            fault.ifPresent(text -> warnings.add(text + "; these values depend on the mesh"));
        }
    }

    public Plan plan(List<Integer> degrees, List<Mesh> proposed, Modes modes) {
        List<Mesh> meshes = knots(degrees, proposed);
        Warnings warnings = new Warnings();
        if (topology != null) {
            topology.warnings().forEach(warnings::add);
        }
        if (Defaults.treatsMass(method) && degrees.stream().anyMatch(degree -> degree > 1)) {
            warnings.add("mass " + method.mass() + " replaces M, which above degree 1 can put spurious modes among the"
                    + " lowest; compare with the consistent mass");
        }
        Plan.Configured<BasisFamily> basis = Defaults.basis(method, context.plugins());
        RuleAndPenalty defaults = new RuleAndPenalty(this, degrees, meshes, warnings);
        SolverChoice solvers = new SolverChoice(this, degrees, meshes);
        if (equation.order() > 1) {
            degrees.forEach(degree -> Continuity.requireC1(problem, basis, degree));
        }
        Plan.Configured<BoundaryPenalty> penalty = defaults.penalty();
        Plan.Configured<QuadratureRule> rule = defaults.quadrature(penalty);
        if (equation.order() > 1 && ScalarModel.describes(problem)) {
            checkTips(warnings);
        }
        if (equation.order() > 1 && separates() && method.tolerance().isEmpty()) {
            warnings.checkRounding(axes.get(0), meshes.get(0), degrees.get(0));
        }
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
                            defaults.isSmoothestSplines(axis),
                            section.problem(),
                            meshes.get(axis));
                }
            }
        }
        return new Plan(
                equation,
                rigidMotions,
                degrees,
                meshes,
                basis,
                rule,
                penalty,
                Defaults.mass(method, context.plugins()),
                solvers.solver(modes),
                solvers.reserve(modes),
                warnings.all(),
                context.workers());
    }
}
