/** The shift-invert eigensolver for assembled pencils. */
@NullMarked
package iga.solvers.lanczos;

import org.jspecify.annotations.NullMarked;
