/** Approximate inverses of K and M, from the nearest problem that separates. */
@NullMarked
package iga.engine.solve.coupled.precondition;

import org.jspecify.annotations.NullMarked;
