/** Chooses degree and mesh, and refines until every eigenvalue wanted meets a tolerance. */
@NullMarked
package iga.engine.tolerance;

import org.jspecify.annotations.NullMarked;
