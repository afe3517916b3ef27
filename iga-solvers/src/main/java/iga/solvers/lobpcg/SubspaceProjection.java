package iga.solvers.lobpcg;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import iga.solvers.block.Blocks;
import iga.solvers.block.RayleighRitz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** K and M projected on the basis, and the Rayleigh-Ritz step on them. Small vectors are the rows of matrices. */
final class SubspaceProjection {
    /** A step that keeps less of its squared norm than this, beside X and the other steps, is rounding. */
    private static final double NO_STEP = 1e-26;

    private final Workers workers;
    private double[][] stiffness = {};
    private double[][] mass = {};
    private double[] values = {};

    SubspaceProjection(Workers workers) {
        this.workers = workers;
    }

    /** Adds the rows of new directions: their products with the whole basis, themselves included. */
    void extend(double[][] stiffnessRows, double[][] massRows) {
        stiffness = extended(stiffness, stiffnessRows);
        mass = extended(mass, massRows);
    }

    private static double[][] extended(double[][] matrix, double[][] rows) {
        int old = matrix.length;
        double[][] larger = new double[old + rows.length][old + rows.length];
        for (int i = 0; i < larger.length; i++) {
            setRowAndColumn(i, i < old ? matrix[i] : rows[i - old], larger);
        }
        return larger;
    }

    private static void setRowAndColumn(int i, double[] row, double[][] matrix) {
        for (int j = 0; j <= i; j++) {
            if (!Double.isFinite(row[j])) {
                throw new ComputationException("solver lobpcg got " + row[j] + " from the pencil");
            }
            matrix[i][j] = row[j];
            matrix[j][i] = row[j];
        }
    }

    /** The Ritz values of the last {@link #reduce}, ascending. */
    double[] values() {
        return values;
    }

    /**
     * Moves to a new M-orthonormal basis, and returns it in terms of the old one: the lowest Ritz vectors, followed by
     * what the active ones among them gained from outside the old block, made orthogonal to them.
     */
    double[][] reduce(int block, List<Integer> active) {
        RayleighRitz ritz = new RayleighRitz(stiffness, mass, block, "lobpcg", workers);
        values = new double[block];
        Arrays.setAll(values, ritz::value);
        List<double[]> rows = new ArrayList<>(List.of(ritz.coordinates(block)));
        for (int j : active) {
            double[] step = rows.get(j).clone();
            Arrays.fill(step, 0, block, 0);
            double before = Blocks.dot(step, step);
            removeOverlaps(step, rows);
            double after = Blocks.dot(step, step);
            if (after > NO_STEP * before && rows.size() < step.length) {
                Blocks.scale(1 / Math.sqrt(after), step);
                rows.add(step);
            }
        }
        double[][] combinations = ritz.weights(rows);
        stiffness = RayleighRitz.congruent(List.of(combinations), stiffness, workers);
        mass = RayleighRitz.congruent(List.of(combinations), mass, workers);
        return combinations;
    }

    /** Twice, since the first pass leaves errors as large as the part that it removes is beside the rest. */
    private static void removeOverlaps(double[] vector, List<double[]> basis) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] member : basis) {
                Blocks.subtract(vector, Blocks.dot(member, vector), member, vector);
            }
        }
    }
}
