package iga.engine.solve.coupled.precondition;

import iga.api.spi.ComputationException;
import iga.api.spi.SparseMatrix;
import iga.api.spi.Workers;
import iga.linalg.BandOrdering;
import iga.linalg.LinePencil;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Solves with a mass matrix to rounding, given approximate inverses. It tries each on one vector. One that proves exact
 * is used alone, and otherwise the best preconditions conjugate gradients.
 */
public final class MassInverse {
    /** A linear map, which writes its result into the second array. */
    public interface Operator {
        void apply(double[] vector, double[] result);
    }

    /** The error allowed, in the norm of M. It keeps the energy of a wave to 1e-10 over 10,000 steps. */
    private static final double TOLERANCE = 1e-13;

    /** An approximate inverse with no larger error is exact but for rounding, which grows with the degree. */
    private static final double EXACT = 1e-11;

    private static final int MAX_ITERATIONS = 5000;

    /** These take 80 MB, and twice that while they are factored. */
    private static final double MAX_BAND_ENTRIES = 1e7;

    /** A factorisation may cost as much as so many iterated solves, which even a short run wins back. */
    private static final int FACTORING_SOLVES = 50;

    private final Operator mass;
    private final Workers workers;
    private Operator approximate;
    private int iterations = MAX_ITERATIONS;

    public MassInverse(int size, Operator mass, List<Operator> candidates, Workers workers) {
        this.mass = mass;
        this.workers = workers;
        approximate = candidates.get(0);
        double[] known = LinePencil.noise(size, new SplittableRandom(1));
        double[] loads = new double[size];
        mass.apply(known, loads);
        for (Operator candidate : candidates) {
            int needed = iterations == 0 || isExact(candidate, known, loads)
                    ? 0
                    : iterate(candidate, loads, new double[size], iterations);
            if (needed < iterations) {
                approximate = candidate;
                iterations = needed;
            }
        }
    }

    private boolean isExact(Operator candidate, double[] known, double[] loads) {
        double[] error = new double[known.length];
        double[] product = new double[known.length];
        candidate.apply(loads, error);
        Tensors.addScaled(-1, known, error);
        mass.apply(error, product);
        return Math.abs(Tensors.dot(error, product)) <= EXACT * EXACT * Tensors.dot(known, loads);
    }

    /**
     * Takes a band factorisation in place of the iterations, where that is at least twice as quick. It is on small
     * meshes, and on several patches, whose Kronecker factors know nothing of each other.
     *
     * @param matrix the entries of the mass matrix
     */
    MassInverse orFactored(SparseMatrix matrix) {
        if (iterations == 0) {
            return this;
        }
        BandOrdering ordering = new BandOrdering(matrix);
        // An entry of the band costs a solve about as much as an entry of the matrix costs an iteration.
        double band = (double) matrix.size() * ordering.bandwidth();
        double iterated = (double) iterations * matrix.rowStart(matrix.size());
        double factoring = band * ordering.bandwidth() / 4;
        if (2 * band > iterated || band > MAX_BAND_ENTRIES || factoring > FACTORING_SOLVES * iterated) {
            return this;
        }
        SymmetricBand.Factors factors = ordering.band().factored();
        Operator direct = (loads, result) -> ordering.solve(factors, loads, result);
        return factors.isDefinite() ? new MassInverse(matrix.size(), mass, List.of(direct), workers) : this;
    }

    /** How many iterations the trial took; 0 if an approximate inverse is exact. */
    public int iterations() {
        return iterations;
    }

    /** The two arrays must differ. */
    public void solve(double[] loads, double[] result) {
        if (iterations == 0) {
            approximate.apply(loads, result);
        } else if (iterate(approximate, loads, result, MAX_ITERATIONS) == MAX_ITERATIONS) {
            throw new ComputationException(
                    "the solve with the mass matrix did not converge in " + MAX_ITERATIONS + " iterations");
        }
    }

    /** Conjugate gradients from zero, on loads scaled to a size whose square cannot overflow. Returns the iterations used. */
    private int iterate(Operator preconditioner, double[] loads, double[] result, int most) {
        Arrays.fill(result, 0);
        double scale = Math.scalb(1.0, Math.getExponent(Tensors.largestSize(loads)));
        double[] residual = loads.clone();
        Tensors.scale(1 / scale, residual);
        double[] direction = new double[loads.length];
        double[] work = new double[loads.length];
        preconditioner.apply(residual, direction);
        double square = Tensors.dot(residual, direction);
        double enough = TOLERANCE * TOLERANCE * square;
        int iteration = 0;
        for (; iteration < most && square > enough; iteration++) {
            workers.checkInterrupted();
            mass.apply(direction, work);
            double curvature = Tensors.dot(direction, work);
            if (!(curvature > 0)) {
                throw new IllegalArgumentException(
                        "the mass matrix is not positive definite: the density is 0 on part of"
                                + " the domain, or a plugin has taken too much from it");
            }
            Tensors.addScaled(scale * square / curvature, direction, result);
            Tensors.addScaled(-square / curvature, work, residual);
            preconditioner.apply(residual, work);
            double next = Tensors.dot(residual, work);
            Tensors.scale(next / square, direction);
            Tensors.addScaled(1, work, direction);
            square = next;
        }
        return iteration;
    }
}
