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

    private final Workers workers;

    /** M-orthonormal combinations of the vectors. The first so many span the first so many vectors. */
    private final List<double[]> basis = new ArrayList<>();

    private final BandEigen eigen;

    /** The first so many vectors must be independent. The solver's name is for messages. */
    public RayleighRitz(double[][] stiffness, double[][] mass, int independent, String solver, Workers workers) {
        this.workers = workers;
        orthonormalise(mass, independent, solver);
        double[][] reduced = congruent(basis, stiffness, workers);
        double[][] band = new double[reduced.length][];
        for (int j = 0; j < band.length; j++) {
            band[j] = Arrays.copyOfRange(reduced[j], j, j + band.length);
        }
        eigen = new BandEigen(band, band.length);
    }

    /** Cholesky's elimination, applied to the rows of the identity as well. */
    private void orthonormalise(double[][] mass, int independent, String solver) {
        int size = mass.length;
        double[][] remainder = new double[size][];
        double[][] rows = new double[size][size];
        for (int j = 0; j < size; j++) {
            remainder[j] = mass[j].clone();
            rows[j][j] = 1;
        }
        for (int j = 0; j < size; j++) {
            double square = remainder[j][j];
            if (square > DEPENDENT * Math.abs(mass[j][j])) {
                for (int i = j + 1; i < size; i++) {
                    double factor = remainder[j][i] / square;
                    Blocks.subtract(remainder[i], factor, remainder[j], remainder[i]);
                    Blocks.subtract(rows[i], factor, rows[j], rows[i]);
                }
                Blocks.scale(1 / Math.sqrt(square), rows[j]);
                basis.add(rows[j]);
            } else if (j < independent || square < -NEGATIVE * Math.abs(mass[j][j])) {
                throw new ComputationException("solver " + solver + " found that the mass matrix is not positive"
                        + " definite, or that K or M spans too many orders of magnitude, as on a very thin domain");
            }
        }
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
        return eigen.value(index);
    }

    /** The lowest Ritz vectors, in an M-orthonormal basis whose first members span the first vectors. */
    public double[][] coordinates(int count) {
        return eigen.vectors(0, count);
    }

    /** Turns such coordinates into weights of the vectors. */
    public double[][] weights(List<double[]> coordinates) {
        return new Blocks(basis.get(0).length, workers)
                .combinations(coordinates.toArray(new double[0][]), basis)
                .toArray(new double[0][]);
    }
}
