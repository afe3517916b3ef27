package iga.solvers.banded;

import iga.api.spi.Eigenpairs;
import iga.api.spi.Workers;
import iga.solvers.elimination.PreciseFactor;
import iga.solvers.elimination.PreparedPencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Inverse iteration in 32 digits from accurate eigenvalues, with Gram-Schmidt inside each cluster. */
final class Eigenvectors {
    /** Values are good to 1e-14, so each step shrinks a vector from outside the cluster by 1e-4 or more. */
    private static final double CLUSTER_GAP = 1e-10;

    private static final int STEPS = 4;

    private final PreparedPencil pencil;
    private final int offset;
    private final double[] values;

    Eigenvectors(PreparedPencil pencil, int offset, double[] values) {
        this.pencil = pencil;
        this.offset = offset;
        this.values = values;
    }

    private boolean joinsPrevious(int index) {
        int j = index - offset;
        return j > 0 && j < values.length && values[j] - values[j - 1] <= CLUSTER_GAP * scale(j);
    }

    private double scale(int j) {
        return Math.max(Math.abs(values[j]), pencil.leastRatio / pencil.size / pencil.size);
    }

    int clusterStart(int index) {
        int start = index;
        while (joinsPrevious(start)) {
            start--;
        }
        return start;
    }

    int clusterEnd(int index) {
        int end = index + 1;
        while (joinsPrevious(end)) {
            end++;
        }
        return end;
    }

    /** Gives vectors to a run of whole clusters. */
    Eigenpairs addTo(Eigenpairs pairs, Workers workers) {
        List<Integer> starts = new ArrayList<>();
        for (int index = pairs.first(); index < pairs.first() + pairs.count(); index = clusterEnd(index)) {
            starts.add(index);
        }
        double[][] vectors = new double[pairs.count()][];
        double[] residuals = new double[pairs.count()];
        workers.forEach(starts.size(), cluster -> {
            PreciseFactor factor = PreciseFactor.whole(pencil.pencil);
            List<Pair> found = new ArrayList<>();
            for (int index = starts.get(cluster); index < clusterEnd(starts.get(cluster)); index++) {
                workers.report("finding eigenvectors", (double) (index - pairs.first()) / pairs.count());
                Pair pair = iterate(factor, index, found);
                found.add(pair);
                vectors[index - pairs.first()] = pair.x;
                residuals[index - pairs.first()] = pair.residual(values[index - offset]);
            }
        });
        return pairs.withVectors(Arrays.asList(vectors), residuals);
    }

    private Pair iterate(PreciseFactor factor, int index, List<Pair> earlier) {
        // A shift just off the value magnifies all vectors of a multiple eigenvalue alike.
        double scale = scale(index - offset);
        factor.countBelow(values[index - offset] - 1e-15 * scale);
        Pair pair = new Pair(pencil.forms.whiteVector(index + 1L));
        for (int step = 0; step < STEPS; step++) {
            double[] x = factor.solve(pair.massProduct);
            for (int pass = 0; pass < 2; pass++) {
                for (Pair other : earlier) {
                    double overlap = dot(other.massProduct, x);
                    for (int i = 0; i < x.length; i++) {
                        x[i] -= overlap * other.x[i];
                    }
                }
            }
            pair = new Pair(x);
        }
        return pair;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        double rest = 0;
        for (int i = 0; i < a.length; i++) {
            double term = a[i] * b[i];
            rest += PreciseFactor.sumError(sum, term, sum + term);
            sum += term;
        }
        return sum + rest;
    }

    /** A vector of unit length in M, with its products. */
    private final class Pair {
        final double[] x;
        final double[] stiffnessProduct = new double[pencil.size];
        final double[] massProduct = new double[pencil.size];

        Pair(double[] vector) {
            x = Arrays.copyOf(vector, pencil.size);
            double largest = 0;
            for (double entry : x) {
                largest = Math.max(largest, Math.abs(entry));
            }
            divide(x, largest);
            pencil.pencil.apply(x, stiffnessProduct, massProduct);
            double norm = Math.sqrt(dot(x, massProduct));
            divide(x, norm);
            divide(stiffnessProduct, norm);
            divide(massProduct, norm);
        }

        double residual(double value) {
            double[] residual = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                residual[i] = stiffnessProduct[i] - value * massProduct[i];
            }
            return Math.sqrt(dot(residual, residual) / dot(massProduct, massProduct));
        }
    }

    private static void divide(double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
    }
}
