/** The words in which an {@link iga.api.spi.Equation} states its weak form: fields, coefficients, terms and conditions. */
@NullMarked
package iga.api.form;

import org.jspecify.annotations.NullMarked;
