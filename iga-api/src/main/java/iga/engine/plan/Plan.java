package iga.engine.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigensolver;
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
import iga.engine.form.Equation;
import iga.engine.form.Term;
import iga.engine.form.WeakForm;
import iga.engine.space.AxisSpace;
import java.util.ArrayList;
import java.util.List;

/**
 * A method with nothing left open: a degree and a mesh for each axis of each patch in turn, and the plugins.
 */
public record Plan(
        Equation equation,
        List<Integer> degrees,
        List<Mesh> meshes,
        Configured<BasisFamily> basis,
        Configured<QuadratureRule> quadrature,
        Configured<BoundaryPenalty> penalty,
        Configured<Eigensolver> solver,
        List<String> warnings,
        Workers workers) {

    /** The terms of K and M on one axis or one patch, and the space of each of its axes. */
    public record FormOnSpaces(List<Term> terms, List<AxisSpace> spaces) {}

    /** A plugin with values for its parameters. */
    public record Configured<P extends Plugin>(P plugin, Parameters parameters) {
        public Choice<P> choice() {
            return Choice.of(plugin, parameters);
        }
    }

    /** The weak form and the spaces of some axes, which are those of this plan from a number on. */
    public FormOnSpaces discretise(List<AxisProblem> axes, int first) {
        WeakForm form = new WeakForm(equation);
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
        }
        return new FormOnSpaces(form.terms(), spaces);
    }

    List<PenaltyTerm> penaltyTerms(OperatorEnd end) {
        return penalty.plugin.terms(end, penalty.parameters);
    }

    /** The same plugins on one axis alone. */
    public Plan onAxis(int degree, Mesh mesh) {
        return new Plan(
                equation, List.of(degree), List.of(mesh), basis, quadrature, penalty, solver, List.of(), workers);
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
                .withSolver(solver.choice());
    }
}
