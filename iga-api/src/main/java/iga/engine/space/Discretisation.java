package iga.engine.space;

import iga.api.spi.Workers;
import java.util.List;
import java.util.function.UnaryOperator;

/** A problem that does not separate, on one mesh: its patches, and how their coefficients follow from the unknowns. */
public record Discretisation(List<DiscretePatch> patches, DofMap dofs) {
    /** The number of unknowns. */
    public int size() {
        return dofs.size();
    }

    public Workers workers() {
        return patches.get(0).workers();
    }

    /** The same unknowns, with the terms or the rules of each patch changed. */
    public Discretisation with(UnaryOperator<DiscretePatch> change) {
        return new Discretisation(patches.stream().map(change).toList(), dofs);
    }

    /** The number of points of rules that have degree + 1 and so many more. */
    public double gaussPoints(int extra) {
        return patches.stream().mapToDouble(patch -> patch.gaussPoints(extra)).sum();
    }
}
