package iga.engine.refine.extrapolation;

import java.util.function.LongToDoubleFunction;

/**
 * An error of the eigenvalues that no mesh removes, such as that from cutting an infinite axis short.
 *
 * @param relative the part that is relative to each eigenvalue's scale
 * @param absolute the rest, for each mode
 * @param cause completes the sentence that says why a tolerance was not met
 */
public record Bias(double relative, LongToDoubleFunction absolute, String cause) {
    public static final Bias NONE = new Bias(0, mode -> 0, "");
}
