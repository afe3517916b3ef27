package iga.solvers.lanczos;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import iga.solvers.block.Blocks;
import iga.solvers.sparse.Factor;
import iga.solvers.sparse.PencilRows;
import iga.solvers.sparse.RowPanels;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One block Lanczos run on inv(K - &sigma; M) M, whose eigenvalues are 1 / (&lambda; - &sigma;) (Ericsson and Ruhe,
 * 1980; Grimes, Lewis and Simon, 1994). The basis is kept M-orthonormal in full, and M-orthogonal to the eigenvectors
 * that earlier runs have locked. The operator is a band matrix in it.
 */
final class Krylov {
    /** A vector that a pass shrinks to less than this share of its squared norm is no longer orthogonal to rounding. */
    private static final double CANCELLED = 1e-3;

    /** A vector that still cancels after this many more passes lies in the basis. */
    private static final int MAX_PASSES = 3;

    /** x'M x is rounding if it is smaller than this share of what M's diagonal alone gives. */
    private static final double NORM_ROUNDING = 1e-15;

    /** And it shows an indefinite M if it is below minus this share. */
    private static final double NEGATIVE_NORM = 1e-10;

    private final PencilRows rows;
    private final RowPanels mass;
    private final Factor factor;
    private final Blocks blocks;
    private final int width;
    private final int locked;
    private final SplittableRandom random;

    /** The locked vectors, then the basis; and M times each. */
    private final List<double[]> vectors;

    private final List<double[]> images;

    /** Entry d of column j is the part of basis vector j + d in the operator's image of basis vector j. */
    private final List<double[]> band = new ArrayList<>();

    Krylov(PencilRows rows, RowPanels mass, Factor factor, int width, List<double[]> lockedVectors, Workers workers) {
        this.rows = rows;
        this.mass = mass;
        this.factor = factor;
        this.width = width;
        blocks = new Blocks(rows.size(), workers);
        locked = lockedVectors.size();
        random = new SplittableRandom(locked);
        vectors = new ArrayList<>(lockedVectors);
        images = new ArrayList<>(mass.times(lockedVectors));
        List<double[]> loads = new ArrayList<>();
        while (loads.size() < width) {
            loads.add(randomVector(true));
        }
        append(factor.solve(loads), new double[width][0], locked);
    }

    /** Scaled by M's diagonal, so that every eigenvector has about the same share in it on a graded mesh too. */
    private double[] randomVector(boolean load) {
        double[] vector = new double[rows.size()];
        for (int i = 0; i < vector.length; i++) {
            double root = Math.sqrt(rows.massDiagonal(i));
            vector[i] = (random.nextDouble() - 0.5) * (load || root == 0 ? root : 1 / root);
        }
        return vector;
    }

    /** How many basis vectors the operator has been applied to. */
    int steps() {
        return band.size();
    }

    /** Whether the basis has come to span all that there is. */
    boolean isExhausted() {
        return locked + steps() == vectors.size();
    }

    /** Applies the operator to the newest block. */
    void advance() {
        int first = locked + steps();
        List<double[]> fresh = factor.solve(images.subList(first, vectors.size()));
        double[][] columns = new double[fresh.size()][width + 1];
        append(fresh, columns, first);
        band.addAll(List.of(columns));
    }

    /** Orthonormalises new vectors into the basis. Column j gets the parts of vector j, from member first + j on. */
    private void append(List<double[]> fresh, double[][] columns, int first) {
        // All but rounding lies along the last two blocks, so the pass over the whole basis hardly cancels.
        removeParts(fresh, Math.max(0, first - width), columns, first);
        double[] removed = removeParts(fresh, 0, columns, first);
        List<double[]> freshImages = mass.times(fresh);
        int known = vectors.size();
        for (int j = 0; j < fresh.size(); j++) {
            double[] vector = fresh.get(j);
            double[] image = freshImages.get(j);
            for (int i = known; i < vectors.size(); i++) {
                double part = Blocks.dot(images.get(i), vector);
                Blocks.subtract(vector, part, vectors.get(i), vector);
                Blocks.subtract(image, part, images.get(i), image);
                note(columns[j], i - first - j, part);
                removed[j] += part * part;
            }
            double norm = accept(vector, image, removed[j], columns[j], first + j);
            if (norm > 0) {
                note(columns[j], vectors.size() - 1 - first - j, norm);
            } else {
                // The basis spans eigenvectors alone. Any other direction carries the run on.
                accept(randomVector(false), image, Double.POSITIVE_INFINITY, new double[0], 0);
            }
        }
    }

    /** The first block and a restart are no image of the basis, and their columns are empty. */
    private static void note(double[] column, int offset, double part) {
        if (column.length > 0) {
            column[offset] += part;
        }
    }

    /** Takes out the parts along the members from one on, and returns the squared norm that each vector lost. */
    private double[] removeParts(List<double[]> fresh, int from, double[][] columns, int first) {
        double[][] parts = blocks.products(fresh, images.subList(from, images.size()));
        blocks.subtractCombinations(parts, vectors.subList(from, vectors.size()), fresh);
        double[] removed = new double[parts.length];
        for (int j = 0; j < parts.length; j++) {
            for (int d = 0; d < columns[j].length && first + j + d < vectors.size(); d++) {
                columns[j][d] += parts[j][first + j + d - from];
            }
            removed[j] = Blocks.dot(parts[j], parts[j]);
        }
        return removed;
    }

    /** Adds a vector to the basis, after more passes if the last one cancelled. Returns its norm, or 0 if none is left. */
    private double accept(double[] vector, double[] firstImage, double firstRemoved, double[] column, int first) {
        double[] image = firstImage;
        double removed = firstRemoved;
        for (int pass = 0; pass <= MAX_PASSES && vectors.size() < rows.size(); pass++) {
            if (pass > 0) {
                removed = removeParts(List.of(vector), 0, new double[][] {column}, first)[0];
                image = mass.times(List.of(vector)).get(0);
            }
            double square = Blocks.dot(vector, image);
            double diagonal = rows.diagonalMass(vector);
            if (!Double.isFinite(square)) {
                throw new ComputationException("solver lanczos overflowed: K and M span too many orders of magnitude");
            }
            if (pass > 0 && square < -NEGATIVE_NORM * diagonal) {
                throw LanczosSolver.indefiniteMass();
            }
            if (square > CANCELLED * removed && square > NORM_ROUNDING * diagonal && square > Double.MIN_NORMAL) {
                double norm = Math.sqrt(square);
                Blocks.scale(1 / norm, vector);
                Blocks.scale(1 / norm, image);
                vectors.add(vector);
                images.add(image);
                return norm;
            }
        }
        return 0;
    }

    /** The values above the shift, after those of so many eigenvalues below it. */
    RitzValues ritzValues(int below) {
        if (band.isEmpty()) {
            throw LanczosSolver.lostInRounding(factor.shift());
        }
        return new RitzValues(band.toArray(new double[0][]), factor.shift(), below);
    }

    /**
     * The first so many Ritz vectors, not normalised. The operator is applied to each once more. That removes
     * what rounding has left on the tiniest elements, which M's norm cannot see and K's would magnify.
     */
    List<double[]> ritzVectors(RitzValues values, int count) {
        List<double[]> basisImages = images.subList(locked, locked + steps());
        return new ArrayList<>(factor.solve(blocks.combinations(values.coordinates(count), basisImages)));
    }
}
