/** Meets a tolerance on a problem that separates, and holds what any error estimate needs. */
@NullMarked
package iga.engine.refine.extrapolation;

import org.jspecify.annotations.NullMarked;
