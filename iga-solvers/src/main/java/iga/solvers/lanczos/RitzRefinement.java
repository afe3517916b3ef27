package iga.solvers.lanczos;

import iga.api.spi.Pencil;
import iga.api.spi.Workers;
import iga.solvers.block.BandEigen;
import iga.solvers.block.Blocks;
import iga.solvers.sparse.Factor;
import iga.solvers.sparse.PencilRows;
import iga.solvers.sparse.RowPanels;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the vectors of a slice into eigenpairs of the pencil itself. They are those of the assembled matrices, whose
 * rounding moves an eigenvalue by about an ulp of x' diag(K) x. On thin elements and in fourth-order problems that is
 * far more than an ulp of the eigenvalue. Three remedies follow each other, each only if the one before leaves too much:
 * the pencil's own Rayleigh quotient, which squares the error; a Rayleigh-Ritz step, which separates close modes; and
 * steps that correct the vectors by the pencil's own residuals.
 */
final class RitzRefinement {
    /** Bounds the rounding of x'K x as a share of x' diag(K) x: a few ulps in each entry, and rows of many entries. */
    private static final double ASSEMBLY_ROUNDING = 2e-15;

    /** No remedy is tried for less than this share of an eigenvalue. */
    private static final double LEAST_ERROR = 1e-13;

    /** Nor, for an eigenvalue near zero, for less than this share of the least one that is not. */
    private static final double ZERO = 1e-16;

    /** An eigenvalue is clearly not zero if it is this many times its rounding. */
    private static final double CLEAR = 10;

    /** Errors that have stopped shrinking are the pencil's own rounding. They are accepted up to this share. */
    private static final double MAX_NOISE = 1e-10;

    /** They have stopped if so many steps in a row did not halve them. */
    private static final int PATIENCE = 4;

    /**
     * Rounding pushes a vector towards coefficients of alternating sign, which at degree 10 have a millionth of the energy
     * that their size suggests. Its effect can be that much larger than on a smooth vector.
     */
    private static final double SOFTNESS = 1e6;

    /** The change that the quotient makes shows one entry of the rounding; the others may be this much larger. */
    private static final double SAFETY = 4;

    private final Pencil pencil;
    private final PencilRows rows;
    private final Factor factor;
    private final double cut;
    private final double tolerance;
    private final Workers workers;

    private final Shifts shifts;

    /** The slice ends at the cut, and its vectors were found with the factor. */
    RitzRefinement(
            Pencil pencil,
            PencilRows rows,
            Shifts shifts,
            Factor factor,
            double cut,
            double tolerance,
            Workers workers) {
        this.pencil = pencil;
        this.rows = rows;
        this.factor = factor;
        this.cut = cut;
        this.tolerance = tolerance;
        this.workers = workers;
        this.shifts = shifts;
    }

    /** Scales vectors to an M-norm of 1, and returns their products with M. */
    static List<double[]> normalise(RowPanels mass, List<double[]> vectors) {
        List<double[]> images = mass.times(vectors);
        for (int j = 0; j < images.size(); j++) {
            double scale = 1 / Math.sqrt(Blocks.dot(vectors.get(j), images.get(j)));
            Blocks.scale(scale, vectors.get(j));
            Blocks.scale(scale, images.get(j));
        }
        return images;
    }

    /**
     * The modes in ascending order, from normalised vectors and their products with M. Vectors that come from several runs
     * have yet to be separated.
     */
    List<Mode> modes(List<double[]> vectors, List<double[]> mass, boolean severalRuns) {
        List<double[]> stiffness = rows.stiffnessPanels(workers).times(vectors);
        Mode[] modes = new Mode[vectors.size()];
        double[] moved = new double[modes.length];
        workers.forEach(modes.length, j -> {
            double[] vector = vectors.get(j);
            double assembled = Blocks.dot(vector, stiffness.get(j));
            double scale = rows.diagonalStiffness(vector) + Math.abs(assembled) * rows.diagonalMass(vector);
            boolean suffices = ASSEMBLY_ROUNDING * scale <= tolerance * Math.abs(assembled);
            double value = suffices ? assembled : pencil.rayleighQuotient(vector);
            moved[j] = SAFETY * (Math.abs(value - assembled) + Math.ulp(value - factor.shift()));
            modes[j] = Mode.of(value, vector, stiffness.get(j), mass.get(j));
        });
        double unit = leastBeyondRounding(modes, moved);
        boolean mixed = severalRuns;
        boolean inexact = false;
        for (int j = 0; j < modes.length; j++) {
            double value = modes[j].value();
            double rounding =
                    Math.max(moved[j], Math.max(moved[Math.max(0, j - 1)], moved[Math.min(moved.length - 1, j + 1)]));
            if (!(moved[j] < cut - value)) {
                throw LanczosSolver.lostInRounding(value);
            }
            mixed |= rounding * Math.min(1, rounding / nearestGap(modes, j)) > allowedError(value, unit);
            inexact |= SOFTNESS * rounding * rounding / (cut - value) > allowedError(value, unit);
        }
        if (!mixed && !inexact) {
            return ascending(modes);
        }
        Correction correction = new Correction(pencil, vectors, workers);
        if (inexact) {
            correct(correction, ascending(modes), unit);
        }
        return ascending(correction.modes());
    }

    /** The size of the least eigenvalue that is clearly not zero. The cut stands in for those above the slice. */
    private double leastBeyondRounding(Mode[] modes, double[] moved) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < modes.length; j++) {
            double size = Math.abs(modes[j].value());
            least = size > CLEAR * moved[j] ? Math.min(least, size) : least;
        }
        return Double.isFinite(least) ? least : cut - modes[0].value();
    }

    private static double nearestGap(Mode[] modes, int j) {
        double below = j > 0 ? modes[j].value() - modes[j - 1].value() : Double.POSITIVE_INFINITY;
        double above = j + 1 < modes.length ? modes[j + 1].value() - modes[j].value() : Double.POSITIVE_INFINITY;
        return Math.max(Double.MIN_NORMAL, Math.min(below, above));
    }

    private double allowedError(double value, double unit) {
        return Math.max(Math.max(tolerance, LEAST_ERROR) * Math.abs(value), ZERO * unit);
    }

    private void correct(Correction correction, List<Mode> modes, double unit) {
        double lowest = modes.get(0).value();
        Factor near = lowest - factor.shift() > 2 * (cut - lowest)
                ? shifts.towards(factor, lowest, (cut - lowest) / 2, factor.below())
                : factor;
        double[] bounds = new double[modes.size()];
        double[] noise = new double[bounds.length];
        for (int j = 0; j < bounds.length; j++) {
            double value = modes.get(j).value();
            // The factor shows an error along a mode just beyond the cut as this share of what it is.
            double shown = Math.min(1, (cut - value) / (cut - near.shift()));
            bounds[j] = shown * allowedError(value, unit);
            noise[j] = Math.max(tolerance, MAX_NOISE) * Math.max(Math.abs(value), unit);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < PATIENCE && least > 1; ) {
            workers.checkInterrupted();
            double error = correction.step(near, bounds);
            idle = error < least / 2 ? 0 : idle + 1;
            least = idle == 0 || error <= 1 ? error : least;
        }
        if (least > 1 && !(correction.step(near, noise) <= 1)) {
            throw LanczosSolver.lostInRounding(lowest);
        }
    }

    private static List<Mode> ascending(Mode[] modes) {
        double[] values = new double[modes.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = modes[j].value();
        }
        List<Mode> sorted = new ArrayList<>();
        for (int j : BandEigen.ascending(values)) {
            sorted.add(modes[j]);
        }
        return sorted;
    }
}
