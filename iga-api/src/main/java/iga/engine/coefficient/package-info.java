/** Coefficients as functions of one variable: their values, where they are rough, and their series at an end. */
@NullMarked
package iga.engine.coefficient;

import org.jspecify.annotations.NullMarked;
