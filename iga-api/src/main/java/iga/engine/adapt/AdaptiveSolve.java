package iga.engine.adapt;

import iga.api.method.Modes;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.api.spi.Mesh;
import iga.engine.coefficient.BadValueException;
import iga.engine.modes.SampledSpectrum;
import iga.engine.plan.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

    /** The worst estimate of each level so far. */
    private final List<Double> worstEstimates = new ArrayList<>();

    /** The rate that a corner showed before the meshes were graded towards it; 0 until they are. */
    private final double cornerRate;

    private AdaptiveSolve(MeshSequence sequence, Solver solver, Modes wanted, boolean widen, double cornerRate) {
        this.cornerRate = cornerRate;
        this.sequence = sequence;
        this.solver = solver;
        this.wanted = wanted;
        widened = widen ? Modes.range(Math.max(1, wanted.first() - 1), wanted.last() + 1) : wanted;
    }

    public static Spectrum solve(Planner planner, Modes modes, Solver solver) {
        double tolerance = planner.method().tolerance().orElseThrow();
        if (modes.last() - modes.first() >= MAX_MODES) {
            throw new IllegalArgumentException("modes " + modes + " need a given number of elements: a tolerance can be"
                    + " met for at most " + MAX_MODES + " modes");
        }
        MeshSequence sequence = new MeshSequence(planner, modes.last(), tolerance);
        if (!sequence.allows(2)) {
            throw new IllegalArgumentException("modes " + modes + " of this problem need a larger mesh than a tolerance"
                    + " may choose; give the number of elements");
        }
        boolean widen = planner.problem().isSeparable() || modes.first() == modes.last();
        return new AdaptiveSolve(sequence, solver, Modes.range(modes.first(), modes.last()), widen, 0).climb(tolerance);
    }

    private Spectrum climb(double tolerance) {
        solveLevel(0);
        solveLevel(1);
        EstimatedSpectrum best = estimate(2, solveLevel(2), tolerance);
        int bestLevel = 2;
        for (int level = 3; best.worstEstimate() > tolerance; level++) {
            boolean rounding = best.worstEstimate() <= 10 * ErrorEstimate.NOISE && level > bestLevel + PATIENCE;
            if (rounding || best.worstEstimate() <= ErrorEstimate.ROUNDING) {
                throw shortfall(tolerance, best, "rounding errors allow no more");
            }
            Optional<AdaptiveSolve> graded = graded(level - 1, tolerance);
            if (graded.isPresent()) {
                return graded.get().climb(tolerance);
            }
            if (!sequence.allows(level, best.iterations().orElse(0))) {
                throw shortfall(tolerance, best, "a finer mesh would be too large");
            }
            EstimatedSpectrum next;
            try {
                next = estimate(level, solveLevel(level), tolerance);
            } catch (IllegalArgumentException refusal) {
                // A solver or the memory refused the size, unless a new quadrature point met a bad coefficient.
                if (refusal instanceof BadValueException) {
                    throw refusal;
                }
                throw shortfall(tolerance, best, "the next mesh was refused: " + refusal.getMessage());
            }
            // Above rounding, a larger estimate means that the earlier one was too hopeful.
            if (next.worstEstimate() < best.worstEstimate() || next.worstEstimate() > 10 * ErrorEstimate.NOISE) {
                best = next;
                bestLevel = level;
            }
        }
        return best;
    }

    /** A new start on graded meshes, if a corner would keep two more levels from meeting the tolerance. */
    private Optional<AdaptiveSolve> graded(int level, double tolerance) {
        double rate = Corners.slowRate(worstEstimates, Collections.min(sequence.degrees()));
        double reduction = tolerance / worstEstimates.get(worstEstimates.size() - 1);
        if (!sequence.isCoupled() || cornerRate > 0 || rate == 0 || reduction > Math.pow(2, -rate)) {
            return Optional.empty();
        }
        MeshSequence graded = sequence.graded(level, Corners.layers(reduction, rate));
        return graded.allows(2)
                ? Optional.of(new AdaptiveSolve(graded, solver, wanted, !widened.equals(wanted), rate))
                : Optional.empty();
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
            estimates[i] = ErrorEstimate.after(
                    earlier,
                    Math.abs(finest[j] - history.get(1)[j]) / scale,
                    parts,
                    bestRate,
                    cornerRate > 0 ? Math.min(1, cornerRate) : 1);
            lowestIsZero |= wanted.first() + i == 1 && Math.abs(finest[j]) <= estimates[i] * scale;
        }
        // A second look costs about as much as a solve, so it waits for a result that would pass.
        if (spectrum instanceof SampledSpectrum sampled
                && Arrays.stream(estimates).allMatch(e -> e <= tolerance)) {
            for (int i = 0; i < estimates.length; i++) {
                double scale = ErrorEstimate.scale(finest, i + (int) (wanted.first() - widened.first()));
                estimates[i] += ErrorEstimate.SAFETY * sampled.samplingError(wanted.first() + i) / scale;
            }
        }
        EstimatedSpectrum estimated = new EstimatedSpectrum(spectrum, wanted, estimates, lowestIsZero);
        worstEstimates.add(estimated.worstEstimate());
        return estimated;
    }

    private ToleranceException shortfall(double tolerance, EstimatedSpectrum best, String reason) {
        List<String> elements = new ArrayList<>();
        for (Mesh mesh : best.method().meshes()) {
            elements.add(Integer.toString(mesh.elements()));
        }
        String reached = Double.isFinite(best.worstEstimate())
                ? String.format(Locale.ROOT, "reached an estimated error of %.1e", best.worstEstimate())
                : "was not converging";
        return new ToleranceException(
                String.format(
                        Locale.ROOT,
                        "tolerance %.1e was not met: mode %d (%s) %s on %s elements of degree %d, and %s",
                        tolerance,
                        best.worstMode(),
                        best.eigenvalue(best.worstMode()),
                        reached,
                        String.join(" x ", elements),
                        Collections.max(sequence.degrees()),
                        reason),
                best);
    }
}
