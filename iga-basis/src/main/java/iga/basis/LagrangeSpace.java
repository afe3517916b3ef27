package iga.basis;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.api.spi.Space;
import java.util.Objects;

/** On each element, the polynomials that are 1 at one Lobatto node and 0 at the others. */
final class LagrangeSpace implements Space {
    private final Mesh mesh;
    private final int degree;
    private final double[] nodes;

    LagrangeSpace(Mesh mesh, int degree) {
        Arguments.requireDegree(degree);
        this.mesh = mesh;
        this.degree = degree;
        this.nodes = Quadrature.gaussLobatto(degree + 1).nodes();
    }

    @Override
    public int size() {
        return mesh.elements() * degree + (mesh.isPeriodic() ? 0 : 1);
    }

    @Override
    public int firstFunction(int element) {
        return Objects.checkIndex(element, mesh.elements()) * degree;
    }

    /** Multiplies in one linear factor at a time: (f (t - x))^(k) = f^(k) (t - x) + k f^(k-1). */
    @Override
    public double[][] evaluate(int element, double t, int order) {
        Objects.checkIndex(element, mesh.elements());
        Arguments.requireEvaluable(t, order, degree);
        double[][] table = new double[order + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            table[0][i] = 1;
            for (int j = 0; j <= degree; j++) {
                for (int k = order; k >= 0 && j != i; k--) {
                    double lower = k == 0 ? 0 : k * table[k - 1][i];
                    table[k][i] = (table[k][i] * (t - nodes[j]) + lower) / (nodes[i] - nodes[j]);
                }
            }
        }
        return table;
    }

    @Override
    public boolean repeatsPrevious(int element) {
        return true;
    }
}
