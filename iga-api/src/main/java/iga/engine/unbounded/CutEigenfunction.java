package iga.engine.unbounded;

import iga.api.result.Eigenfunction;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** A mode that was found on axes that were cut off, each in its own coordinate, as a function of position. */
record CutEigenfunction(Eigenfunction inT, List<DoubleFunction<MappedPoint>> axes) implements Eigenfunction {
    @Override
    public double[] values(double[]... grid) {
        MappedPoint[][] readings = readings(grid);
        return times(inT.values(coordinates(readings)), readings, -1, MappedPoint::value);
    }

    @Override
    public double[][] gradients(double[]... grid) {
        MappedPoint[][] readings = readings(grid);
        double[] values = inT.values(coordinates(readings));
        double[][] gradients = inT.gradients(coordinates(readings));
        for (int axis = 0; axis < gradients.length; axis++) {
            double[] tilted = times(values.clone(), readings, axis, MappedPoint::tilt);
            times(gradients[axis], readings, axis, MappedPoint::slope);
            for (int i = 0; i < tilted.length; i++) {
                gradients[axis][i] += tilted[i];
            }
        }
        return gradients;
    }

    private MappedPoint[][] readings(double[][] grid) {
        if (grid.length != axes.size()) {
            throw new IllegalArgumentException(
                    "a " + axes.size() + "D eigenfunction takes " + axes.size() + " coordinates, got " + grid.length);
        }
        MappedPoint[][] readings = new MappedPoint[grid.length][];
        Arrays.setAll(
                readings,
                axis -> Arrays.stream(grid[axis]).mapToObj(axes.get(axis)).toArray(MappedPoint[]::new));
        return readings;
    }

    private static double[][] coordinates(MappedPoint[][] readings) {
        return Arrays.stream(readings)
                .map(along -> Arrays.stream(along).mapToDouble(MappedPoint::t).toArray())
                .toArray(double[][]::new);
    }

    /** Multiplies values on the grid, in place, by some factor along one axis and by the value factors along the others. */
    private static double[] times(
            double[] values, MappedPoint[][] readings, int special, ToDoubleFunction<MappedPoint> factor) {
        double[] product = {1};
        for (int axis = 0; axis < readings.length; axis++) {
            product = Tensors.outer(
                    product,
                    Arrays.stream(readings[axis])
                            .mapToDouble(axis == special ? factor : MappedPoint::value)
                            .toArray());
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * product[i] + 0.0;
        }
        return values;
    }
}
