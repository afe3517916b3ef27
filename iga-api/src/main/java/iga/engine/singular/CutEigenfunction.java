package iga.engine.singular;

import iga.api.result.Eigenfunction;
import iga.engine.algebra.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** A mode that was found on axes that were cut off, each in its own coordinate, as a function of position. */
record CutEigenfunction(Eigenfunction inT, List<DoubleFunction<Reading>> axes) implements Eigenfunction {
    @Override
    public double[] values(double[]... grid) {
        Reading[][] readings = readings(grid);
        return times(inT.values(coordinates(readings)), readings, -1, Reading::value);
    }

    @Override
    public double[][] gradients(double[]... grid) {
        Reading[][] readings = readings(grid);
        double[] values = inT.values(coordinates(readings));
        double[][] gradients = inT.gradients(coordinates(readings));
        for (int axis = 0; axis < gradients.length; axis++) {
            double[] tilted = times(values.clone(), readings, axis, Reading::tilt);
            times(gradients[axis], readings, axis, Reading::slope);
            for (int i = 0; i < tilted.length; i++) {
                gradients[axis][i] += tilted[i];
            }
        }
        return gradients;
    }

    private Reading[][] readings(double[][] grid) {
        if (grid.length != axes.size()) {
            throw new IllegalArgumentException(
                    "a " + axes.size() + "D eigenfunction takes " + axes.size() + " coordinates, got " + grid.length);
        }
        Reading[][] readings = new Reading[grid.length][];
        Arrays.setAll(
                readings,
                axis -> Arrays.stream(grid[axis]).mapToObj(axes.get(axis)).toArray(Reading[]::new));
        return readings;
    }

    private static double[][] coordinates(Reading[][] readings) {
        return Arrays.stream(readings)
                .map(along -> Arrays.stream(along).mapToDouble(Reading::t).toArray())
                .toArray(double[][]::new);
    }

    /** Multiplies values on the grid, in place, by some factor along one axis and by the value factors along the others. */
    private static double[] times(
            double[] values, Reading[][] readings, int special, ToDoubleFunction<Reading> factor) {
        double[] product = {1};
        for (int axis = 0; axis < readings.length; axis++) {
            product = Tensors.outer(
                    product,
                    Arrays.stream(readings[axis])
                            .mapToDouble(axis == special ? factor : Reading::value)
                            .toArray());
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * product[i] + 0.0;
        }
        return values;
    }
}
