package iga.solvers.banded;

import iga.api.spi.BandedPencil;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Pencil;
import iga.solvers.elimination.PreparedPencil;
import java.util.Arrays;

/** Any range of eigenvalues of a banded pencil, each to a few ulps of its own size, in memory linear in the size. */
public final class BandedSolver implements Eigensolver {
    /** For ServiceLoader. */
    public BandedSolver() {}

    @Override
    public String name() {
        return "banded";
    }

    @Override
    public String description() {
        return "spectrum slicing on the band: any range of modes, to the last digits, on all cores";
    }

    @Override
    public void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
        if (!BandedPencil.class.isAssignableFrom(kind)) {
            throw notBanded();
        }
        long bytes = request.vectors() ? Double.BYTES * size * request.count() : 0;
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new IllegalArgumentException("banded cannot hold " + request.count() + " vectors of " + size
                    + " unknowns in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
        }
    }

    private static IllegalArgumentException notBanded() {
        return new IllegalArgumentException(
                "banded takes only problems that separate into one band matrix per axis; use lobpcg or auto");
    }

    @Override
    public Eigenpairs solve(Pencil pencil, EigenRequest request) {
        if (!(pencil instanceof BandedPencil banded)) {
            throw notBanded();
        }
        int size = pencil.size();
        if (request.count() > size - request.first()) {
            throw new IllegalArgumentException("banded was asked for eigenvalue "
                    + ((long) request.first() + request.count()) + " of a pencil of size " + size);
        }
        PreparedPencil prepared = new PreparedPencil(banded, request.workers());
        int from = request.first();
        int to = from + request.count();
        if (!request.vectors()) {
            return Eigenpairs.of(from, new Eigenvalues(prepared, from, to, request).compute());
        }
        // A cluster gets its vectors as a whole, so that they are orthogonal however requests divide it.
        for (int margin = 1; ; margin *= 4) {
            int start = Math.max(0, from - margin);
            int end = Math.min(size, to + margin);
            double[] values = new Eigenvalues(prepared, start, end, request).compute();
            Eigenvectors vectors = new Eigenvectors(prepared, start, values);
            int first = vectors.clusterStart(from);
            int past = vectors.clusterEnd(to - 1);
            if ((first > start || start == 0) && (past < end || end == size)) {
                Eigenpairs pairs = Eigenpairs.of(first, Arrays.copyOfRange(values, first - start, past - start));
                return vectors.addTo(pairs, request.workers());
            }
        }
    }
}
