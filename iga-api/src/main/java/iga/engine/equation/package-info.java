/** The three equations that need no provider module: second-order, bending and buckling. */
@NullMarked
package iga.engine.equation;

import org.jspecify.annotations.NullMarked;
