package iga.api.spi;

import java.util.Optional;

/**
 * A line of the mesh across one axis: a point in 1D, and a surface in 3D. The library implements this interface, and
 * may add to it.
 *
 * <p>A line is of one of three kinds. A <em>face</em> has a boundary condition, and the domain lies ahead of it. On a
 * <em>smooth</em> line the eigenfunctions have p continuous derivatives. Any other is a <em>break</em>: a point of
 * {@code --breaks}, a knot of the geometry, a seam, or an interface between patches. Faces and breaks cut an axis into
 * <em>spans</em>.
 *
 * <p>The terms of a penalty act on every component of a solid. Its face is shown as a {@code dirichlet} face for the
 * directions that it fixes, and as a {@code neumann} face for the others. The flux is then the traction.
 */
public interface KnotLine {
    /** {@return the degree p of the basis across the line} */
    int degree();

    /** {@return the order of the differential equation: 2, or 4 for a beam or plate} */
    int equationOrder();

    /** {@return on a face, the name of its condition, as in {@link Axis#condition}} */
    Optional<String> condition();

    /** {@return whether this is the face at the upper end of its axis} */
    boolean isUpperFace();

    /** {@return whether the line is neither a face nor a break} */
    boolean isSmooth();

    /** {@return how many derivatives of the basis are continuous across the line; -1 on a face} */
    int continuity();

    /** {@return the number of elements up to the next face or break; the largest int on a ring that has none} */
    int elementsAhead();

    /** {@return the same in the other direction; 0 on a face} */
    int elementsBehind();

    /**
     * {@return the width of an element in the parameter of its axis}
     *
     * @param element 0, 1, ... ahead of the line and -1, -2, ... behind it, up to the next face or break
     */
    double width(int element);
}
