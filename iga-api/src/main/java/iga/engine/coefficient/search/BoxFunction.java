package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A function of the parameters of a box, which may know its bounds. */
public interface BoxFunction {
    /** The values on a tensor grid, with the first axis running fastest. They need not be finite. */
    double[] on(double[][] grid);

    /** The bounds on a box; none on any box if the function can only be sampled. */
    Optional<Bounds> bounds(Box box);

    default double at(double[] point) {
        double[][] grid = new double[point.length][];
        Arrays.setAll(grid, axis -> new double[] {point[axis]});
        return on(grid)[0];
    }

    /** The bounds if the function knows them, and else what samples suggest. */
    default Bounds estimate(Box box) {
        return bounds(box).orElseGet(() -> new Stencil(this, box).bounds());
    }

    /** A function given point by point. The array that it is passed is used again. */
    static BoxFunction of(ToDoubleFunction<double[]> values, Function<Box, Optional<Bounds>> bounds) {
        return new BoxFunction() {
            @Override
            public double[] on(double[][] grid) {
                int size = 1;
                for (double[] axis : grid) {
                    size *= axis.length;
                }
                double[] result = new double[size];
                double[] point = new double[grid.length];
                for (int n = 0; n < size; n++) {
                    for (int axis = 0, rest = n; axis < grid.length; rest /= grid[axis++].length) {
                        point[axis] = grid[axis][rest % grid[axis].length];
                    }
                    result[n] = values.applyAsDouble(point);
                }
                return result;
            }

            @Override
            public Optional<Bounds> bounds(Box box) {
                return bounds.apply(box);
            }
        };
    }
}
