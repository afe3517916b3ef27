package iga.engine.discrete.space;

import iga.linalg.AxisOperator;
import iga.linalg.SparseRow;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries functions from one mesh and degree of a second-order problem to another, to start an iteration there. Along
 * each axis it is a fit by least squares at the new quadrature points. They all weigh the same, so the tiny elements at a
 * corner are fitted as well as any.
 */
public final class Transfer {
    /** The weight of an axis's ends. It all but interpolates there, so that patches still agree on their interfaces. */
    private static final double END_WEIGHT = 1e8;

    private final Components fromComponents;
    private final Components toComponents;

    /** The scalar spaces. */
    private final Discretisation from;

    private final Discretisation to;

    /** By patch and axis: the map to the right-hand side of the normal equations, and their factors. */
    private final List<AxisOperator[]> loads = new ArrayList<>();

    private final List<SymmetricBand.Factors[]> factors = new ArrayList<>();

    /** For each unknown, the number of coefficients that it stands for. */
    private final double[] copies;

    public Transfer(Discretisation oldSpace, Discretisation newSpace) {
        fromComponents = oldSpace.components();
        toComponents = newSpace.components();
        from = oldSpace.scalar();
        to = newSpace.scalar();
        copies = new double[to.size()];
        for (int patch = 0; patch < to.patches().size(); patch++) {
            DiscretePatch target = to.patches().get(patch);
            loads.add(new AxisOperator[target.dimension()]);
            factors.add(new SymmetricBand.Factors[target.dimension()]);
            for (int axis = 0; axis < target.dimension(); axis++) {
                fit(patch, axis);
            }
            double[] ones = new double[target.size()];
            Arrays.fill(ones, 1);
            to.dofs().addLoads(patch, ones, copies);
        }
    }

    private void fit(int patch, int axis) {
        AxisTable own = to.patches().get(patch).axes().get(axis);
        int inner = own.points().length;
        double[] points = Arrays.copyOf(own.points(), inner + 2);
        points[inner] = own.space().mesh().point(0);
        points[inner + 1] = own.space().mesh().point(own.space().mesh().elements());
        double[] weights = new double[points.length];
        Arrays.setAll(weights, q -> q < inner ? 1 : END_WEIGHT);
        AxisTable source = AxisTable.at(from.patches().get(patch).space(axis), points, AxisTable.VALUES);
        AxisTable target = AxisTable.at(own.space(), points, AxisTable.VALUES);
        SparseRow[] rows = new SparseRow[target.size()];
        Arrays.fill(rows, SparseRow.EMPTY);
        for (int q = 0; q < points.length; q++) {
            SparseRow tests = target.derivative(AxisTable.VALUES, q);
            for (int term = 0; term < tests.size(); term++) {
                int row = tests.unknown(term);
                rows[row] = rows[row].plus(weights[q] * tests.weight(term), source.derivative(AxisTable.VALUES, q));
            }
        }
        loads.get(patch)[axis] = SparseRow.asRowMap(source.size(), rows);
        factors.get(patch)[axis] = target.matrix(AxisTable.VALUES, weights).factored();
    }

    /** The unknowns in the new space, given those in the old. */
    public double[] carry(double[] unknowns) {
        return toComponents.join(Arrays.stream(fromComponents.split(unknowns))
                .map(this::carryComponent)
                .toArray(double[][]::new));
    }

    private double[] carryComponent(double[] unknowns) {
        double[] result = new double[to.size()];
        for (int patch = 0; patch < to.patches().size(); patch++) {
            double[][] rows = Tensors.split(
                    from.dofs().restrict(patch, unknowns),
                    from.patches().get(patch).rowsAfter(0));
            double[] fitted = Tensors.joined(Tensors.mapped(loads.get(patch), rows));
            for (int axis = 0, stride = 1; axis < factors.get(patch).length; axis++) {
                int size = to.patches().get(patch).space(axis).size();
                for (int line = 0; line < fitted.length / size; line++) {
                    factors.get(patch)[axis].solve(fitted, line % stride + line / stride * stride * size, stride);
                }
                stride *= size;
            }
            to.dofs().addLoads(patch, fitted, result);
        }
        Arrays.setAll(result, unknown -> result[unknown] / copies[unknown]);
        return result;
    }
}
