package iga.engine.solve.coupled;

import iga.api.spi.Eigenpairs;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.form.EquationTerms;
import iga.engine.form.PrincipalPart;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Guesses the eigenvalues of a second-order equation by Weyl's law. In d dimensions, about the integral of k^d / (4 pi)
 * or k^d / (6 pi^2) of them lie below E, where k^2 = (E density - potential) / diffusion is positive. The law knows
 * nothing of the boundary, so a guess is only good to place a solver's first shift.
 */
final class PhaseVolume {
    private static final int POINTS_PER_AXIS = 12;

    /** The count is taken at heights above the least potential that differ by this factor, and interpolated. */
    private static final double STEP = 1.3;

    private static final double LONG_STEP = 16;

    /** For each point: its volume, the potential over the density, and the density over the diffusion. */
    private final List<double[]> points = new ArrayList<>();

    private final int dimension;
    private double bottom = Double.POSITIVE_INFINITY;

    private PhaseVolume(List<DiscretePatch> patches) {
        dimension = patches.get(0).dimension();
        for (DiscretePatch patch : patches) {
            sample(patch);
        }
    }

    /** Guesses for the indices from one up to another, unless the law gives none. */
    static Optional<Eigenpairs> eigenvalues(List<DiscretePatch> patches, int from, int to) {
        PhaseVolume law = new PhaseVolume(patches);
        double height = 1;
        while (law.count(height) > from && height > Double.MIN_NORMAL) {
            height /= LONG_STEP;
        }
        while (law.count(height * LONG_STEP) < from && height < Double.MAX_VALUE) {
            height *= LONG_STEP;
        }
        double[] values = new double[to - from];
        double lower = law.count(height);
        for (int index = from; index < to && height < Double.MAX_VALUE; height *= STEP) {
            double upper = law.count(height * STEP);
            for (; index < to && index < upper; index++) {
                values[index - from] = law.bottom + height * (1 + (STEP - 1) * (index - lower) / (upper - lower));
            }
            lower = upper;
        }
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j] + height) || (j > 0 && values[j] < values[j - 1])) {
                return Optional.empty();
            }
        }
        return Optional.of(Eigenpairs.of(from, values));
    }

    /** The mesh is dense where it matters, so each point stands for an equal number of its quadrature points. */
    private void sample(DiscretePatch patch) {
        double[][] grid = new double[dimension][];
        double[] weights = {1};
        for (int axis = 0; axis < dimension; axis++) {
            AxisTable table = patch.axes().get(axis);
            int all = table.points().length;
            grid[axis] = new double[Math.min(all, POINTS_PER_AXIS)];
            double[] widths = new double[grid[axis].length];
            for (int i = 0; i < widths.length; i++) {
                int first = i * all / widths.length;
                int end = (i + 1) * all / widths.length;
                grid[axis][i] = table.points()[(first + end) / 2];
                for (int q = first; q < end; q++) {
                    widths[i] += table.weights()[q];
                }
            }
            weights = Tensors.outer(weights, widths);
        }
        Pullback at = new Pullback(patch.problem(), grid);
        double[] volume = at.volume();
        EquationTerms equation = EquationTerms.of(patch.problem());
        PrincipalPart part = new PrincipalPart(equation.cellTerms(), 0);
        double[] diffusion =
                at.times(Objects.requireNonNull(equation.stiffness().coefficient()), at.volume());
        double[] potential = part.potential(at);
        double[] density = part.mass(at);
        for (int n = 0; n < volume.length; n++) {
            if (density[n] > 0 && diffusion[n] > 0 && weights[n] > 0) {
                points.add(new double[] {weights[n] * volume[n], potential[n] / density[n], density[n] / diffusion[n]});
                bottom = Math.min(bottom, potential[n] / density[n]);
            }
        }
    }

    private double count(double height) {
        double sum = 0;
        for (double[] point : points) {
            double square = Math.max(0, (height - (point[1] - bottom)) * point[2]);
            sum += point[0] * square * (dimension == 2 ? 1 : Math.sqrt(square));
        }
        return sum / (dimension == 2 ? 4 * Math.PI : 6 * Math.PI * Math.PI);
    }
}
