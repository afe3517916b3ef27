package iga.api.form;

/**
 * A column of linear combinations of the fields and their derivatives by x, y and z, such as a gradient or a strain: the
 * B u of a term. It is immutable. The library implements this interface, and may add to it.
 */
public interface Quantity {
    /** {@return the number of rows} */
    int rows();

    /**
     * {@return one row}
     *
     * @param index from 0
     */
    Quantity row(int index);

    /**
     * {@return the rows of this, followed by those of another}
     *
     * @param other any quantity
     */
    Quantity append(Quantity other);

    /**
     * {@return the sum, row by row}
     *
     * @param other with as many rows
     */
    Quantity plus(Quantity other);

    /**
     * {@return the difference, row by row}
     *
     * @param other with as many rows
     */
    Quantity minus(Quantity other);

    /**
     * {@return this with each row multiplied}
     *
     * @param factor a scalar weight
     */
    Quantity times(Weight factor);
}
