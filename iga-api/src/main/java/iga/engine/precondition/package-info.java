/** Approximate inverses of K and M, from the nearest problem that separates. */
@NullMarked
package iga.engine.precondition;

import org.jspecify.annotations.NullMarked;
