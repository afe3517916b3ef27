package iga.penalty;

import iga.api.spi.MassTreatment;
import iga.api.spi.Parameters;
import iga.api.spi.SparseMatrix;

/** The mass matrix of the Galerkin method. */
public final class ConsistentMass implements MassTreatment {
    @Override
    public String name() {
        return "consistent";
    }

    @Override
    public String description() {
        return "the mass matrix as it was assembled";
    }

    @Override
    public SparseMatrix mass(Assembled matrices, Parameters parameters) {
        return matrices.mass();
    }
}
