package iga.api.spi;

/** Builds spaces of continuous piecewise polynomials in one variable. */
public interface BasisFamily extends Plugin {
    /**
     * {@return the space on a mesh, before any boundary condition}
     *
     * @param mesh the elements; the space is periodic if it is, and no smoother than its continuities allow
     * @param degree the polynomial degree, from 1 to 10
     * @param parameters values for this family's {@link #parameters()}
     */
    Space space(Mesh mesh, int degree, Parameters parameters);
}
