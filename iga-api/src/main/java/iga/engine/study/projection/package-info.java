/** Integrals of given functions against the modes of a spectrum. */
@NullMarked
package iga.engine.study.projection;

import org.jspecify.annotations.NullMarked;
