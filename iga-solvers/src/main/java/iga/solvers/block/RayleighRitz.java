package iga.solvers.block;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The eigenpairs of K and M projected on a few vectors, which may be nearly dependent. Small vectors are rows. */
public final class RayleighRitz {
    /** A direction that keeps less of its squared norm than this, beside those before it, is left out. */
    private static final double DEPENDENT = 1e-12;

    /** A squared norm this far below zero, relative to what it began as, is no rounding error. */
    private static final double NEGATIVE = 1e-4;

    /** Energies this many times those of the first vectors would drown the lowest modes in their rounding. */
    private static final double GRADED = 1e5;

    /** That rounding, as a share of the largest energy. */
    private static final double ROUNDING = 1e-14;

    private final Workers workers;

    /** M-orthonormal combinations of the vectors. The first so many span the first so many vectors. */
    private final List<double[]> basis;

    /** Of K in that basis; or, if the shift is finite, of minus the inverse of K - shift, whose lowest modes are largest. */
    private final BandEigen eigen;

    private double shift = Double.NEGATIVE_INFINITY;

    /** The first so many vectors must be independent. The solver's name is for messages. */
    public RayleighRitz(double[][] stiffness, double[][] mass, int independent, String solver, Workers workers) {
        this.workers = workers;
        basis = orthonormal(mass, 0, independent);
        if (basis.isEmpty()) {
            throw new ComputationException("solver " + solver + " found that the mass matrix is not positive"
                    + " definite, or that K or M spans too many orders of magnitude, as on a very thin domain");
        }
        double[][] reduced = invertedIfGraded(congruent(basis, stiffness, workers), independent);
        double[][] band = new double[reduced.length][];
        for (int j = 0; j < band.length; j++) {
            band[j] = Arrays.copyOfRange(reduced[j], j, j + band.length);
        }
        eigen = new BandEigen(band, band.length);
    }

    /**
     * Rows that are orthonormal in a matrix less a multiple of the identity: Cholesky's elimination, applied to the rows of
     * the identity as well. There are none if that matrix is indefinite, or one of the first so many rows is dependent.
     */
    private static List<double[]> orthonormal(double[][] matrix, double shift, int independent) {
        int size = matrix.length;
        double[][] remainder = new double[size][];
        double[][] rows = new double[size][size];
        for (int j = 0; j < size; j++) {
            remainder[j] = matrix[j].clone();
            remainder[j][j] -= shift;
            rows[j][j] = 1;
        }
        List<double[]> kept = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            double square = remainder[j][j];
            double whole = Math.abs(matrix[j][j] - shift);
            if (square > DEPENDENT * whole) {
                for (int i = j + 1; i < size; i++) {
                    double factor = remainder[j][i] / square;
                    Blocks.subtract(remainder[i], factor, remainder[j], remainder[i]);
                    Blocks.subtract(rows[i], factor, rows[j], rows[i]);
                }
                Blocks.scale(1 / Math.sqrt(square), rows[j]);
                kept.add(rows[j]);
            } else if (j < independent || square < -NEGATIVE * whole) {
                return List.of();
            }
        }
        return kept;
    }

    /** The numbers of the vectors that do not lie in the span of those before them, given all their scalar products. */
    public static int[] independent(double[][] products) {
        List<double[]> rows = orthonormal(products, 0, 0);
        int[] numbers = new int[rows.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = products.length - 1;
            while (rows.get(i)[numbers[i]] == 0) {
                numbers[i]--;
            }
        }
        return numbers;
    }

    /** Elimination keeps the digits of small entries beside large ones, which rotations do not. */
    private double[][] invertedIfGraded(double[][] matrix, int leading) {
        double lowest = Double.POSITIVE_INFINITY;
        double scale = Double.MIN_NORMAL;
        double largest = 0;
        for (int j = 0; j < matrix.length; j++) {
            lowest = Math.min(lowest, matrix[j][j]);
            largest = Math.max(largest, Math.abs(matrix[j][j]));
            scale = j < leading ? Math.max(scale, largest) : scale;
        }
        for (double margin = Math.max(scale, ROUNDING * largest); GRADED * margin < largest; margin *= 8) {
            if (!orthonormal(matrix, lowest - margin, matrix.length).isEmpty()) {
                // The first shift may be only just below the spectrum.
                shift = lowest - 2 * margin;
                return minusInverse(orthonormal(matrix, shift, matrix.length));
            }
        }
        return matrix;
    }

    /** If R A R' is the identity, then R'R is the inverse of A. */
    private double[][] minusInverse(List<double[]> rows) {
        double[][] weights = new double[rows.size()][rows.size()];
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                weights[i][j] = -rows.get(j)[i];
            }
        }
        return new Blocks(weights.length, workers).combinations(weights, rows).toArray(new double[0][]);
    }

    /** C A C', for a symmetric A. */
    public static double[][] congruent(List<double[]> rows, double[][] matrix, Workers workers) {
        Blocks blocks = new Blocks(matrix.length, workers);
        return blocks.products(blocks.combinations(rows.toArray(new double[0][]), Arrays.asList(matrix)), rows);
    }

    /** How many eigenpairs there are. */
    public int size() {
        return basis.size();
    }

    /** A Ritz value, counted from 0 in ascending order. */
    public double value(int index) {
        return Double.isInfinite(shift) ? eigen.value(index) : shift + 1 / Math.abs(eigen.value(index));
    }

    /** The lowest Ritz vectors, in an M-orthonormal basis whose first members span the first vectors. */
    public double[][] coordinates(int count) {
        int[] lowest = new int[count];
        for (int j = 0; j < count; j++) {
            lowest[j] = j;
        }
        return eigen.vectors(lowest);
    }

    /** Turns such coordinates into weights of the vectors. */
    public double[][] weights(List<double[]> coordinates) {
        return new Blocks(basis.get(0).length, workers)
                .combinations(coordinates.toArray(new double[0][]), basis)
                .toArray(new double[0][]);
    }
}
