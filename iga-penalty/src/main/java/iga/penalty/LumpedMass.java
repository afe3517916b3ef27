package iga.penalty;

import iga.api.spi.MassTreatment;
import iga.api.spi.Parameters;
import iga.api.spi.SparseMatrix;
import java.util.stream.IntStream;

/** The diagonal matrix of M's row sums. For B-splines they are positive, and the eigenvalues converge at order 2. */
public final class LumpedMass implements MassTreatment {
    @Override
    public String name() {
        return "lumped";
    }

    @Override
    public String description() {
        return "the row sums on the diagonal: no solve with M, but only order 2 with splines";
    }

    @Override
    public SparseMatrix mass(Assembled matrices, Parameters parameters) {
        double[] sums = matrices.rowSums();
        return SparseMatrix.of(
                IntStream.rangeClosed(0, sums.length).toArray(),
                IntStream.range(0, sums.length).toArray(),
                sums);
    }
}
