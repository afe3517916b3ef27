package iga.solvers.elimination;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Solves (K - shift M) x = b for a random b, and takes the Rayleigh quotient of x. Any thread may take a step. */
public final class InverseStep {
    private final PreparedPencil pencil;
    private final Queue<double[]> spareFactors = new ConcurrentLinkedQueue<>();

    /** A shift below every eigenvalue. Quotients are sums of squares above it, and carry an ulp of that distance. */
    public final double origin;

    /** Prepares the pencil's squares, given a negative shift that is likely to lie below every eigenvalue. */
    public InverseStep(PreparedPencil pencil, double likelyOrigin, Workers workers) {
        this.pencil = pencil;
        PreciseFactor factor = PreciseFactor.passing(pencil.pencil);
        double trial = likelyOrigin;
        while (factor.factor(1, -trial, row -> pencil.forms.setEnergy(row, factor)) > 0) {
            workers.checkInterrupted();
            trial *= 4;
        }
        if (!Double.isFinite(trial)) {
            throw new ComputationException("the eigenvalues lie beyond the range of a double");
        }
        origin = trial;
    }

    public RayleighEstimate from(double shift) {
        RowKernel kernel = pencil.kernel;
        if (kernel == null) {
            return RayleighEstimate.NONE;
        }
        double[] spare = spareFactors.poll();
        double[] factor = spare == null ? new double[pencil.size * (pencil.width + 1)] : spare;
        RowKernel.State state = new RowKernel.State(pencil.width);
        for (int row = 0; row < pencil.size; row += RowKernel.ROWS_PER_CALL) {
            kernel.factor(pencil.rows, row, Math.min(pencil.size, row + RowKernel.ROWS_PER_CALL), shift, state, factor);
        }
        Arrays.fill(state.window, 0);
        for (int end = pencil.size; end > 0; end -= RowKernel.ROWS_PER_CALL) {
            kernel.back(factor, pencil.forms.rows, Math.max(0, end - RowKernel.ROWS_PER_CALL), end, state);
        }
        spareFactors.add(factor);
        double value = origin + state.energy / state.mass;
        // The same quotient, less the shift, for the matrix that the rounded factors belong to.
        double offset = state.work / state.mass;
        double rounding = Math.abs(value - shift - offset);
        int index = state.negative - (offset < 0 ? 1 : 0);
        double cancellation = Math.sqrt(state.termsSquared) / state.mass;
        return Double.isFinite(rounding)
                ? new RayleighEstimate(value, index, 1 / Math.sqrt(state.mass), rounding, cancellation)
                : RayleighEstimate.NONE;
    }
}
