package iga.engine.coupled;

import iga.api.problem.Problem;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Quadrature;
import iga.engine.operator.MatrixFreeOperator;
import iga.engine.space.Discretisation;

/**
 * A second look at the coefficients, through Rayleigh quotients on far more quadrature points. AdaptiveSolve alone cannot
 * show a narrow well, or a jump just beside a mesh line, that the points of several meshes in a row all miss.
 */
final class Resampling {
    /** About 1400 along an axis in 2D, and 125 in 3D. */
    private static final double POINTS = 2e6;

    /** A pencil with more points than this looks closely enough by itself. */
    private static final double ENOUGH_POINTS = 4e6;

    /** A change this small beside the eigenvalues is rounding. */
    private static final double ROUNDING = 1e-13;

    private Resampling() {}

    /** Whether there is anything to find. */
    static boolean applies(Discretisation space) {
        Problem problem = space.patches().get(0).problem();
        boolean constant = problem.diffusion().isConstant()
                && problem.potential().isConstant()
                && problem.density().isConstant();
        return !constant && space.gaussPoints(0) <= ENOUGH_POINTS;
    }

    /** For each of a range of modes, the most that it or a lower one moves: a missed well can add a mode below. */
    static double[] changes(Discretisation space, Eigenpairs pairs, int first, int end) {
        int parts = (int) Math.pow(
                POINTS / space.gaussPoints(0), 1.0 / space.patches().get(0).dimension());
        MatrixFreeOperator dense = new MatrixFreeOperator(space.with(patch -> patch.with(
                patch.terms(),
                degree -> parts < 2 ? Quadrature.gaussLegendre(degree + 2) : repeated(degree + 1, parts))));
        double noise = ROUNDING * Math.max(-pairs.value(first), pairs.value(end - 1));
        double[] changes = new double[end - first];
        double most = 0;
        for (int index = first; index < end; index++) {
            most = Math.max(most, Math.abs(dense.rayleighQuotient(pairs.vector(index)) - pairs.value(index)) - noise);
            changes[index - first] = most;
        }
        return changes;
    }

    /** Gauss's rule on each of some equal parts of an element. */
    private static Quadrature repeated(int points, int parts) {
        Quadrature gauss = Quadrature.gaussLegendre(points);
        double[] nodes = gauss.nodes();
        double[] weights = gauss.weights();
        double[] allNodes = new double[points * parts];
        double[] allWeights = new double[allNodes.length];
        for (int q = 0; q < allNodes.length; q++) {
            int part = q / points;
            allNodes[q] = (part + nodes[q % points]) / parts;
            allWeights[q] = weights[q % points] / parts;
        }
        return Quadrature.of(allNodes, allWeights, gauss.exactness());
    }
}
