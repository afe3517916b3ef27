package iga.solvers.banded;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;

/** Runs {@link InverseStep} for any number of shifts on all threads, and keeps its work space between runs. */
final class Quotients {
    /** Keeping L saves computing it twice, which repays the allocation only over many batches. */
    private static final long BYTES_PER_SHIFT = Long.getLong("bps", 1 << 14);

    private static final long MAX_BYTES_PER_THREAD = 1 << 27;

    private final PreparedPencil pencil;
    private final Workers workers;
    private final long bytesPerThread;
    private final Queue<InverseStep> idle = new ConcurrentLinkedQueue<>();
    private final SumOfSquares energy;

    /** A shift below every eigenvalue. Quotients are sums of squares above it, and carry an ulp of that distance. */
    final double origin;

    /** Prepares for about so many shifts, given the lowest eigenvalue known and the margin to leave below it. */
    Quotients(PreparedPencil pencil, int shifts, double lowest, double margin, Workers workers) {
        this.pencil = pencil;
        this.workers = workers;
        long shared = Math.min(Runtime.getRuntime().maxMemory() / 4, 2 * BYTES_PER_SHIFT * shifts);
        bytesPerThread = Math.min(MAX_BYTES_PER_THREAD, shared / workers.threads());
        PreciseFactor factor = new PreciseFactor(pencil.pencil);
        double trial = Math.min(0, lowest) - margin;
        while (factor.countBelow(trial) > 0) {
            workers.checkInterrupted();
            trial *= 4;
        }
        if (!Double.isFinite(trial)) {
            throw new ComputationException("the eigenvalues lie beyond the range of a double");
        }
        origin = trial;
        energy = factor.sumOfSquares();
    }

    /** The evidence from each shift. The listener hears the size of each batch that is done. */
    Evidence[] at(double[] shifts, IntConsumer done) {
        Evidence[] results = new Evidence[shifts.length];
        Batches batches = Batches.of(shifts.length, workers.threads());
        workers.forEach(batches.count(), batch -> {
            InverseStep step = stepFor(batches.lanes());
            step.run(shifts, batches.start(batch), batches.start(batch + 1), energy, origin, results);
            idle.add(step);
            done.accept(batches.start(batch + 1) - batches.start(batch));
        });
        return results;
    }

    private InverseStep stepFor(int lanes) {
        if (2 * lanes <= Batches.MAX_LANES) {
            return new InverseStep(pencil, lanes, 0);
        }
        InverseStep step = idle.poll();
        while (step != null && step.lanes() != Batches.MAX_LANES) {
            step = idle.poll();
        }
        return step == null ? new InverseStep(pencil, Batches.MAX_LANES, bytesPerThread) : step;
    }
}
