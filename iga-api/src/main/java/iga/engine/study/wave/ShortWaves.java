package iga.engine.study.wave;

import iga.api.spi.Mesh;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.EquationTerms;
import iga.engine.geometry.Pullback;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * How much of a motion is in waves that are too short for the mesh. A slow medium, a varying potential or a fast source
 * makes such waves from smooth data. They show in the fourth differences of values that are one unknown apart.
 */
final class ShortWaves {
    private static final double[] DIFFERENCE = {1, -4, 6, -4, 1};

    /** Makes the measure 5% for a wave of four unknowns, whose fourth difference is 4. */
    private static final double SCALE = 80;

    private final Discretisation space;

    /** The largest sums of squares in any state so far. */
    private double mostDifferences;

    private double mostValues;

    ShortWaves(Discretisation space) {
        this.space = space;
    }

    /** The root mean square of the scaled differences, relative to that of the values, weighted by the density. */
    double share() {
        return mostValues > 0 ? Math.sqrt(mostDifferences / mostValues) / SCALE : 0;
    }

    /** Takes in a state of the motion, as some functions whose squares add up to its squared amplitude. */
    void add(List<double[]> functions) {
        double differences = 0;
        double values = 0;
        List<double[]> components = functions.stream()
                .flatMap(function -> Arrays.stream(space.components().split(function)))
                .toList();
        for (int number = 0; number < space.patches().size(); number++) {
            DiscretePatch patch = space.patches().get(number);
            double[][] grid = new double[patch.dimension()][];
            AxisOperator[] maps = new AxisOperator[grid.length];
            Arrays.setAll(grid, axis -> points(patch.space(axis)));
            Arrays.setAll(
                    maps, axis -> AxisTable.at(patch.space(axis), grid[axis]).map(AxisTable.VALUES));
            Pullback points = new Pullback(patch.problem(), grid);
            double[] density = points.times(
                    Objects.requireNonNull(
                            EquationTerms.of(patch.problem()).mass().coefficient()),
                    points.filled(1));
            for (double[] function : components) {
                double[][] coefficients =
                        Tensors.split(space.components().scalar().restrict(number, function), patch.rowsAfter(0));
                double[] samples = Tensors.joined(Tensors.mapped(maps, coefficients));
                for (int n = 0; n < samples.length; n++) {
                    values += density[n] * samples[n] * samples[n];
                }
                for (int axis = 0, stride = 1; axis < grid.length; stride *= grid[axis++].length) {
                    differences += squaredDifferences(samples, density, stride, grid[axis].length);
                }
            }
        }
        mostDifferences = Math.max(mostDifferences, differences);
        mostValues = Math.max(mostValues, values);
    }

    /** Points with as many in each element as it has unknowns of its own. */
    private static double[] points(AxisSpace space) {
        Mesh mesh = space.mesh();
        int each = Math.max(1, space.size() / mesh.elements());
        double[] points = new double[each * mesh.elements()];
        Arrays.setAll(points, n -> mesh.point(n / each) + mesh.width(n / each) * (n % each + 0.5) / each);
        return points;
    }

    private static double squaredDifferences(double[] samples, double[] density, int stride, int count) {
        double sum = 0;
        for (int first = 0; first < samples.length; first++) {
            if (first / stride % count + DIFFERENCE.length <= count) {
                double difference = 0;
                for (int k = 0; k < DIFFERENCE.length; k++) {
                    difference += DIFFERENCE[k] * samples[first + k * stride];
                }
                sum += density[first + 2 * stride] * difference * difference;
            }
        }
        return sum;
    }
}
