package iga.api.spi;

import java.util.Collections;
import java.util.List;

/** Chooses how the integrals over an element are summed. */
public interface QuadratureRule extends Plugin {
    /**
     * {@return the nodes and weights to use with a basis of some degree}
     *
     * @param degree the basis degree, from 1 to 10
     * @param parameters values for this rule's {@link #parameters()}
     */
    Quadrature quadrature(int degree, Parameters parameters);

    /**
     * {@return the rule of each element of an axis} Override this for a rule that depends on the element or the mesh.
     * Return the same instance for elements that have the same rule, which lets tables be reused.
     *
     * @param axis the mesh, the degree and the conditions
     * @param parameters values for this rule's {@link #parameters()}
     */
    default List<Quadrature> elementRules(Axis axis, Parameters parameters) {
        return Collections.nCopies(axis.mesh().elements(), quadrature(axis.degree(), parameters));
    }

    /**
     * {@return the rule of each element for M} Override this to sum M otherwise than K. {@link #elementRules} then
     * serves all of K: the potential too, and every direction. Such a K is no sum of Kronecker products with M's factors,
     * so a box in 2D or 3D is solved as one problem, and not axis by axis.
     *
     * @param axis the mesh, the degree and the conditions
     * @param parameters values for this rule's {@link #parameters()}
     */
    default List<Quadrature> massRules(Axis axis, Parameters parameters) {
        return elementRules(axis, parameters);
    }
}
