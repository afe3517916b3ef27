/** Spline spaces: one for each axis, their tensor products, and the map from unknowns to their coefficients. */
@NullMarked
package iga.engine.discrete.space;

import org.jspecify.annotations.NullMarked;
