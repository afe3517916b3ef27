package iga.solvers.dense;

import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Pencil;
import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Turns a library's eigenvectors into eigenpairs that can be trusted. The library's own eigenvalues are wrong by an ulp
 * of the largest, so each is replaced by its vector's Rayleigh quotient, whose error is then estimated.
 */
final class Refinement {
    private static final double TOLERANCE = 1e-11;
    private static final double NORM_TOLERANCE = 1e-6;
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final Pencil pencil;
    private final double[] stiffnessDiagonal;
    private final double[] values;
    private final double[][] vectors;

    /** The transpose of {@link #vectors}, with which a projection is a loop that vectorises. */
    private final double[][] components;

    private final double[] residuals;
    private final double[] errors;

    Refinement(Pencil pencil, double[][] unsorted, double[] stiffnessDiagonal, Workers workers) {
        int n = unsorted.length;
        this.pencil = pencil;
        this.stiffnessDiagonal = stiffnessDiagonal;
        values = new double[n];
        vectors = new double[n][];
        components = new double[n][n];
        residuals = new double[n];
        errors = new double[n];
        sortByQuotient(unsorted, workers);
        workers.report("checking the residuals", 0);
        workers.forEach(n, this::measure);
    }

    private void sortByQuotient(double[][] unsorted, Workers workers) {
        int n = unsorted.length;
        double[] quotients = new double[n];
        workers.forEach(n, j -> quotients[j] = pencil.rayleighQuotient(unsorted[j]));
        Integer[] order = new Integer[n];
        Arrays.setAll(order, j -> j);
        Arrays.sort(order, Comparator.comparingDouble(j -> quotients[j]));
        for (int j = 0; j < n; j++) {
            values[j] = quotients[order[j]];
            vectors[j] = unsorted[order[j]];
            for (int k = 0; k < n; k++) {
                components[k][j] = vectors[j][k];
            }
        }
    }

    private void measure(int j) {
        int n = values.length;
        double[] residual = new double[n];
        double[] massProduct = new double[n];
        pencil.apply(vectors[j], residual, massProduct);
        double massNorm = 0;
        for (int k = 0; k < n; k++) {
            residual[k] -= values[j] * massProduct[k];
            massNorm += vectors[j][k] * massProduct[k];
        }
        residuals[j] = norm(residual) / norm(massProduct);
        errors[j] = Math.abs(massNorm - 1) <= NORM_TOLERANCE ? quotientError(j, residual) : Double.NaN;
    }

    /**
     * The residual couples mode j to mode i by c = x(i)'r. That moves the eigenvalue by about c^2 / gap, and by no more
     * than |c| when the gap is small.
     */
    private double quotientError(int j, double[] residual) {
        double[] couplings = new double[values.length];
        for (int k = 0; k < residual.length; k++) {
            double[] row = components[k];
            double factor = residual[k];
            for (int i = 0; i < couplings.length; i++) {
                couplings[i] += factor * row[i];
            }
        }
        double error = 0;
        for (int i = 0; i < couplings.length; i++) {
            double coupling = Math.abs(couplings[i]);
            if (i != j && coupling != 0) {
                error += coupling * Math.min(1, coupling / Math.abs(values[i] - values[j]));
            }
        }
        return error;
    }

    /** An eigenvalue near zero has no relative error, so its distance from the next other one may stand for its size. */
    private boolean isAccurate(int j) {
        double rounding = rounding(j);
        int next = j;
        while (next < values.length && values[next] - values[j] <= rounding) {
            next++;
        }
        double gap = next < values.length ? values[next] - values[j] : Double.POSITIVE_INFINITY;
        return errors[j] <= TOLERANCE * Math.abs(values[j]) + Math.min(rounding, TOLERANCE * gap);
    }

    /** What rounding in K can do to an eigenvalue. */
    private double rounding(int j) {
        double energy = 0;
        for (int k = 0; k < values.length; k++) {
            energy += Math.abs(stiffnessDiagonal[k]) * vectors[j][k] * vectors[j][k];
        }
        return ROUNDING * (energy + leakage(j));
    }

    /**
     * Even where x'K x has no terms to round, the rounding in x mixes in the other modes, to second order. That is
     * allowed only while it is negligible beside the next eigenvalue.
     */
    private double leakage(int j) {
        int last = values.length - 1;
        return Math.min(ROUNDING * Math.abs(values[last]), Math.abs(values[Math.min(j + 1, last)]));
    }

    /** The requested pairs, and as many of their neighbours as are accurate too. */
    Eigenpairs accurateAround(EigenRequest request, String solver) {
        int from = request.first();
        int to = from;
        while (to < values.length && isAccurate(to)) {
            to++;
        }
        if (to < from + request.count()) {
            throw new ComputationException(String.format(
                    Locale.ROOT,
                    "solver %s cannot find eigenvalue %d accurately: it got %.6g with an error of about %.1e, beside"
                            + " a largest one of %.1e; use solver auto",
                    solver,
                    to + 1,
                    values[to],
                    errors[to],
                    values[values.length - 1]));
        }
        while (from > 0 && isAccurate(from - 1)) {
            from--;
        }
        List<double[]> kept = new ArrayList<>(Arrays.asList(vectors).subList(from, to));
        return Eigenpairs.of(from, Arrays.copyOfRange(values, from, to))
                .withVectors(kept, Arrays.copyOfRange(residuals, from, to));
    }

    /** The 2-norm, with squares that neither overflow nor underflow. */
    private static double norm(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        if (largest == 0) {
            return 0;
        }
        double sum = 0;
        for (double entry : vector) {
            sum += (entry / largest) * (entry / largest);
        }
        return largest * Math.sqrt(sum);
    }
}
