package iga.api.spi;

import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import java.util.List;

/**
 * A symmetric eigenproblem K(u, v) = &lambda; M(u, v), stated as a weak form. The library derives the rest from that
 * statement: the matrices, the preconditioner, the error estimate, and the motions of no energy.
 *
 * <pre>{@code
 * public void define(Form form) {
 *     Field u = form.field("u", 1);
 *     form.stiffness(u.gradient(), form.coefficient(TENSION));
 *     form.mass(u.value(), form.constant(1));
 *     form.condition("fixed", face -> face.fix(u.value()));
 *     form.condition("free", face -> {});
 * }
 * }</pre>
 *
 * <p>An equation is given values through its coefficients, and takes no {@link #parameters}.
 */
public interface Equation extends Plugin {
    /** {@return the coefficients that a user may give} The command makes an option of each, and reads them in this order. */
    List<NamedCoefficient> coefficients();

    /**
     * States the fields, the terms and the boundary conditions. It is called again whenever a coefficient is given.
     *
     * @param form receives the statement, and tells the dimension
     * @throws IllegalArgumentException to refuse the dimension, or a combination of coefficients
     */
    void define(Form form);
}
