package iga.api.spi;

/** One axis of a box or of a patch, as it is about to be discretised. The library implements this interface, and may add to it. */
public interface Axis {
    /** {@return the elements} */
    Mesh mesh();

    /** {@return the degree p of the basis, from 1 to 10} */
    int degree();

    /**
     * {@return how many derivatives of the basis are continuous at a mesh point; -1 at an end, unless the mesh is
     * periodic} It is p - 1 for the smoothest splines, and 0 for finite elements.
     *
     * @param point from 0 to the number of elements, inclusive
     */
    int continuity(int point);

    /**
     * {@return the name of the condition at an end, as the command writes it: {@code dirichlet}, {@code neumann},
     * {@code robin}, {@code periodic}, {@code clamped} and so on; {@code interface} where another patch begins} Later
     * releases may add names, so refuse those that you do not know.
     *
     * @param upper whether the upper end is meant
     */
    String condition(boolean upper);
}
