package iga.engine.modes;

import iga.api.result.Spectrum;

/** A spectrum whose mesh was not fitted to the coefficients, so that its quadrature points may miss a part of them. */
public interface SampledSpectrum extends Spectrum {
    /** About how far an eigenvalue is off because of what lies between those points, or jumps inside an element. */
    double samplingError(long mode);
}
