package iga.api.result;

import java.util.Objects;

/**
 * A mode's shape. Points are given in the problem's box, faces included; with a geometry that is the parametric box,
 * and {@code Geometry.position} says where they lie. On several patches, take one {@link #onPatch} at a time, or
 * give a physical point to {@link #atPosition}; the other methods throw an {@link IllegalStateException} there.
 *
 * <p>A mode of several {@link #components} has no one value, and its values and gradients throw an {@link
 * IllegalStateException} too. Take one {@link #component} at a time.
 */
public interface Eigenfunction {
    /**
     * {@return the values on a tensor grid, with the first axis running fastest}
     *
     * @param grid the coordinates along each axis
     */
    double[] values(double[]... grid);

    /**
     * {@return the gradient on a tensor grid, with respect to physical position: one array like {@link #values} for
     * each component} It is NaN where a geometry is singular, as at the centre of a polar disk, and unreliable well within
     * an element of such a place.
     *
     * @param grid the coordinates along each axis
     */
    double[][] gradients(double[]... grid);

    /**
     * {@return the value at a point}
     *
     * @param point one coordinate for each axis
     */
    default double at(double... point) {
        double[][] grid = new double[point.length][];
        for (int axis = 0; axis < point.length; axis++) {
            grid[axis] = new double[] {point[axis]};
        }
        return values(grid)[0];
    }

    /**
     * {@return the value at a physical point} On a box this is {@link #at}.
     *
     * @param position x, and y and z as far as the domain has them
     * @throws IllegalArgumentException if the point lies outside the domain, or off the surface
     */
    default double atPosition(double... position) {
        return at(position);
    }

    /**
     * {@return this function on one patch, whose points are given in that patch's parametric box}
     *
     * @param patch from 0 to {@code Problem.patches()}, exclusive
     */
    default Eigenfunction onPatch(int patch) {
        Objects.checkIndex(patch, 1);
        return this;
    }

    /** {@return the number of components, counted through the fields of {@code Problem.declaration()} in turn} */
    default int components() {
        return 1;
    }

    /**
     * {@return one component, as a scalar function}
     *
     * @param index from 0 to {@link #components}, exclusive
     */
    default Eigenfunction component(int index) {
        Objects.checkIndex(index, 1);
        return this;
    }

    /**
     * {@return a result that the equation derives from the mode, on a tensor grid as in {@link #values}} It is NaN where
     * {@link #gradients} is.
     *
     * @param name one of {@code Problem.declaration().outputs()}, such as {@code stress_xy}
     * @param grid the coordinates along each axis
     */
    default double[] output(String name, double[]... grid) {
        throw new IllegalArgumentException("this function has no output " + name);
    }
}
