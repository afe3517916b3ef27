/** Meets a tolerance on a problem that separates, and holds what any error estimate needs. */
@NullMarked
package iga.engine.adapt;

import org.jspecify.annotations.NullMarked;
