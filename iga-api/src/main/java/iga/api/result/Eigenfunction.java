package iga.api.result;

/**
 * A mode's shape. Points are given in the problem's box, faces included; with a geometry that is the parametric box,
 * and {@code Geometry.position} says where they lie.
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
}
