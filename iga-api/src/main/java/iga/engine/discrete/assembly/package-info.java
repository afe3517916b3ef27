/** A weak form in 2D or 3D as a pair of operators: applied by sum factorisation, or assembled as sparse matrices. */
@NullMarked
package iga.engine.discrete.assembly;

import org.jspecify.annotations.NullMarked;
