package iga.solvers.lobpcg;

import iga.api.spi.ComputationException;
import java.util.Locale;

/** Decides when to stop. An error is the largest relative preconditioned residual among the wanted modes. */
final class Convergence {
    /** A vector is only as accurate as its residual, so one that is asked for is taken this far if rounding allows. */
    private static final double VECTOR_TOLERANCE = 1e-12;

    private static final int PATIENCE = 10;

    private final double tolerance;
    private final int limit;
    private double target;
    private int iterations;
    private double best = Double.POSITIVE_INFINITY;
    private int bestIteration;

    Convergence(double tolerance, boolean vectors, int limit) {
        this.tolerance = tolerance;
        this.limit = limit;
        target = vectors ? Math.min(tolerance, VECTOR_TOLERANCE) : tolerance;
    }

    /** The residual below which a mode needs no more work. */
    double target() {
        return target;
    }

    /** Whether an error is small enough. */
    boolean accepts(double error) {
        if (error < 0.9 * best) {
            best = error;
            bestIteration = iterations;
        } else if (error <= tolerance && (iterations - bestIteration >= PATIENCE || iterations == limit)) {
            target = tolerance;
        }
        return error <= target;
    }

    /** Counts another iteration, or fails if none is left. */
    void proceed(double error) {
        if (iterations == limit) {
            throw new ComputationException(String.format(
                    Locale.ROOT,
                    "solver lobpcg did not converge in %d iterations: the residual is %.1e and must be %.1e;"
                            + " allow more with lobpcg:iterations=%d, or use solver lanczos",
                    limit,
                    error,
                    target,
                    4L * limit));
        }
        iterations++;
    }

    int iterations() {
        return iterations;
    }

    /** How much of the way the best error has come, in digits. */
    double progress() {
        return Math.max(0, Math.min(1, Math.log(best) / Math.log(target)));
    }
}
