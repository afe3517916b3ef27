package iga.api.spi;

import java.util.List;

/** Adds terms to K and M at the ends of an axis, to keep outliers out of the spectrum. */
public interface BoundaryPenalty extends Plugin {
    /**
     * {@return the terms to add at one end} Each functional must vanish on the true eigenfunctions, or the penalty
     * changes the problem. A periodic axis has no ends.
     *
     * @param end the operator and the mesh at that end
     * @param parameters values for this penalty's {@link #parameters()}
     */
    List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters);
}
