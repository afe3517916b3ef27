package iga.engine.geometry;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.BoxFunction;
import iga.linalg.arithmetic.Decimals;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A coefficient as a function of the parameters of a patch. Its bounds are those on a physical box about the image of a
 * parametric one. A map has no bounds of its own, so that box comes from samples of the map and their curvature.
 */
public final class PatchFunction implements BoxFunction {
    /** The map is sampled at so many steps in each knot span that a box covers, and at two at least. */
    private static final int STEPS_PER_SPAN = 6;

    private static final int MAX_STEPS = 64;

    /** A face of the image is flat if its coordinate varies by no more than this share of the patch. */
    private static final double FLAT = 1e-12;

    private final Problem patch;
    private final Coefficient coefficient;
    private final @Nullable Geometry map;
    private final boolean bounded;

    public PatchFunction(Problem patch, Coefficient coefficient) {
        this.patch = patch;
        this.coefficient = coefficient;
        map = patch.geometry().orElse(null);
        bounded = coefficient.bounds(new double[3], new double[3]).isPresent();
    }

    @Override
    public double[] on(double[][] grid) {
        return new Pullback(patch, grid).unchecked(coefficient);
    }

    @Override
    public Optional<Bounds> bounds(Box box) {
        if (!bounded) {
            return Optional.empty();
        }
        Box image = coefficient.isConstant() ? box : image(box);
        return coefficient.bounds(Arrays.copyOf(image.lower(), 3), Arrays.copyOf(image.upper(), 3));
    }

    private Box image(Box box) {
        if (map == null) {
            return box;
        }
        double[][] grid = new double[box.dimension()][];
        for (int axis = 0; axis < grid.length; axis++) {
            Mesh spans = map.spans(axis);
            int first = spans.elementAt(box.lower()[axis]);
            double covered =
                    Math.min(spans.elementAt(box.upper()[axis]) - first + 1, box.width(axis) / spans.width(first));
            int steps = (int) Math.min(MAX_STEPS, Math.max(2, Math.ceil(STEPS_PER_SPAN * covered)));
            grid[axis] = box.grid(box.width(axis) > 0 ? steps + 1 : 1)[axis];
        }
        double[][] positions = map.positions(grid);
        Box image = new Box(new double[positions.length], new double[positions.length]);
        for (int i = 0; i < positions.length; i++) {
            double[] x = positions[i];
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int n = 0; n < x.length; n++) {
                double bulge = 0;
                for (int axis = 0, stride = 1; axis < grid.length; stride *= grid[axis++].length) {
                    int index = n / stride % grid[axis].length;
                    if (index > 0 && index < grid[axis].length - 1) {
                        // The parabola through three samples turns between them if it bends more than it rises.
                        double bend = Math.abs(x[n - stride] - 2 * x[n] + x[n + stride]);
                        bulge += 2 * bend > Math.abs(x[n + stride] - x[n - stride]) ? bend : 0;
                    }
                }
                least = Math.min(least, x[n] - bulge);
                most = Math.max(most, x[n] + bulge);
            }
            image.lower()[i] = least;
            image.upper()[i] = most;
        }
        return image;
    }

    /** The values of a parameter whose lines lie where the coefficient declares its breaks. */
    public double[] breaks(int axis) {
        if (map == null) {
            return coefficient.breaks(axis);
        }
        Box whole = Box.of(patch.box());
        DoubleStream.Builder lines = DoubleStream.builder();
        for (int i = 0; i < map.physicalDimension(); i++) {
            for (double target : coefficient.breaks(i)) {
                double line = crossing(map, whole, axis, i, target);
                if (!Double.isNaN(line)
                        && image(whole.with(axis, line, line)).width(i)
                                <= FLAT * image(whole).width(i)) {
                    lines.add(line);
                }
            }
        }
        return lines.build().toArray();
    }

    /** Where a coordinate takes some value on the middle line along an axis; NaN if it does not between the ends. */
    private static double crossing(Geometry map, Box whole, int axis, int coordinate, double target) {
        double[] low =
                whole.with(axis, whole.lower()[axis], whole.lower()[axis]).centre();
        double[] high =
                whole.with(axis, whole.upper()[axis], whole.upper()[axis]).centre();
        boolean rises = map.position(low)[coordinate] < target;
        if (rises == (map.position(high)[coordinate] < target)) {
            return Double.NaN;
        }
        double precision = 2 * Math.ulp(Math.max(-low[axis], high[axis]));
        while (high[axis] - low[axis] > precision) {
            double[] middle = new Box(low, high).centre();
            if (rises == (map.position(middle)[coordinate] < target)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Decimals.roundest(low[axis], 2 * precision);
    }
}
