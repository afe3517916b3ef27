package iga.api.spi;

import java.util.List;

/**
 * The operator L u = (-(diffusion u')' + potential u) / density at one end of an axis. The library implements this
 * interface, and may add to it.
 *
 * <p>Where a coefficient is not smooth at the end, or the diffusion or density vanishes there, the methods that need
 * the coefficients throw {@link IllegalArgumentException}.
 *
 * <p>A beam appears as the operator that acts as it does on the shortest wave of the mesh, so that a penalty's weights
 * carry over: its diffusion is rigidity (&pi; / h)<sup>2</sup>, and in buckling its density is load (&pi; /
 * h)<sup>2</sup>. Its {@link #identities} are its own, and at a clamped end may reach order p.
 */
public interface OperatorEnd {
    /** {@return the degree p of the basis} */
    int degree();

    /** {@return the size h of the element at this end} */
    double elementSize();

    /** {@return the length of the axis} */
    double length();

    /** {@return the diffusion at this end} */
    double diffusion();

    /** {@return the potential at this end} */
    double potential();

    /** {@return the density at this end} */
    double density();

    /**
     * {@return the functionals of order below p that vanish here on every eigenfunction, lowest order first} At a
     * Dirichlet end they are L u, L<sup>2</sup> u, and so on; at any other, the boundary condition applied to u, L u,
     * and so on. An array a stands for g(u) = &Sigma; a[k] h<sup>k</sup> u<sup>(k)</sup>, and its last entry is 1.
     */
    List<double[]> identities();

    /** {@return whether this is the upper end of the axis} */
    default boolean isUpper() {
        throw new UnsupportedOperationException("this end does not say which it is");
    }

    /** {@return the name of the condition at this end, as in {@link Axis#condition}} */
    default String conditionName() {
        throw new UnsupportedOperationException("this end does not name its condition");
    }
}
