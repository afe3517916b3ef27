package iga.api.spi;

import java.util.List;

/** Adds terms to K and M at the ends of an axis or along knot lines, to keep outliers out or to gain accuracy. */
public interface BoundaryPenalty extends Plugin {
    /**
     * {@return the terms to add at one end} Each functional must vanish on the true eigenfunctions, or the penalty
     * changes the problem. A periodic axis has no ends. Only a problem that separates takes such terms.
     *
     * @param end the operator and the mesh at that end
     * @param parameters values for this penalty's {@link #parameters()}
     */
    List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters);

    /**
     * {@return the terms to add along one line of the mesh} It is asked once for each face, interface and inner knot
     * line. Every problem takes such terms, and {@code auto} pairs them with Gauss quadrature. On a box that separates they are added to the K and M of each
     * axis, whose Kronecker products make those of the box.
     *
     * @param line the line and the elements beside it
     * @param parameters values for this penalty's {@link #parameters()}
     */
    default List<LineTerm> lineTerms(KnotLine line, Parameters parameters) {
        return List.of();
    }
}
