/** The iterative eigensolver for matrix-free pencils. */
@NullMarked
package iga.solvers.lobpcg;

import org.jspecify.annotations.NullMarked;
