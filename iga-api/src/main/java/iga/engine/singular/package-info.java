/**
 * Singular ends and infinite intervals. Each such end is studied in the logarithm of the distance, where power laws are
 * smooth, and is cut off where the rest no longer matters. What remains is a regular problem on a finite box.
 */
@NullMarked
package iga.engine.singular;

import org.jspecify.annotations.NullMarked;
