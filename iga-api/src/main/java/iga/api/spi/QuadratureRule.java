package iga.api.spi;

/** Chooses how the integrals over an element are summed. */
public interface QuadratureRule extends Plugin {
    /**
     * {@return the nodes and weights to use with a basis of some degree}
     *
     * @param degree the basis degree, from 1 to 10
     * @param parameters values for this rule's {@link #parameters()}
     */
    Quadrature quadrature(int degree, Parameters parameters);
}
