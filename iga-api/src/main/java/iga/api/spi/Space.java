package iga.api.spi;

import java.util.List;

/**
 * Continuous piecewise polynomials of degree p on a mesh. On each element exactly p + 1 consecutive basis functions
 * live, and they span the polynomials of degree p there. A space is immutable.
 */
public interface Space {
    /** {@return the number of basis functions} */
    int size();

    /**
     * {@return the lowest index among the functions that live on an element} It never decreases from one element to
     * the next. On a periodic mesh it and the p indices after it are read modulo {@link #size}.
     *
     * @param element an element of the mesh
     */
    int firstFunction(int element);

    /**
     * {@return the derivatives of an element's functions: entry {@code [k][i]} is the k-th derivative, with respect to
     * t, of function {@code firstFunction(element) + i}} At t = 0 and t = 1 these are limits from inside the element.
     *
     * @param element an element of the mesh
     * @param t the position within the element, from 0 to 1
     * @param order the highest derivative wanted, from 0 to p
     */
    double[][] evaluate(int element, double t, int order);

    /**
     * {@return whether {@link #evaluate} gives the same on this element as on the one before} Saying so lets tables be
     * reused, which makes fine meshes many times faster.
     *
     * @param element an element other than the first
     */
    default boolean repeatsPrevious(int element) {
        return false;
    }

    /**
     * {@return functionals that must vanish at an end besides the boundary condition, each in the form of {@link
     * OperatorEnd#identities}} Each takes one unknown away.
     *
     * @param end the operator at that end
     */
    default List<double[]> constraints(OperatorEnd end) {
        return List.of();
    }
}
