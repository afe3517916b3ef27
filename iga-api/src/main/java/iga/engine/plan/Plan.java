package iga.engine.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigensolver;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Workers;
import iga.engine.axis.AxisProblem;
import iga.engine.space.AxisSpace;
import java.util.List;

/** A method with nothing left open: a degree and a mesh for each axis, and the four plugins. */
public record Plan(
        List<Integer> degrees,
        List<Mesh> meshes,
        Configured<BasisFamily> basis,
        Configured<QuadratureRule> quadrature,
        Configured<BoundaryPenalty> penalty,
        Configured<Eigensolver> solver,
        List<String> warnings,
        Workers workers) {

    /** A plugin with values for its parameters. */
    public record Configured<P extends Plugin>(P plugin, Parameters parameters) {
        public Choice<P> choice() {
            return Choice.of(plugin, parameters);
        }
    }

    /** The space of an axis, with the problem's end conditions and the penalty's terms. */
    public AxisSpace space(AxisProblem problem, int axis) {
        Mesh mesh = meshes.get(axis);
        int degree = degrees.get(axis);
        AxisSpace space = new AxisSpace(
                problem,
                mesh,
                degree,
                basis.plugin.space(mesh, degree, basis.parameters),
                end -> penalty.plugin.terms(end, penalty.parameters));
        if (space.size() < 1) {
            throw new IllegalArgumentException("no unknowns are left on " + mesh + " at degree " + degree
                    + " once the end conditions are imposed; use more elements");
        }
        return space;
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
