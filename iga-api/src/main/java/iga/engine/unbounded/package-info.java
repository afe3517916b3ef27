/**
 * Solves with singular ends and infinite intervals. Each such end is cut off where the rest no longer matters, and what
 * remains is a regular problem on a finite box.
 */
@NullMarked
package iga.engine.unbounded;

import org.jspecify.annotations.NullMarked;
