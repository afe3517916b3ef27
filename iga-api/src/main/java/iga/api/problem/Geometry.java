package iga.api.problem;

import iga.api.spi.Mesh;
import java.util.List;

/**
 * A patch: a map from a parametric box onto a domain, or from a rectangle onto a surface in 3D. Any thread may use it at
 * any time.
 *
 * <p>The map may be left-handed, and may be singular on the faces of the box, as it is at the centre of a disk in polar
 * coordinates. One that folds over is refused when a problem is solved on it.
 */
public interface Geometry {
    /**
     * {@return a NURBS patch} An axis along which the patch closes on itself has periodic {@link #spans}.
     *
     * @param axes the knots of each of the 2 or 3 parametric directions
     * @param points the control points, with the first direction running fastest, each with a coordinate for each
     *     direction, or with 3 for a surface; they are not multiplied by their weights
     * @param weights a positive number for each control point
     */
    static Geometry nurbs(List<Knots> axes, double[][] points, double[] weights) {
        return new Nurbs(axes, points, weights);
    }

    /** {@return the number of parameters, 2 or 3} */
    int dimension();

    /** {@return the number of coordinates of a position, which exceeds the dimension only for a surface in 3D} */
    default int physicalDimension() {
        return dimension();
    }

    /**
     * {@return the pieces of an axis of the parametric box on which the map is smooth, and its continuity between them}
     * The mesh must be periodic if and only if the axis's two faces have the same image, a seam, and a problem then starts with them
     * joined.
     *
     * @param axis from 0 to the dimension, exclusive
     */
    Mesh spans(int axis);

    /**
     * {@return the image of a point}
     *
     * @param parameters a point of the parametric box
     */
    double[] position(double... parameters);

    /**
     * {@return the derivatives of the map: entry {@code [i][j]} is that of coordinate i with respect to parameter j}
     *
     * @param parameters a point of the parametric box
     */
    double[][] jacobian(double... parameters);

    /**
     * {@return {@link #position} on a tensor grid: entry {@code [i][n]} is coordinate i of point n, with the first axis
     * running fastest}
     *
     * @param grid the parameters along each axis
     */
    default double[][] positions(double[]... grid) {
        double[][] positions = new double[physicalDimension()][Grids.size(grid, dimension())];
        for (int n = 0; n < positions[0].length; n++) {
            double[] position = position(Grids.point(grid, n));
            for (int i = 0; i < positions.length; i++) {
                positions[i][n] = position[i];
            }
        }
        return positions;
    }

    /**
     * {@return {@link #jacobian} on a tensor grid: entry {@code [i][j][n]} belongs to point n, with the first axis
     * running fastest}
     *
     * @param grid the parameters along each axis
     */
    default double[][][] jacobians(double[]... grid) {
        int dimension = dimension();
        double[][][] jacobians = new double[physicalDimension()][dimension][Grids.size(grid, dimension)];
        for (int n = 0; n < jacobians[0][0].length; n++) {
            double[][] jacobian = jacobian(Grids.point(grid, n));
            for (int i = 0; i < jacobians.length; i++) {
                for (int j = 0; j < dimension; j++) {
                    jacobians[i][j][n] = jacobian[i][j];
                }
            }
        }
        return jacobians;
    }

    /**
     * {@return a second derivative of the map, laid out like {@link #positions}} Only plates need it. The default takes
     * differences of {@link #jacobians} within each span, which gives about 11 digits on a map that turns gently there.
     *
     * @param first the parameter of one derivative
     * @param second that of the other
     * @param grid the parameters along each axis
     */
    default double[][] secondDerivatives(int first, int second, double[]... grid) {
        return Maps.differenced(this, first, second, grid);
    }
}
