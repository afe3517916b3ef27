package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.spi.Axis;
import iga.api.spi.BandedPencil;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigensolver;
import iga.api.spi.KnotLine;
import iga.api.spi.MassTreatment;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import iga.api.spi.SparsePencil;
import iga.api.spi.Workers;
import iga.engine.axis.AxisProblem;
import iga.engine.discrete.banded.BandedAssembly;
import iga.engine.discrete.penalty.LinePenalty;
import iga.engine.discrete.penalty.PlannedAxis;
import iga.engine.discrete.space.AxisRules;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.form.EquationTerms;
import iga.engine.form.Term;
import iga.engine.form.WeakForm;
import iga.engine.plugin.Guard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A method with nothing left open: a degree and a mesh for each axis of each patch in turn, and the plugins.
 *
 * @param rigidMotions how many of the lowest eigenvalues are known to be 0
 * @param mass none for the consistent mass
 * @param reserve none unless the solver is the choice of {@code auto}, and may turn out slower than another
 */
public record Plan(
        EquationTerms equation,
        int rigidMotions,
        List<Integer> degrees,
        List<Mesh> meshes,
        Configured<BasisFamily> basis,
        Configured<QuadratureRule> quadrature,
        Configured<BoundaryPenalty> penalty,
        @Nullable Configured<MassTreatment> mass,
        Configured<Eigensolver> solver,
        @Nullable FallbackSolver reserve,
        List<String> warnings,
        Workers workers) {

    /** The terms of K and M on one axis or one patch, and the space and the rules of each of its axes. */
    public record FormOnSpaces(
            List<Term> terms, List<PlannedAxis> axes, List<AxisSpace> spaces, List<AxisRules> rules) {}

    /** A plugin with values for its parameters. */
    public record Configured<P extends Plugin>(P plugin, Parameters parameters) {
        public Choice<P> choice() {
            return Choice.of(plugin, parameters);
        }
    }

    /**
     * A solver that takes over if the first fails.
     *
     * @param trial parameters that make the first give up once it has taken as long as this one would
     */
    public record FallbackSolver(Configured<Eigensolver> solver, Parameters trial) {}

    /** The weak form and the spaces of some axes, which are those of this plan from a number on. */
    public FormOnSpaces discretise(List<AxisProblem> axes, int first) {
        return discretise(equation, axes, first, face -> false);
    }

    /** The same on a patch of which some faces are interfaces. */
    FormOnSpaces discretise(EquationTerms onPatch, List<AxisProblem> axes, int first, Predicate<Face> joined) {
        WeakForm form = new WeakForm(onPatch);
        List<PlannedAxis> planned = new ArrayList<>();
        List<AxisRules> rules = new ArrayList<>();
        List<AxisSpace> spaces = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            Mesh mesh = meshes.get(first + axis);
            int degree = degrees.get(first + axis);
            Space functions = basis.plugin.space(mesh, degree, basis.parameters);
            form.addAxis(axes.get(axis), mesh, degree, functions, this::penaltyTerms);
            spaces.add(new AxisSpace(mesh, degree, functions, form, axis));
            if (spaces.get(axis).size() < 1) {
                throw new IllegalArgumentException("no unknowns are left on " + mesh + " at degree " + degree
                        + " once the end conditions are imposed; use more elements");
            }
            List<Boundary> ends = List.of(axes.get(axis).lower(), axes.get(axis).upper());
            planned.add(new PlannedAxis(mesh, degree, () -> functions, PlannedAxis.names(axis, ends, joined)));
            rules.add(rules(planned.get(axis)));
            if (hasLineTerms(penalty)) {
                form.terms().addAll(linePenalty(equation, penalty).across(axis, planned.get(axis), ends));
            }
        }
        return new FormOnSpaces(form.terms(), planned, spaces, rules);
    }

    private AxisRules rules(PlannedAxis axis) {
        QuadratureRule rule = quadrature.plugin;
        List<Quadrature> stiffness = Guard.overrides(rule, "elementRules", Axis.class)
                ? rule.elementRules(axis, quadrature.parameters)
                : Collections.nCopies(axis.mesh().elements(), rule.quadrature(axis.degree(), quadrature.parameters));
        return new AxisRules(stiffness, hasMassRules(rule) ? rule.massRules(axis, quadrature.parameters) : stiffness);
    }

    static boolean hasMassRules(QuadratureRule rule) {
        return Guard.overrides(rule, "massRules", Axis.class);
    }

    static boolean hasLineTerms(Configured<BoundaryPenalty> penalty) {
        return Guard.overrides(penalty.plugin, "lineTerms", KnotLine.class);
    }

    static LinePenalty linePenalty(EquationTerms equation, Configured<BoundaryPenalty> penalty) {
        return new LinePenalty(
                equation,
                "penalty " + penalty.choice() + ": ",
                line -> penalty.plugin.lineTerms(line, penalty.parameters));
    }

    /** K and M of an axis of a problem that separates. */
    public BandedPencil pencil(AxisProblem axis, FormOnSpaces form) {
        BandedPencil pencil = BandedAssembly.pencil(axis, form.terms, form.spaces.get(0), form.rules.get(0), workers);
        return mass == null ? pencil : new MassTreating(mass, equation).onAxis(pencil, axis, form);
    }

    List<PenaltyTerm> penaltyTerms(OperatorEnd end) {
        return penalty.plugin.terms(end, penalty.parameters);
    }

    /** The same plugins on one axis alone. */
    public Plan onAxis(int degree, Mesh mesh) {
        return new Plan(
                equation,
                rigidMotions,
                List.of(degree),
                List.of(mesh),
                basis,
                quadrature,
                penalty,
                mass,
                solver,
                null,
                List.of(),
                workers);
    }

    /** The same plan with a solver that is not on trial. */
    public Plan withSolver(Configured<Eigensolver> chosen) {
        return new Plan(
                equation,
                rigidMotions,
                degrees,
                meshes,
                basis,
                quadrature,
                penalty,
                mass,
                chosen,
                null,
                warnings,
                workers);
    }

    /**
     * Whether the solver gets the matrices of a problem that does not separate. It does if it cannot work with products
     * alone, which are cheaper; if it cannot work with matrices either, its refusal is thrown.
     */
    public boolean assembles(long size, EigenRequest request) {
        try {
            solver.plugin.admit(MatrixFreePencil.class, size, request);
            return false;
        } catch (IllegalArgumentException notFromProducts) {
            solver.plugin.admit(SparsePencil.class, size, request);
            return true;
        }
    }

    /** The rule that the plugin gives without a look at the mesh. It tells about how many points there are. */
    public Quadrature rule(int axis) {
        return quadrature.plugin.quadrature(degrees.get(axis), quadrature.parameters);
    }

    public EigenRequest request(int first, int count) {
        return EigenRequest.of(first, count).withParameters(solver.parameters).withWorkers(workers);
    }

    /** The method that leads to this plan again. */
    public Method method() {
        int[] perAxis = new int[degrees.size()];
        for (int axis = 0; axis < perAxis.length; axis++) {
            perAxis[axis] = degrees.get(axis);
        }
        return Method.defaults()
                .withDegree(perAxis)
                .withMeshes(meshes.toArray(new Mesh[0]))
                .withBasis(basis.choice())
                .withQuadrature(quadrature.choice())
                .withPenalty(penalty.choice())
                .withMass(mass == null ? Choice.<MassTreatment>parse(Defaults.CONSISTENT) : mass.choice())
                .withSolver(solver.choice());
    }
}
