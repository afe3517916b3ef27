package iga.solvers.lobpcg;

import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Pencil;
import java.util.Map;

/** Knyazev's locally optimal block preconditioned conjugate gradient method, for the low end of a spectrum. */
public final class LobpcgSolver implements Eigensolver {
    private static final String TOLERANCE = "tolerance";
    private static final String ITERATIONS = "iterations";

    /** An eigenvalue's error is about the square of this. */
    private static final double DEFAULT_TOLERANCE = 3e-8;

    /**
     * It can be this many times the square, since the preconditioner is not exact and the first mode outside the block
     * is near.
     */
    private static final double ERROR_PER_SQUARE = 100;

    /** Before its residuals are this small, a block may not yet have met every low mode. */
    private static final double LOOSEST_TOLERANCE = 1e-4;

    private static final int DEFAULT_ITERATIONS = 2000;

    /** Each iteration solves a dense problem of three times the block's size, which here takes seconds. */
    private static final int MAX_MODES = 500;

    /** Three blocks, each with its two products, and two blocks of work space. */
    private static final int VECTORS_PER_MODE = 11;

    @Override
    public String name() {
        return "lobpcg";
    }

    @Override
    public String description() {
        return "preconditioned block iteration; up to " + MAX_MODES
                + " lowest modes of a problem that does not separate";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of(
                TOLERANCE,
                "relative preconditioned residual, about the root of an eigenvalue's error (default 3e-8, or what --tolerance needs)",
                ITERATIONS,
                "the most iterations before it fails (default " + DEFAULT_ITERATIONS + ")");
    }

    @Override
    public void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
        if (!MatrixFreePencil.class.isAssignableFrom(kind)) {
            throw new IllegalArgumentException("solver lobpcg takes only the matrix-free pencil of a problem that does"
                    + " not separate, got a banded one; use solver banded or auto");
        }
        tolerance(request);
        iterations(request);
        long last = (long) request.first() + request.count();
        if (last > MAX_MODES) {
            throw new IllegalArgumentException("solver lobpcg finds at most the lowest " + MAX_MODES
                    + " modes, but mode " + last + " of " + size
                    + " was asked for; use solver lanczos or auto");
        }
        double megabytes = (double) Double.BYTES * VECTORS_PER_MODE * blockSize((int) last, size) * size / (1 << 20);
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > heap) {
            throw new IllegalArgumentException("solver lobpcg needs about " + (long) megabytes + " MB for " + last
                    + " modes of " + size + " unknowns, but the heap has " + heap + " MB");
        }
    }

    private static double tolerance(EigenRequest request) {
        double enough = Math.min(Math.sqrt(request.tolerance() / ERROR_PER_SQUARE), LOOSEST_TOLERANCE);
        double tolerance = request.parameters().number(TOLERANCE, Math.max(DEFAULT_TOLERANCE, enough));
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new IllegalArgumentException("lobpcg's tolerance must be between 0 and 1, got " + tolerance);
        }
        return tolerance;
    }

    private static int iterations(EigenRequest request) {
        int iterations = request.parameters().integer(ITERATIONS, DEFAULT_ITERATIONS);
        if (iterations < 1) {
            throw new IllegalArgumentException("lobpcg's iterations must be at least 1, got " + iterations);
        }
        return iterations;
    }

    /**
     * A mode converges at a rate set by its distance from the first one outside the block, so the block has spare
     * modes. Where three blocks would fill the space, it is the whole space.
     */
    private static int blockSize(int wanted, long size) {
        int block = wanted + Math.max(4, wanted / 6);
        return 3L * block >= size ? (int) size : block;
    }

    @Override
    public Eigenpairs solve(Pencil pencil, EigenRequest request) {
        admit(pencil.getClass(), pencil.size(), request);
        int wanted = request.first() + request.count();
        if (wanted > pencil.size()) {
            throw new IllegalArgumentException(
                    "mode " + wanted + " was asked for, but there are only " + pencil.size() + " unknowns");
        }
        return new Iteration((MatrixFreePencil) pencil, wanted, blockSize(wanted, pencil.size()), request.workers())
                .run(
                        request.startingVectors(),
                        new Convergence(tolerance(request), request.vectors(), iterations(request)));
    }
}
