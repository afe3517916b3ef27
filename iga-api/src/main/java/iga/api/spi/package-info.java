/**
 * What a plugin implements, and the values it receives and returns. There are six kinds: {@link iga.api.spi.Equation}, {@link
 * iga.api.spi.BasisFamily}, {@link iga.api.spi.QuadratureRule}, {@link iga.api.spi.BoundaryPenalty}, {@link
 * iga.api.spi.MassTreatment} and {@link iga.api.spi.Eigensolver}. Indices in this package start at 0.
 */
@NullMarked
package iga.api.spi;

import org.jspecify.annotations.NullMarked;
