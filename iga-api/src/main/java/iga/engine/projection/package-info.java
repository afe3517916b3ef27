/** Integrals of given functions against the modes of a spectrum. */
@NullMarked
package iga.engine.projection;

import org.jspecify.annotations.NullMarked;
