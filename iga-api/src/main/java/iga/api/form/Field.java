package iga.api.form;

/**
 * An unknown function with one or more components. Those of a vector are along x, y and z, whatever the geometry. The
 * library implements this interface, and may add to it.
 */
public interface Field {
    /** {@return the name, under which it is exported and drawn} */
    String name();

    /** {@return the number of components} */
    int components();

    /** {@return the components, one in each row} */
    Quantity value();

    /** {@return the derivatives of the first component by each coordinate, then those of the second, and so on} */
    Quantity gradient();

    /** {@return the divergence of a field that has a component for each coordinate} */
    Quantity divergence();

    /**
     * {@return the strain of a field that has a component for each coordinate} Its rows are in Voigt's order: xx, yy, xy
     * in 2D, and xx, yy, zz, yz, xz, xy in 3D. Shears are the engineering ones: xy is du/dy + dv/dx.
     */
    Quantity symmetricGradient();

    /**
     * {@return the second derivatives: u_xx in 1D, and u_xx, u_yy and 2 u_xy in 2D} They need a space with continuous
     * slopes, which there is for an equation of one scalar field on an interval or on one flat patch.
     */
    Quantity hessian();
}
