package iga.solvers.dense;

import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Pencil;
import iga.solvers.library.Library;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** What the dense solvers share, which is all but the decomposition itself: limits, scaling, refinement and checks. */
abstract class DenseSolver implements Eigensolver {
    /** Time grows as the cube of the size, and is minutes here. */
    static final int MAX_SIZE = 4000;

    /** About ten square matrices of doubles are alive at once. */
    private static final long BYTES_PER_ENTRY = 80;

    private final Library library;

    DenseSolver(Library library) {
        this.library = library;
    }

    /** The library's step, on at most so many threads. */
    abstract Decomposition decomposition(int threads);

    @Override
    public final void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
        library.requireFor(name());
        if (size > MAX_SIZE) {
            throw new IllegalArgumentException("solver " + name() + " is dense and takes at most " + MAX_SIZE
                    + " unknowns, got " + size + "; use solver auto");
        }
        long needed = BYTES_PER_ENTRY * size * size;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new IllegalArgumentException("solver " + name() + " is dense and needs about " + (needed >> 20)
                    + " MB for " + size + " unknowns, but the heap has " + (heap >> 20) + " MB; use solver auto");
        }
    }

    @Override
    public final Eigenpairs solve(Pencil pencil, EigenRequest request) {
        admit(pencil.getClass(), pencil.size(), request);
        long last = (long) request.first() + request.count();
        if (last > pencil.size()) {
            throw new IllegalArgumentException(
                    "mode " + last + " was asked for, but there are only " + pencil.size() + " unknowns");
        }
        ScaledMatrices matrices = new ScaledMatrices(pencil, request.workers());
        request.workers().report("decomposing", 0);
        double[][] vectors = decompose(matrices, request.workers().threads());
        for (double[] vector : vectors) {
            matrices.unscale(vector);
        }
        return new Refinement(pencil, vectors, matrices.stiffnessDiagonal(), request.workers())
                .accurateAround(request, name());
    }

    /** No library heeds an interrupt, so it runs on a daemon thread that an interrupted caller leaves to finish. */
    private double[][] decompose(ScaledMatrices matrices, int threads) {
        FutureTask<double[][]> task =
                new FutureTask<>(() -> decomposition(threads).eigenvectors(matrices.stiffness(), matrices.mass()));
        Thread thread = new Thread(task, "iga-" + name());
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause();
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof ComputationException known) {
                throw known;
            }
            throw new ComputationException("solver " + name() + " failed: " + cause, failed);
        }
    }

    static ComputationException indefiniteMass() {
        return new ComputationException("the mass matrix is not positive definite: the quadrature rule has too few"
                + " points, or its weights are too negative, for this basis");
    }
}
