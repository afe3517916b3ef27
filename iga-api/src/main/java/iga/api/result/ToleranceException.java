package iga.api.result;

import iga.api.spi.ComputationException;

/** Refinement stopped before every eigenvalue met the tolerance. The message says how far it got. */
public final class ToleranceException extends ComputationException {
    private static final long serialVersionUID = 1;

    private final transient Spectrum best;

    /**
     * Reports the shortfall.
     *
     * @param message the tolerance, the estimate reached and why refinement stopped
     * @param best the most accurate result
     */
    public ToleranceException(String message, Spectrum best) {
        super(message);
        this.best = best;
    }

    /** {@return the most accurate result, with its error estimates} It does not survive serialisation. */
    public Spectrum best() {
        return best;
    }
}
