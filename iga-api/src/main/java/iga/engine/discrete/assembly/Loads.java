package iga.engine.discrete.assembly;

import iga.api.problem.Coefficient;
import iga.engine.declaration.Expression;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Pullback;
import iga.linalg.AxisOperator;
import iga.linalg.Lazy;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The integrals of a function against each function of a space, at the points at which M is summed. */
public final class Loads {
    private static final int POINTS_PER_TASK = 8192;

    /** Some rows of a patch's points: their physical coordinates, and the measure that each stands for. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Slab(int rows, double[][] positions, double[] weights) {}

    /** The integrals of a function against the space, and that of its square. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Integrals(double[] loads, double square) {}

    private final Discretisation space;
    private final List<List<Supplier<Slab>>> slabs = new ArrayList<>();
    private final List<AxisOperator[]> tests = new ArrayList<>();

    /**
     * Prepares the integrals.
     *
     * @param weight the coefficient by which they are weighted, if any
     * @param reused whether to spend memory on the positions and weights, for the sake of many functions
     */
    public Loads(Discretisation space, @Nullable Expression weight, boolean reused) {
        this.space = space;
        for (DiscretePatch patch : space.patches()) {
            tests.add(patch.axes().stream()
                    .map(table -> table.map(AxisTable.VALUES).transposed())
                    .toArray(AxisOperator[]::new));
            int last = patch.dimension() - 1;
            double[] lanes = {1};
            for (int axis = 0; axis < last; axis++) {
                lanes = Tensors.outer(lanes, patch.axes().get(axis).weights());
            }
            double[] laneWeights = lanes;
            int rows = patch.axes().get(last).points().length;
            int step = Math.max(1, POINTS_PER_TASK / lanes.length);
            List<Supplier<Slab>> own = new ArrayList<>();
            for (int first = 0; first < rows; first += step) {
                int from = first;
                Supplier<Slab> slab = () -> sample(patch, weight, laneWeights, from, Math.min(rows, from + step));
                own.add(reused ? new Lazy<>(slab) : slab);
            }
            slabs.add(own);
        }
    }

    private static Slab sample(
            DiscretePatch patch, @Nullable Expression weight, double[] laneWeights, int from, int to) {
        int last = patch.dimension() - 1;
        double[][] grid = patch.axes().stream().map(AxisTable::points).toArray(double[][]::new);
        grid[last] = Arrays.copyOfRange(grid[last], from, to);
        Pullback points = patch.patch().inside(grid);
        double[] weights = Tensors.outer(
                laneWeights, Arrays.copyOfRange(patch.axes().get(last).weights(), from, to));
        double[] measure = weight == null ? points.volume() : points.times(weight, points.volume());
        Tensors.multiply(weights, measure, weights, weights.length);
        return new Slab(to - from, points.positions(), weights);
    }

    /** The integrals of a function, which is refused under its name where it is not finite. */
    public Integrals of(String name, Coefficient function) {
        double[] loads = new double[space.size()];
        double square = 0;
        for (int p = 0; p < slabs.size(); p++) {
            List<Supplier<Slab>> parts = slabs.get(p);
            double[][][] rows = new double[parts.size()][][];
            double[] squares = new double[parts.size()];
            space.workers().forEach(parts.size(), s -> {
                Slab slab = parts.get(s).get();
                double[] values = values(name, function, slab);
                double[] weighted = new double[values.length];
                Tensors.multiply(values, slab.weights, weighted, values.length);
                squares[s] = Tensors.dot(values, weighted);
                rows[s] = Tensors.split(weighted, slab.rows);
            });
            double[][] tensor = Arrays.stream(rows).flatMap(Arrays::stream).toArray(double[][]::new);
            space.dofs().addLoads(p, Tensors.joined(Tensors.mapped(tests.get(p), tensor)), loads);
            square += Arrays.stream(squares).sum();
        }
        return new Integrals(loads, square);
    }

    private static double[] values(String name, Coefficient function, Slab slab) {
        double[][] x = slab.positions;
        double[] values = new double[slab.weights.length];
        for (int n = 0; n < values.length; n++) {
            double value = function.at(x[0][n], x.length > 1 ? x[1][n] : 0, x.length > 2 ? x[2][n] : 0);
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        name + " must be finite, got " + value + " at " + Pullback.describe(x, n));
            }
            values[n] = value;
        }
        return values;
    }
}
