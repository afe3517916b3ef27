package iga.api.problem;

import iga.api.spi.Mesh;

/** A map from a parametric box onto a domain of the same dimension. Any thread may use it at any time. */
public interface Geometry {
    /** {@return 2 or 3} */
    int dimension();

    /**
     * {@return the pieces of an axis of the parametric box on which the map is smooth, and its continuity between them}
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
}
