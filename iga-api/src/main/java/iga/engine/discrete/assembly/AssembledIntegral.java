package iga.engine.discrete.assembly;

import iga.api.spi.Workers;
import iga.engine.discrete.space.AxisTable;
import iga.engine.form.Matrix;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The entries that an {@link Integral} adds to K and M, by sum factorisation. An entry is a sum over the points of a
 * coefficient times a product of one factor for each axis. So the entries, indexed by a pair of unknowns on each axis,
 * are the coefficient's tensor with one map applied along each axis (Bressan and Takacs, "Sum factorization techniques
 * in isogeometric analysis", 2019). By symmetry the last axis needs only half of its pairs.
 */
final class AssembledIntegral {
    private static final int POINTS_PER_SAMPLE = 8192;

    /** The innermost loops of a task are about this long. */
    private static final int LANES = 256;

    /** Receives the entries of a row that are not zero in both matrices. */
    interface Row {
        /** Whether the entry in a column is needed; asking first saves looking it up. */
        boolean wants(int column);

        void add(int column, double stiffness, double mass);
    }

    private final List<AxisTable> tables;
    private final int last;
    private final AxisPairs[] pairs;

    /** All pairs of the last axis, of which {@link #pairs} has the upper half. */
    private final AxisPairs whole;

    /** Indexed by the matrix, the pair on the last axis, and the pairs on the others. */
    private final double[][][] entries;

    AssembledIntegral(Integral integral, Workers workers) {
        tables = integral.tables();
        last = tables.size() - 1;
        pairs = new AxisPairs[last + 1];
        Arrays.setAll(pairs, axis -> new AxisPairs(tables.get(axis), axis == last));
        whole = new AxisPairs(tables.get(last), false);
        int lanes = Math.multiplyExact(pairs[0].count(), last == 2 ? pairs[1].count() : 1);
        int rows = pairs[last].count();
        entries = new double[][][] {Tensors.zeros(rows, lanes), Tensors.zeros(rows, lanes)};
        KroneckerSplit separation = new KroneckerSplit(integral, workers);
        for (KroneckerSplit.Part part : separation.parts()) {
            add(part);
        }
        Integral rest = separation.rest();
        if (rest != null) {
            add(rest, workers);
        }
    }

    /** The entries of a Kronecker product are products of one entry for each axis. */
    private void add(KroneckerSplit.Part part) {
        double[] lanes = {part.scale()};
        for (int axis = 0; axis < last; axis++) {
            lanes = Tensors.outer(lanes, along(axis, part));
        }
        double[] rows = along(last, part);
        for (int row = 0; row < rows.length; row++) {
            Tensors.addScaled(rows[row], lanes, entries[part.trial().matrix().index()][row]);
        }
    }

    private double[] along(int axis, KroneckerSplit.Part part) {
        return pairs[axis].integrals(
                part.trial().orders().get(axis), part.test().orders().get(axis), part.functions()[axis]);
    }

    private void add(Integral integral, Workers workers) {
        int rows = pairs[last].count();
        double[][][] coefficients = sample(integral, workers);
        List<Map<Integer, AxisOperator>> maps = List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());
        int tasks = Math.max(1, rows / (last == 2 ? Math.max(4, LANES / pairs[1].count()) : LANES));
        for (int p = 0; p < coefficients.length; p++) {
            Integral.Factor first =
                    integral.factors().get(integral.products().get(p).first());
            Integral.Factor second =
                    integral.factors().get(integral.products().get(p).second());
            if (coefficients[p].length > 0 && rows > 0) {
                add(
                        coefficients[p],
                        maps(first, second, maps),
                        entries[first.matrix().index()],
                        tasks,
                        workers);
                if (integral.products().get(p).isMixed()) {
                    add(
                            coefficients[p],
                            maps(second, first, maps),
                            entries[first.matrix().index()],
                            tasks,
                            workers);
                }
            }
        }
    }

    /** The coefficient of each product, with a row for each point of the last axis; no rows if it is absent. */
    private double[][][] sample(Integral integral, Workers workers) {
        double[][] whole = new double[last + 1][];
        Arrays.setAll(whole, axis -> tables.get(axis).points());
        int lanes = whole[0].length * (last == 2 ? whole[1].length : 1);
        int step = Math.max(1, POINTS_PER_SAMPLE / lanes);
        double[] zeros = new double[lanes];
        double[][][] rows = new double[integral.products().size()][whole[last].length][];
        boolean[] present = new boolean[rows.length];
        workers.forEach((whole[last].length + step - 1) / step, task -> {
            double[][] grid = whole.clone();
            grid[last] = Arrays.copyOfRange(whole[last], task * step, Math.min(whole[last].length, (task + 1) * step));
            double[][] coefficients = integral.coefficients(integral.at(grid));
            for (int p = 0; p < rows.length; p++) {
                for (int q = 0; q < grid[last].length; q++) {
                    rows[p][task * step + q] = coefficients[p].length == 0
                            ? zeros
                            : Arrays.copyOfRange(coefficients[p], q * lanes, (q + 1) * lanes);
                }
                if (coefficients[p].length > 0) {
                    present[p] = true;
                }
            }
        });
        Arrays.setAll(rows, p -> present[p] ? rows[p] : new double[0][]);
        return rows;
    }

    private AxisOperator[] maps(Integral.Factor first, Integral.Factor second, List<Map<Integer, AxisOperator>> known) {
        AxisOperator[] maps = new AxisOperator[last + 1];
        for (int axis = 0; axis <= last; axis++) {
            AxisPairs along = pairs[axis];
            int a = first.orders().get(axis);
            int b = second.orders().get(axis);
            int orders = tables.get(axis).highestOrder() + 1;
            maps[axis] = known.get(axis).computeIfAbsent(a * orders + b, key -> along.integrals(a, b));
        }
        return maps;
    }

    private void add(double[][] coefficient, AxisOperator[] maps, double[][] sums, int tasks, Workers workers) {
        workers.forEach(tasks, task -> {
            workers.report("assembling", (double) task / tasks);
            int from = (int) ((long) task * sums.length / tasks);
            AxisOperator[] part = maps.clone();
            part[last] = maps[last].rows(from, (int) ((task + 1L) * sums.length / tasks));
            double[][] rows = Tensors.mapped(part, coefficient);
            for (int row = 0; row < rows.length; row++) {
                Tensors.addScaled(1, rows[row], sums[from + row]);
            }
        });
    }

    /** Visits the entries in the row of one of the patch's coefficients. */
    void visit(int index, Row row) {
        int size0 = tables.get(0).size();
        int size1 = last == 2 ? tables.get(1).size() : 1;
        int i0 = index % size0;
        int i1 = index / size0 % size1;
        int i = index / size0 / size1;
        for (int j = whole.from(i); j < whole.to(i); j++) {
            int pair = pairs[last].number(Math.min(i, j), Math.max(i, j));
            for (int j1 = last == 2 ? pairs[1].from(i1) : 0; j1 < (last == 2 ? pairs[1].to(i1) : 1); j1++) {
                int middle = last < 2 ? 0 : j < i ? pairs[1].number(j1, i1) : pairs[1].number(i1, j1);
                visitLine(pair, middle * pairs[0].count(), i0, j < i, (j * size1 + j1) * size0, row);
            }
        }
    }

    /** Visits the columns that differ only on the first axis. Those below the stored half are read from their mirror. */
    private void visitLine(int pair, int offset, int i0, boolean mirrored, int firstColumn, Row row) {
        double[] stiffness = entries[Matrix.STIFFNESS.index()][pair];
        double[] mass = entries[Matrix.MASS.index()][pair];
        for (int j0 = pairs[0].from(i0), end = pairs[0].to(i0); j0 < end; j0++) {
            if (row.wants(firstColumn + j0)) {
                int lane = offset + (mirrored ? pairs[0].number(j0, i0) : pairs[0].number(i0, j0));
                if (stiffness[lane] != 0 || mass[lane] != 0) {
                    row.add(firstColumn + j0, stiffness[lane], mass[lane]);
                }
            }
        }
    }
}
