package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Axis;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Mesh;
import iga.api.spi.QuadratureRule;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.discrete.penalty.PlannedAxis;
import iga.engine.form.EquationTerms;
import iga.engine.geometry.Patch;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Topology;
import iga.engine.plugin.Guard;
import iga.linalg.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem and a method, checked against each other, from which a plan follows for any meshes. This is where the road
 * is chosen: a problem is taken apart into {@link #axes} if it separates, and into {@link #patches} if not.
 */
public final class Planner {

    /** A tolerance is a promise about the answer, so it is worth a closer look at the coefficients. */
    public static final int SAMPLES_UNDER_TOLERANCE = 1 << 16;

    private static final int SAMPLES_ON_GIVEN_MESH = 1 << 10;

    /** How many lines along each axis of a patch are searched for jumps. */
    private static final int LINES_UNDER_TOLERANCE = 16;

    private static final int LINES_ON_GIVEN_MESH = 4;

    private final Problem problem;
    private final Method method;
    private final Context context;
    private final EquationTerms equation;
    private final List<AxisProblem> axes = new ArrayList<>();
    private final @Nullable Topology topology;
    private final int rigidMotions;
    private final Map<Integer, List<CrossSection>> sections = new HashMap<>();
    private volatile boolean hasHiddenModes;

    public Planner(Problem problem, Method method, Context context) {
        this(problem, method, context, List.of());
    }

    /** A planner for a separable problem whose axes have been prepared already, unless none is given. */
    public Planner(Problem problem, Method method, Context context, List<AxisProblem> prepared) {
        this.problem = problem;
        this.method = method;
        this.context = context;
        equation = EquationTerms.of(problem);
        ProblemChecks.requireSolvable(problem, method);
        if (separates(problem, method, context.plugins())) {
            axes.addAll(prepared.isEmpty() ? boxAxes() : prepared);
        }

        topology = axes.isEmpty() ? Topology.of(problem) : null;
        // Prepared axes stand in for a singular problem, whose own conditions do not hold.
        rigidMotions = prepared.isEmpty()
                ? ProblemChecks.rigidMotions(
                        topology == null
                                ? List.of(problem)
                                : patches().stream().map(Patch::problem).toList())
                : 0;
        if (topology != null && equation.order() > 1 && problem.dimension() == 2) {
            Continuity.requireC1(topology);
        }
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

    /** Notes that a mesh has missed the modes of some well or corner. An iteration could miss them too. */
    public void noteHiddenModes() {
        hasHiddenModes = true;
    }

    public boolean hasHiddenModes() {
        return hasHiddenModes;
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

    public EquationTerms equation() {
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

    /** The degrees and the meshes that the method gives. */
    public GivenResolution given() {
        return new GivenResolution(this);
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

    /** The plan on the degrees and the meshes of a method that has no tolerance. */
    public Plan plan(Modes modes) {
        return plan(given().degrees(), given().meshes(), modes);
    }

    public Plan plan(List<Integer> degrees, List<Mesh> proposed, Modes modes) {
        List<Mesh> meshes = knots(degrees, proposed);
        Warnings warnings = new Warnings();
        warnings.checkSetup(this, degrees);
        Plan.Configured<BasisFamily> basis = Defaults.basis(method, context.plugins());
        RuleAndPenalty defaults = new RuleAndPenalty(this, degrees, meshes, warnings);
        SolverChoice solvers = new SolverChoice(this, degrees, meshes);
        if (equation.order() > 1) {
            degrees.forEach(degree -> Continuity.requireC1(problem, basis, degree));
        }
        Plan.Configured<BoundaryPenalty> penalty = defaults.penalty();
        Plan.Configured<QuadratureRule> rule = defaults.quadrature(penalty);
        warnings.checkMeshes(this, degrees, meshes, rule, defaults::isSmoothestSplines);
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
