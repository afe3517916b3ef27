package iga.engine.plugin.contracts;

import iga.api.method.Method;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Pencil;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import java.util.List;
import java.util.stream.DoubleStream;

/** Plain B-splines, Gauss's rule, no penalty and no solver: what a check puts beside the plugin that it tries. */
final class ModelPlugins implements BasisFamily, QuadratureRule, BoundaryPenalty, Eigensolver {
    private ModelPlugins() {}

    /** The Galerkin method, with no need of an installed plugin. */
    static Method method(int degree, Mesh... meshes) {
        ModelPlugins model = new ModelPlugins();
        return Method.defaults()
                .withDegree(degree)
                .withMeshes(meshes)
                .withBasis(model)
                .withQuadrature(model)
                .withPenalty(model)
                .withSolver(model);
    }

    @Override
    public String name() {
        return "model";
    }

    @Override
    public String description() {
        return "the plain Galerkin method";
    }

    @Override
    public Quadrature quadrature(int degree, Parameters parameters) {
        return Quadrature.gaussLegendre(degree + 1);
    }

    @Override
    public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
        return List.of();
    }

    @Override
    public Eigenpairs solve(Pencil pencil, EigenRequest request) {
        throw new UnsupportedOperationException("the checks count eigenvalues themselves");
    }

    /** A periodic mesh must be uniform, and the continuity at a break is 0. */
    @Override
    public Space space(Mesh mesh, int degree, Parameters parameters) {
        int elements = mesh.elements();
        DoubleStream.Builder knots = DoubleStream.builder();
        int[] first = new int[elements + 1];
        for (int point = -degree; point <= elements + degree; point++) {
            int inside = Math.max(0, Math.min(elements, point));
            boolean inner = point > 0 && point < elements;
            int copies = inner && mesh.continuity(point) < degree ? degree : 1;
            for (int copy = 0; copy < copies; copy++) {
                knots.add(mesh.point(inside) + (mesh.isPeriodic() ? (point - inside) * mesh.width(0) : 0));
            }
            if (inner) {
                first[point] = first[point - 1] + copies;
            }
        }
        return new Splines(
                knots.build().toArray(), first, degree, first[elements - 1] + 1 + (mesh.isPeriodic() ? 0 : degree));
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Splines(double[] knots, int[] first, int degree, int size) implements Space {
        @Override
        public int firstFunction(int element) {
            return first[element];
        }

        /**
         * Cox and de Boor's recurrence, of which the last k steps differentiate. It is written out here so that a check
         * of a basis shares no code with what it checks.
         */
        @Override
        public double[][] evaluate(int element, double t, int order) {
            int span = first[element] + degree;
            double h = knots[span + 1] - knots[span];
            double x = knots[span] + t * h;
            double[][] table = new double[order + 1][degree + 1];
            for (int k = 0; k <= order; k++) {
                double[] values = table[k];
                values[0] = 1;
                for (int q = 1; q <= degree; q++) {
                    for (int i = q - 1; i >= 0; i--) {
                        double start = knots[span + 1 + i - q];
                        double end = knots[span + 1 + i];
                        double share = values[i] / (end - start);
                        values[i + 1] += share * (q > degree - k ? q * h : x - start);
                        values[i] = share * (q > degree - k ? -q * h : end - x);
                    }
                }
            }
            return table;
        }
    }
}
