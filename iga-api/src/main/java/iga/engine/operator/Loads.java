package iga.engine.operator;

import iga.api.problem.Coefficient;
import iga.engine.algebra.RowMap;
import iga.engine.algebra.Tensors;
import iga.engine.coefficient.Role;
import iga.engine.domain.Pullback;
import iga.engine.space.AxisTable;
import iga.engine.space.DiscretePatch;
import iga.engine.space.Discretisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The integrals of a function against each function of a space, at the points at which M is summed. */
public final class Loads {
    private static final int POINTS_PER_TASK = 8192;

    /** Some rows of a patch's points, from one on: their physical coordinates, and the measure that each stands for. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Slab(int firstRow, int rows, double[][] positions, double[] weights) {}

    private final Discretisation space;
    private final List<Slab[]> slabs = new ArrayList<>();
    private final List<RowMap[]> tests = new ArrayList<>();

    /** The integrals are weighted by a coefficient, if one is given. */
    public Loads(Discretisation space, @Nullable Role weight) {
        this.space = space;
        for (DiscretePatch patch : space.patches()) {
            tests.add(patch.axes().stream()
                    .map(table -> table.map(AxisTable.VALUES).transposed())
                    .toArray(RowMap[]::new));
            slabs.add(sample(patch, weight));
        }
    }

    private static Slab[] sample(DiscretePatch patch, @Nullable Role weight) {
        int last = patch.dimension() - 1;
        double[] lanes = {1};
        for (int axis = 0; axis < last; axis++) {
            lanes = Tensors.outer(lanes, patch.axes().get(axis).weights());
        }
        double[] laneWeights = lanes;
        AxisTable rows = patch.axes().get(last);
        int step = Math.max(1, POINTS_PER_TASK / lanes.length);
        Slab[] slabs = new Slab[(rows.points().length + step - 1) / step];
        patch.workers().forEach(slabs.length, slab -> {
            int from = slab * step;
            int to = Math.min(rows.points().length, from + step);
            double[][] grid = patch.axes().stream().map(AxisTable::points).toArray(double[][]::new);
            grid[last] = Arrays.copyOfRange(grid[last], from, to);
            Pullback points = patch.patch().inside(grid);
            double[] weights = Tensors.outer(laneWeights, Arrays.copyOfRange(rows.weights(), from, to));
            double[] measure = weight == null ? points.volume() : points.times(weight, points.volume());
            Tensors.multiply(weights, measure, weights, weights.length);
            slabs[slab] = new Slab(from, to - from, points.positions(), weights);
        });
        return slabs;
    }

    /** The integrals of a function, which is refused under its name where it is not finite. */
    public double[] of(String name, Coefficient function) {
        double[] loads = new double[space.size()];
        for (int p = 0; p < slabs.size(); p++) {
            Slab[] parts = slabs.get(p);
            double[][] rows = new double[parts[parts.length - 1].firstRow + parts[parts.length - 1].rows][];
            space.workers().forEach(parts.length, s -> {
                Slab slab = parts[s];
                System.arraycopy(
                        Tensors.split(weighted(name, function, slab), slab.rows), 0, rows, slab.firstRow, slab.rows);
            });
            space.dofs().addLoads(p, Tensors.joined(Tensors.mapped(tests.get(p), rows)), loads);
        }
        return loads;
    }

    private static double[] weighted(String name, Coefficient function, Slab slab) {
        double[][] x = slab.positions;
        double[] values = new double[slab.weights.length];
        for (int n = 0; n < values.length; n++) {
            double value = function.at(x[0][n], x.length > 1 ? x[1][n] : 0, x.length > 2 ? x[2][n] : 0);
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        name + " must be finite, got " + value + " at " + Pullback.describe(x, n));
            }
            values[n] = value * slab.weights[n];
        }
        return values;
    }
}
