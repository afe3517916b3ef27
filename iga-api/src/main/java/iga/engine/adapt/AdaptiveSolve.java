package iga.engine.adapt;

import iga.api.method.Modes;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.coefficient.BadValueException;
import iga.engine.plan.Planner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Solves on ever finer meshes until the estimate of every eigenvalue wanted meets the tolerance. */
public final class AdaptiveSolve {
    /** One solve. */
    public interface Solver {
        Spectrum solve(List<Integer> degrees, List<Mesh> meshes, Modes modes);
    }

    /** Three levels of so many values, and their estimates, are held at once. */
    private static final int MAX_MODES = 10_000_000;

    /** So many levels without a gain, at the level of rounding, end the refinement. */
    private static final int PATIENCE = 3;

    private final MeshSequence sequence;
    private final Solver solver;
    private final Modes wanted;

    /** The modes wanted and their neighbours, whose distance is the scale of an eigenvalue near zero. */
    private final Modes widened;

    private final List<double[]> history = new ArrayList<>();

    private AdaptiveSolve(MeshSequence sequence, Solver solver, Modes wanted) {
        this.sequence = sequence;
        this.solver = solver;
        this.wanted = wanted;
        widened = Modes.range(Math.max(1, wanted.first() - 1), wanted.last() + 1);
    }

    public static Spectrum solve(Planner planner, Modes modes, Solver solver) {
        double tolerance = planner.method().tolerance().orElseThrow();
        if (modes.last() - modes.first() >= MAX_MODES) {
            throw new IllegalArgumentException("modes " + modes + " need a given number of elements: a tolerance can be"
                    + " met for at most " + MAX_MODES + " modes");
        }
        MeshSequence sequence = new MeshSequence(planner, modes.last());
        if (!sequence.allows(2)) {
            throw new IllegalArgumentException("modes " + modes + " of this problem need a larger mesh than a tolerance"
                    + " may choose; give the number of elements");
        }
        return new AdaptiveSolve(sequence, solver, Modes.range(modes.first(), modes.last())).climb(tolerance);
    }

    private Spectrum climb(double tolerance) {
        solveLevel(0);
        solveLevel(1);
        EstimatedSpectrum best = estimate(2, solveLevel(2), tolerance);
        int bestLevel = 2;
        for (int level = 3; best.worstEstimate() > tolerance; level++) {
            boolean rounding = best.worstEstimate() <= 10 * ErrorEstimate.NOISE && level > bestLevel + PATIENCE;
            if (rounding || best.worstEstimate() <= ErrorEstimate.ROUNDING) {
                throw best.shortfall(tolerance, "rounding errors allow no more");
            }
            if (!sequence.allows(level)) {
                throw best.shortfall(tolerance, "a finer mesh would be too large");
            }
            EstimatedSpectrum next;
            try {
                next = estimate(level, solveLevel(level), tolerance);
            } catch (IllegalArgumentException refusal) {
                // A solver or the memory refused the size, unless a new quadrature point met a bad coefficient.
                if (refusal instanceof BadValueException) {
                    throw refusal;
                }
                throw best.shortfall(tolerance, "the next mesh was refused: " + refusal.getMessage());
            }
            // Above rounding, a larger estimate means that the earlier one was too hopeful.
            if (next.worstEstimate() < best.worstEstimate() || next.worstEstimate() > 10 * ErrorEstimate.NOISE) {
                best = next;
                bestLevel = level;
            }
        }
        return best;
    }

    private Spectrum solveLevel(int level) {
        Spectrum spectrum = solver.solve(sequence.degrees(), sequence.meshes(level), widened);
        history.add(spectrum.eigenvalues());
        if (history.size() > 3) {
            history.remove(0);
        }
        return spectrum;
    }

    private EstimatedSpectrum estimate(int level, Spectrum spectrum, double tolerance) {
        int[] parts = {sequence.parts(level - 2), sequence.parts(level - 1), sequence.parts(level)};
        int bestRate = 2 * Collections.max(sequence.degrees()) + 2;
        double[] estimates = new double[(int) (wanted.last() - wanted.first() + 1)];
        double[] finest = history.get(2);
        boolean lowestIsZero = false;
        for (int i = 0; i < estimates.length; i++) {
            int j = i + (int) (wanted.first() - widened.first());
            double scale = ErrorEstimate.scale(finest, j);
            double earlier = Math.abs(history.get(1)[j] - history.get(0)[j]) / scale;
            estimates[i] =
                    ErrorEstimate.after(earlier, Math.abs(finest[j] - history.get(1)[j]) / scale, parts, bestRate, 1);
            lowestIsZero |= wanted.first() + i == 1 && Math.abs(finest[j]) <= estimates[i] * scale;
        }
        return new EstimatedSpectrum(spectrum, wanted, estimates, lowestIsZero);
    }
}
