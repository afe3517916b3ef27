package iga.solvers.lanczos;

import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Pencil;
import iga.api.spi.Workers;
import iga.solvers.block.BandEigen;
import iga.solvers.block.Blocks;
import iga.solvers.block.RayleighRitz;
import iga.solvers.sparse.Factor;
import iga.solvers.sparse.PencilRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the vectors of a slice into eigenpairs of the pencil itself. They are those of the assembled matrices, whose
 * rounding moves an eigenvalue by about an ulp of x' diag(K) x. On thin elements and in fourth-order problems that is
 * far more than an ulp of the eigenvalue. Three remedies follow each other, each only if the one before leaves too much:
 * the pencil's own Rayleigh quotient, which squares the error; a Rayleigh-Ritz step, which separates close modes; and
 * steps that correct the vectors by the pencil's own residuals.
 */
final class Finishing {
    /** Bounds the rounding of x'K x as a share of x' diag(K) x: a few ulps in each entry, and rows of many entries. */
    private static final double ASSEMBLY_ROUNDING = 2e-15;

    /** No remedy is tried for less than this share of an eigenvalue. */
    private static final double LEAST_ERROR = 1e-13;

    /** Nor for less than this share of the slice's width, which is the scale of an eigenvalue that is zero. */
    private static final double ZERO = 1e-16;

    /** Corrections that have stopped shrinking are the pencil's own rounding, if within this factor of the aim. */
    private static final double NOISE = 1e3;

    private static final int MAX_CORRECTIONS = 30;

    /** The change that the quotient makes shows one entry of the rounding; the others may be this much larger. */
    private static final double SAFETY = 4;

    private final Pencil pencil;
    private final PencilRows rows;
    private final Factor factor;
    private final double cut;
    private final double tolerance;
    private final Workers workers;
    private final Blocks blocks;

    /** The vectors, their products with K and M, and their eigenvalues. */
    private List<double[]> vectors = List.of();

    private List<double[]> stiffness = List.of();
    private List<double[]> mass = List.of();
    private double[] values = {};

    /** The slice runs from the factor's shift to the cut. */
    Finishing(Pencil pencil, PencilRows rows, Factor factor, double cut, double tolerance, Workers workers) {
        this.pencil = pencil;
        this.rows = rows;
        this.factor = factor;
        this.cut = cut;
        this.tolerance = tolerance;
        this.workers = workers;
        blocks = new Blocks(rows.size(), workers);
    }

    /** Scales vectors to an M-norm of 1, and returns their products with M. */
    static List<double[]> normalise(PencilRows rows, List<double[]> vectors, Workers workers) {
        List<double[]> images = rows.timesMass(vectors, workers);
        for (int j = 0; j < images.size(); j++) {
            double scale = 1 / Math.sqrt(Blocks.dot(vectors.get(j), images.get(j)));
            Blocks.scale(scale, vectors.get(j));
            Blocks.scale(scale, images.get(j));
        }
        return images;
    }

    /** The modes in ascending order. Vectors that come from several runs have yet to be separated. */
    List<Mode> modes(List<double[]> ritzVectors, boolean severalRuns) {
        vectors = ritzVectors;
        mass = normalise(rows, vectors, workers);
        stiffness = rows.timesStiffness(vectors, workers);
        values = new double[vectors.size()];
        double[] moved = new double[values.length];
        workers.forEach(values.length, j -> {
            double[] vector = vectors.get(j);
            double assembled = Blocks.dot(vector, stiffness.get(j));
            double scale = rows.diagonalStiffness(vector) + Math.abs(assembled) * rows.diagonalMass(vector);
            boolean suffices = ASSEMBLY_ROUNDING * scale <= tolerance * Math.abs(assembled);
            values[j] = suffices ? assembled : pencil.rayleighQuotient(vector);
            moved[j] = SAFETY * Math.abs(values[j] - assembled);
        });
        boolean mixed = severalRuns;
        boolean inexact = false;
        for (int j = 0; j < values.length; j++) {
            double rounding =
                    Math.max(moved[j], Math.max(moved[Math.max(0, j - 1)], moved[Math.min(moved.length - 1, j + 1)]));
            if (!(moved[j] < cut - values[j])) {
                throw LanczosSolver.lostInRounding(values[j]);
            }
            mixed |= rounding * Math.min(1, rounding / nearestGap(j)) > allowedError(j);
            inexact |= rounding * rounding / (cut - values[j]) > allowedError(j);
        }
        if (mixed || inexact) {
            project(List.of());
        }
        if (inexact) {
            correct();
        }
        List<Mode> modes = new ArrayList<>();
        for (int j : BandEigen.ascending(values)) {
            modes.add(Mode.of(values[j], vectors.get(j), stiffness.get(j), mass.get(j)));
        }
        return modes;
    }

    private double nearestGap(int j) {
        double below = j > 0 ? values[j] - values[j - 1] : Double.POSITIVE_INFINITY;
        double above = j + 1 < values.length ? values[j + 1] - values[j] : Double.POSITIVE_INFINITY;
        return Math.max(Double.MIN_NORMAL, Math.min(below, above));
    }

    private double allowedError(int j) {
        return Math.max(Math.max(tolerance, LEAST_ERROR) * Math.abs(values[j]), ZERO * (cut - factor.shift()));
    }

    private void correct() {
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_CORRECTIONS; step++) {
            workers.checkInterrupted();
            List<double[]> residuals = blocks.take(values.length);
            for (int j = 0; j < values.length; j++) {
                Blocks.subtract(stiffness.get(j), values[j], mass.get(j), residuals.get(j));
            }
            List<double[]> corrections = factor.solve(residuals);
            blocks.subtractCombinations(blocks.products(corrections, mass), vectors, corrections);
            double[] before = values;
            project(corrections);
            double change = 0;
            for (int j = 0; j < values.length; j++) {
                change = Math.max(change, Math.abs(values[j] - before[j]) / allowedError(j));
            }
            if (change <= 1 || (change >= previous && change <= NOISE)) {
                return;
            }
            previous = change;
        }
        throw LanczosSolver.lostInRounding(values[0]);
    }

    /** Replaces the vectors by the Ritz vectors, in their span and that of some corrections, that are nearest to them. */
    private void project(List<double[]> corrections) {
        int count = vectors.size();
        List<double[]> span = new ArrayList<>(vectors);
        span.addAll(corrections);
        apply(span);
        RayleighRitz ritz = new RayleighRitz(
                blocks.products(stiffness, span), blocks.products(mass, span), count, "lanczos", workers);
        double[][] coordinates = ritz.coordinates(ritz.size());
        double[] outside = new double[coordinates.length];
        for (int j = 0; j < outside.length; j++) {
            outside[j] = Blocks.norm(Arrays.copyOfRange(coordinates[j], count, coordinates.length));
        }
        int[] nearest = Arrays.copyOf(BandEigen.ascending(outside), count);
        Arrays.sort(nearest);
        List<double[]> chosen = new ArrayList<>();
        for (int j : nearest) {
            chosen.add(coordinates[j]);
        }
        double[][] weights = ritz.weights(chosen);
        vectors = blocks.combinations(weights, span);
        stiffness = blocks.combinations(weights, stiffness);
        mass = blocks.combinations(weights, mass);
        values = new double[count];
        workers.forEach(count, j -> values[j] = pencil.rayleighQuotient(vectors.get(j)));
    }

    private void apply(List<double[]> span) {
        stiffness = blocks.take(span.size());
        mass = blocks.take(span.size());
        if (pencil instanceof MatrixFreePencil matrixFree) {
            matrixFree.applyAll(span, stiffness, mass);
        } else {
            workers.forEach(span.size(), j -> pencil.apply(span.get(j), stiffness.get(j), mass.get(j)));
        }
    }
}
