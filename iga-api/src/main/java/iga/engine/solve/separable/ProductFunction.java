package iga.engine.solve.separable;

import iga.api.result.Eigenfunction;
import iga.engine.result.Summary;
import iga.linalg.Tensors;
import java.util.List;

/** A constant times one shape for each axis. */
final class ProductFunction implements Eigenfunction {
    private final double factor;
    private final List<AxisModes.Shape> shapes;

    ProductFunction(double factor, List<AxisModes.Shape> shapes) {
        this.factor = factor;
        this.shapes = shapes;
    }

    @Override
    public double[] values(double[]... grid) {
        return product(grid, -1);
    }

    @Override
    public double[][] gradients(double[]... grid) {
        double[][] components = new double[shapes.size()][];
        for (int axis = 0; axis < components.length; axis++) {
            components[axis] = product(grid, axis);
        }
        return components;
    }

    /** The eigenvector of a discrete mode, with the first axis running fastest. */
    double[] vector() {
        double[] product = {factor};
        for (AxisModes.Shape shape : shapes) {
            product = Tensors.outer(product, ((SplineShape) shape).vector());
        }
        return product;
    }

    private double[] product(double[][] grid, int differentiated) {
        if (grid.length != shapes.size()) {
            throw new IllegalArgumentException("a " + shapes.size() + "D eigenfunction takes " + shapes.size()
                    + " coordinates, got " + grid.length);
        }
        double[] product = {factor};
        for (int axis = 0; axis < grid.length; axis++) {
            double[] values = new double[grid[axis].length];
            for (int j = 0; j < values.length; j++) {
                values[j] = shapes.get(axis).at(grid[axis][j], axis == differentiated ? 1 : 0);
            }
            product = Tensors.outer(product, values);
        }
        return product;
    }

    @Override
    public String toString() {
        return Summary.EIGENFUNCTION;
    }
}
