/** The built-in quadrature rules. */
@NullMarked
package iga.quadrature;

import org.jspecify.annotations.NullMarked;
