package iga.engine.solve.plan;

import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.Space;
import iga.linalg.Tensors;

/**
 * Tells the splines of maximal continuity from other bases by what they do, since a plugin's name says nothing. A basis
 * may lower its continuity at every tenth knot, or join its pieces in another way.
 */
final class SplineTest {
    /** A jump this small beside the derivative is rounding. */
    private static final double ROUNDING = 1e-9;

    /** How many knots are examined. Both ends and the middle are among them. */
    private static final int KNOTS = 5;

    private SplineTest() {}

    /** Whether a family builds those splines on as many equal elements as a mesh has. */
    static boolean passes(Plan.Configured<BasisFamily> basis, int degree, Mesh like) {
        int elements = like.elements();
        Mesh mesh = like.isUniform() ? like : Mesh.uniform(like.point(0), like.point(elements), elements);
        Space space = basis.plugin().space(mesh, degree, basis.parameters());
        if (space.size() != elements + (mesh.isPeriodic() ? 0 : degree)) {
            return false;
        }
        for (int knot = 0; knot < Math.min(KNOTS, elements - 1); knot++) {
            if (!joinsSmoothly(space, degree, (int) ((elements - 2L) * knot / (KNOTS - 1)))) {
                return false;
            }
        }
        return true;
    }

    /** Derivative p must be constant on an element, and the lower ones must be continuous at its upper end. */
    private static boolean joinsSmoothly(Space space, int degree, int element) {
        double[][] start = space.evaluate(element, 0, degree);
        double[][] end = space.evaluate(element, 1, degree);
        double[][] next = space.evaluate(element + 1, 0, degree);
        for (int order = 0; order <= degree; order++) {
            double slack = ROUNDING * Tensors.largestSize(end[order]);
            for (int i = 0; i <= degree; i++) {
                double expected = order == degree ? start[order][i] : i == 0 ? 0 : next[order][i - 1];
                if (Math.abs(end[order][i] - expected) > slack) {
                    return false;
                }
            }
        }
        return true;
    }
}
