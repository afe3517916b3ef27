/** The optional outside libraries that solvers run on. */
@NullMarked
package iga.solvers.library;

import org.jspecify.annotations.NullMarked;
