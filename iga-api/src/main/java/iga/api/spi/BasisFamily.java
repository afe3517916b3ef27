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

    /**
     * {@return the mesh to use in place of the one proposed} A family overrides this to choose its own knots. The mesh
     * must have the same ends, be periodic only if the proposed one is, and keep each point whose continuity is not
     * {@link Mesh#SMOOTH}. Proposed in its turn, it must be returned as it is, since results name the mesh that was used.
     *
     * @param axis the axis with the proposed mesh
     * @param parameters values for this family's {@link #parameters()}
     */
    default Mesh knots(Axis axis, Parameters parameters) {
        return axis.mesh();
    }
}
