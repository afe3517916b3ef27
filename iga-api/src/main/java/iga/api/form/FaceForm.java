package iga.api.form;

/** Receives what a boundary condition means on a face. The library implements this interface, and may add to it. */
public interface FaceForm {
    /**
     * {@return a component of the outward unit normal}
     *
     * @param axis 0, 1 or 2 for x, y or z
     */
    Weight normal(int axis);

    /**
     * {@return the scalar product of a vector and the outward unit normal}
     *
     * @param vector a quantity with a row for each coordinate
     */
    Quantity normalComponent(Quantity vector);

    /**
     * Makes each row of a quantity 0 on the face. Rows that keep their direction along a face are imposed exactly. Others,
     * such as the normal component on a curved face, are imposed by Nitsche's method, which keeps the order of convergence.
     *
     * @param values combinations of the components, without derivatives
     */
    void fix(Quantity values);

    /**
     * Makes the derivative along the normal 0 on the face.
     *
     * @param field the field of an equation that has its {@link Field#hessian} in K
     */
    void fixSlope(Field field);

    /**
     * Adds an integral over the face to K, as a spring does.
     *
     * @param quantity B, with fewer derivatives than K has over the domain
     * @param weight C
     */
    void stiffness(Quantity quantity, Weight weight);

    /**
     * Adds an integral over the face to M.
     *
     * @param quantity B, with fewer derivatives than K has over the domain
     * @param weight C
     */
    void mass(Quantity quantity, Weight weight);
}
