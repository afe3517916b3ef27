/** The gate to the code that holds for one scalar field with three scalar coefficients. */
@NullMarked
package iga.engine.equation.scalar;

import org.jspecify.annotations.NullMarked;
