/** Eigensolvers that form K and M in full and hand them to an outside library. */
@NullMarked
package iga.solvers.dense;

import org.jspecify.annotations.NullMarked;
