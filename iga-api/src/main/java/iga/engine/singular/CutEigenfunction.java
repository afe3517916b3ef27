package iga.engine.singular;

import iga.api.result.Eigenfunction;
import iga.engine.algebra.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A mode that was found in the coordinates of some {@link CutAxis}, as a function of position. */
record CutEigenfunction(Eigenfunction inT, List<CutAxis> axes) implements Eigenfunction {
    @Override
    public double[] values(double[]... grid) {
        CutAxis.Reading[][] readings = readings(grid);
        return times(inT.values(coordinates(readings)), readings, -1, CutAxis.Reading::value);
    }

    @Override
    public double[][] gradients(double[]... grid) {
        CutAxis.Reading[][] readings = readings(grid);
        double[] values = inT.values(coordinates(readings));
        double[][] gradients = inT.gradients(coordinates(readings));
        for (int axis = 0; axis < gradients.length; axis++) {
            double[] tilted = times(values.clone(), readings, axis, CutAxis.Reading::tilt);
            times(gradients[axis], readings, axis, CutAxis.Reading::slope);
            for (int i = 0; i < tilted.length; i++) {
                gradients[axis][i] += tilted[i];
            }
        }
        return gradients;
    }

    private CutAxis.Reading[][] readings(double[][] grid) {
        if (grid.length != axes.size()) {
            throw new IllegalArgumentException(
                    "a " + axes.size() + "D eigenfunction takes " + axes.size() + " coordinates, got " + grid.length);
        }
        CutAxis.Reading[][] readings = new CutAxis.Reading[grid.length][];
        Arrays.setAll(
                readings,
                axis -> Arrays.stream(grid[axis])
                        .mapToObj(axes.get(axis)::reading)
                        .toArray(CutAxis.Reading[]::new));
        return readings;
    }

    private static double[][] coordinates(CutAxis.Reading[][] readings) {
        return Arrays.stream(readings)
                .map(along ->
                        Arrays.stream(along).mapToDouble(CutAxis.Reading::t).toArray())
                .toArray(double[][]::new);
    }

    /** Multiplies values on the grid, in place, by some factor along one axis and by the value factors along the others. */
    private static double[] times(
            double[] values, CutAxis.Reading[][] readings, int special, ToDoubleFunction<CutAxis.Reading> factor) {
        double[] product = {1};
        for (int axis = 0; axis < readings.length; axis++) {
            product = Tensors.outer(
                    product,
                    Arrays.stream(readings[axis])
                            .mapToDouble(axis == special ? factor : CutAxis.Reading::value)
                            .toArray());
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * product[i] + 0.0;
        }
        return values;
    }
}
