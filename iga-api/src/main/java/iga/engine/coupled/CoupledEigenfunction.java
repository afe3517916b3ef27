package iga.engine.coupled;

import iga.api.problem.Geometry;
import iga.api.result.Eigenfunction;
import iga.engine.algebra.RowMap;
import iga.engine.algebra.Tensors;
import iga.engine.domain.Jacobians;
import iga.engine.operator.MatrixFreeOperator;
import iga.engine.space.AxisTable;
import iga.engine.space.DiscretePatch;
import iga.engine.space.Discretisation;
import java.util.Arrays;

/** A function of the tensor-product space, evaluated one axis at a time. */
final class CoupledEigenfunction implements Eigenfunction {
    /** The first value above this share of the largest is made positive. No symmetry gives a value of exactly that. */
    private static final double SIZEABLE = 0.0618;

    private static final int NO_DERIVATIVE = -1;

    private final DiscretePatch space;
    private final double[][] unknowns;
    private final double orientation;

    /** The multiple of a vector that has the fixed sign and norm 1 in the given mass. */
    CoupledEigenfunction(Discretisation whole, double[] vector, MatrixFreeOperator exactMass) {
        space = whole.patches().get(0);
        unknowns = Tensors.split(whole.dofs().restrict(0, vector), space.rowsAfter(0));
        double[] mass = new double[vector.length];
        exactMass.apply(vector, new double[vector.length], mass);
        orientation = sign();
        double factor = orientation / Math.sqrt(Tensors.dot(vector, mass));
        for (double[] row : unknowns) {
            Tensors.scale(factor, row);
        }
    }

    /** 1 if this function has the sign of the vector that it was made from, else -1. */
    double orientation() {
        return orientation;
    }

    private double sign() {
        double[][] grid = new double[space.dimension()][];
        for (int axis = 0; axis < grid.length; axis++) {
            AxisTable table = space.axes().get(axis);
            grid[axis] = table.points(table.peaks());
            Arrays.sort(grid[axis]);
        }
        double[] values = values(grid);
        double threshold = SIZEABLE * Tensors.largestSize(values);
        int first = 0;
        while (Math.abs(values[first]) < threshold) {
            first++;
        }
        return values[first] < 0 ? -1 : 1;
    }

    @Override
    public double[] values(double[]... grid) {
        return evaluate(grid, NO_DERIVATIVE);
    }

    /** Where the map is singular the gradient is NaN. */
    @Override
    public double[][] gradients(double[]... grid) {
        double[][] derivatives = new double[space.dimension()][];
        for (int axis = 0; axis < derivatives.length; axis++) {
            derivatives[axis] = evaluate(grid, axis);
        }
        Geometry geometry = space.problem().geometry().orElse(null);
        if (geometry == null || derivatives[0].length == 0) {
            return derivatives;
        }
        Jacobians jacobians = new Jacobians(geometry, grid);
        double[][] gradient = jacobians.gradient(derivatives);
        for (double[] component : gradient) {
            for (int n = 0; n < component.length; n++) {
                component[n] = space.patch().isSingular(jacobians.determinant()[n]) ? Double.NaN : component[n];
            }
        }
        return gradient;
    }

    private double[] evaluate(double[][] grid, int derivative) {
        int dimension = space.dimension();
        if (grid.length != dimension) {
            throw new IllegalArgumentException(
                    "a " + dimension + "D eigenfunction takes " + dimension + " coordinates, got " + grid.length);
        }
        RowMap[] maps = new RowMap[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            if (grid[axis].length == 0) {
                return new double[0];
            }
            maps[axis] = AxisTable.at(space.axes().get(axis).space(), grid[axis])
                    .map(axis == derivative ? AxisTable.SLOPES : AxisTable.VALUES);
        }
        return Tensors.joined(Tensors.mapped(maps, unknowns));
    }
}
