package iga.api.form;

/**
 * A scalar or a symmetric matrix at each point: the C of a term, the integral of (B v)<sup>T</sup> C (B u). A
 * {@link Form} makes weights from coefficients, constants and coordinates. The library implements this interface, and may
 * add to it.
 */
public interface Weight {
    /**
     * {@return the product of this and another}
     *
     * @param other a weight; at most one of the two may be a matrix
     */
    Weight times(Weight other);
}
