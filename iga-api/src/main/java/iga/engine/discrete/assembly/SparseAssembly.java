package iga.engine.discrete.assembly;

import iga.api.result.Matrices;
import iga.api.spi.SparseMatrix;
import iga.api.spi.Workers;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.discrete.space.DofMap;
import iga.engine.result.Summary;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** K and M as sparse matrices: the entries of every patch, summed row by row through the {@link DofMap}. */
public final class SparseAssembly implements Matrices {
    private static final int ROWS_PER_TASK = 1024;

    /** A coefficient of a patch in which an unknown occurs, with its weight there, and the next such one. */
    private record Use(
            int patch, int index, double weight, @Nullable Use next) {}

    /** Indexed by the patch and its coefficient. */
    private final SparseRow[][] coefficients;

    private final int[][] highestUnknowns;
    private final @Nullable Use[] uses;
    private final SparseMatrix stiffness;
    private final SparseMatrix mass;

    public SparseAssembly(Discretisation space) {
        Workers workers = space.workers();
        List<DiscretePatch> pieces = space.pieces();
        int patches = pieces.size();
        AssembledIntegral[][] integrals = new AssembledIntegral[patches][];
        workers.forEach(patches, p -> {
            DiscretePatch patch = pieces.get(p);
            integrals[p] = Integral.of(patch, patch.terms()).stream()
                    .map(integral -> new AssembledIntegral(integral, workers))
                    .toArray(AssembledIntegral[]::new);
        });
        coefficients = new SparseRow[patches][];
        highestUnknowns = new int[patches][];
        uses = new Use[space.size()];
        for (int p = 0; p < patches; p++) {
            listUses(space, p);
        }
        Rows[] parts = new Rows[(space.size() + ROWS_PER_TASK - 1) / ROWS_PER_TASK];
        workers.forEach(parts.length, task -> parts[task] = new Rows(task * ROWS_PER_TASK, integrals));
        int[] starts = new int[space.size() + 1];
        for (int row = 0; row < space.size(); row++) {
            starts[row + 1] = Math.addExact(starts[row], parts[row / ROWS_PER_TASK].lengths[row % ROWS_PER_TASK]);
        }
        int[] columns = new int[starts[space.size()]];
        double[][] values = Tensors.zeros(2, columns.length);
        for (int task = 0; task < parts.length; task++) {
            Rows part = parts[task];
            System.arraycopy(part.columns, 0, columns, starts[task * ROWS_PER_TASK], part.count);
            System.arraycopy(part.stiffnessEntries, 0, values[0], starts[task * ROWS_PER_TASK], part.count);
            System.arraycopy(part.massEntries, 0, values[1], starts[task * ROWS_PER_TASK], part.count);
        }
        stiffness = SparseMatrix.of(starts, columns, values[0]);
        mass = Objects.requireNonNullElse(space.treatedMass(), stiffness.withValues(values[1]));
    }

    private void listUses(Discretisation space, int patch) {
        coefficients[patch] = new SparseRow
                [space.pieces().get(patch).size() * space.components().count()];
        highestUnknowns[patch] = new int[coefficients[patch].length];
        for (int index = 0; index < coefficients[patch].length; index++) {
            SparseRow coefficient = space.dofs().coefficient(patch, index);
            coefficients[patch][index] = coefficient;
            highestUnknowns[patch][index] = coefficient.highest();
            for (int term = 0; term < coefficient.size(); term++) {
                int unknown = coefficient.unknown(term);
                uses[unknown] = new Use(patch, index, coefficient.weight(term), uses[unknown]);
            }
        }
    }

    /** Consecutive rows of the upper triangle. Each is summed in dense arrays, of which the places used are listed. */
    private final class Rows implements AssembledIntegral.Row {
        private final int[] lengths = new int[ROWS_PER_TASK];
        private int[] columns = new int[ROWS_PER_TASK];
        private double[] stiffnessEntries = {};
        private double[] massEntries = {};
        private int count;
        private final boolean[] listed = new boolean[uses.length];
        private double[][] sums = Tensors.zeros(2, uses.length);
        private int row;
        private int patch;
        private double weight;

        Rows(int first, AssembledIntegral[][] integrals) {
            for (row = first; row < Math.min(uses.length, first + ROWS_PER_TASK); row++) {
                int start = count;
                list(row);
                for (Use use = uses[row]; use != null; use = use.next) {
                    patch = use.patch;
                    weight = use.weight;
                    for (AssembledIntegral integral : integrals[patch]) {
                        integral.visit(use.index, this);
                    }
                }
                collect(start);
                lengths[row - first] = count - start;
            }
            sums = new double[0][];
        }

        @Override
        public boolean wants(int column) {
            return highestUnknowns[patch][column] >= row;
        }

        @Override
        public void add(int column, double stiffnessEntry, double massEntry) {
            SparseRow coefficient = coefficients[patch][column];
            for (int term = 0; term < coefficient.size(); term++) {
                int unknown = coefficient.unknown(term);
                if (unknown >= row) {
                    list(unknown);
                    sums[0][unknown] += weight * coefficient.weight(term) * stiffnessEntry;
                    sums[1][unknown] += weight * coefficient.weight(term) * massEntry;
                }
            }
        }

        private void list(int column) {
            if (!listed[column]) {
                listed[column] = true;
                columns = count < columns.length ? columns : Arrays.copyOf(columns, 4 * count);
                columns[count++] = column;
            }
        }

        private void collect(int start) {
            Arrays.sort(columns, start, count);
            if (massEntries.length < columns.length) {
                stiffnessEntries = Arrays.copyOf(stiffnessEntries, columns.length);
                massEntries = Arrays.copyOf(massEntries, columns.length);
            }
            for (int entry = start; entry < count; entry++) {
                int column = columns[entry];
                stiffnessEntries[entry] = sums[0][column];
                massEntries[entry] = sums[1][column];
                sums[0][column] = 0;
                sums[1][column] = 0;
                listed[column] = false;
            }
        }
    }

    public SparseMatrix stiffness() {
        return stiffness;
    }

    public SparseMatrix mass() {
        return mass;
    }

    @Override
    public long size() {
        return stiffness.size();
    }

    @Override
    public long entries() {
        long[] count = {0};
        forEach((row, column, stiffnessEntry, massEntry) -> count[0]++);
        return count[0];
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int column = 0; column < stiffness.size(); column++) {
            // A treated M can have its entries in other places than K.
            int k = stiffness.rowStart(column);
            int m = mass.rowStart(column);
            while (k < stiffness.rowStart(column + 1) || m < mass.rowStart(column + 1)) {
                int inStiffness = k < stiffness.rowStart(column + 1) ? stiffness.column(k) : Integer.MAX_VALUE;
                int inMass = m < mass.rowStart(column + 1) ? mass.column(m) : Integer.MAX_VALUE;
                int row = Math.min(inStiffness, inMass);
                visitor.entry(
                        row,
                        column,
                        row == inStiffness ? stiffness.value(k++) : 0,
                        row == inMass ? mass.value(m++) : 0);
            }
        }
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
