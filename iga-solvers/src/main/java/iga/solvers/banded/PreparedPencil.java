package iga.solvers.banded;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.Workers;

/** A pencil with what every shift needs of it: row sums, scales, and the factor of M. */
final class PreparedPencil {
    /** A pivot of M this small beside its diagonal entry is zero, to the accuracy of the basis functions. */
    private static final double LEAST_MASS_PIVOT = 1e-14;

    final BandedPencil pencil;
    final BandMatrix stiffness;
    final BandMatrix mass;
    final int size;
    final int width;
    final double[] stiffnessRowSums;
    final double[] massRowSums;

    /** For each row, one over the size of its entries in K. */
    final double[] rowScales;

    /** The least and the greatest ratio of the size of a row in K to its diagonal entry in M. */
    final double leastRatio;

    final double greatestRatio;
    final SumOfSquares massForm;

    /** A vector whose components along the eigenvectors are all alike: the factor of M times random signs. */
    final double[] noise;

    PreparedPencil(BandedPencil pencil, Workers workers) {
        this.pencil = pencil;
        stiffness = pencil.stiffness();
        mass = pencil.mass();
        size = pencil.size();
        width = stiffness.bandwidth();
        stiffnessRowSums = new double[size];
        massRowSums = new double[size];
        rowScales = new double[size];
        PreciseFactor massFactor = new PreciseFactor(pencil);
        workers.forEach(2, task -> {
            if (task == 0) {
                massFactor.factor(0, 1);
            } else {
                for (int row = 0; row < size; row++) {
                    measure(row);
                }
            }
        });
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int row = 0; row < size; row++) {
            double diagonal = mass.entry(row, 0);
            if (!(diagonal > 0 && massFactor.pivot(row) > LEAST_MASS_PIVOT * diagonal)) {
                throw new ComputationException("the mass matrix M is not positive definite");
            }
            double ratio = 1 / (rowScales[row] * diagonal);
            least = ratio < least ? ratio : least;
            greatest = ratio > greatest ? ratio : greatest;
        }
        leastRatio = least;
        greatestRatio = greatest;
        massForm = massFactor.sumOfSquares();
        noise = massForm.noise(0);
    }

    private void measure(int row) {
        stiffnessRowSums[row] = rowSum(stiffness, row);
        massRowSums[row] = rowSum(mass, row);
        if (!Double.isFinite(stiffnessRowSums[row] + massRowSums[row])) {
            throw new ComputationException("row " + (row + 1) + " of K or M holds NaN or infinity");
        }
        double magnitude = 0;
        for (int offset = 0; offset <= width; offset++) {
            magnitude += Math.abs(stiffness.entry(row, offset));
        }
        rowScales[row] = 1 / (magnitude > 0 ? magnitude : mass.entry(row, 0));
    }

    private double rowSum(BandMatrix matrix, int row) {
        double high = 0;
        double low = 0;
        for (int offset = -Math.min(row, width); offset <= width; offset++) {
            int upperRow = row + Math.min(0, offset);
            double entry = matrix.entry(upperRow, Math.abs(offset));
            double sum = high + entry;
            low += PreciseFactor.sumError(high, entry, sum) + matrix.remainder(upperRow, Math.abs(offset));
            high = sum;
        }
        return high + low;
    }

    /** What errors in an eigenvalue are measured against: its size, or near zero a share of the gap to the next. */
    double scale(double value, double gap) {
        return Math.max(Math.max(Math.abs(value), Double.isFinite(gap) ? gap / 100 : 0), 1e-15 * leastRatio);
    }
}
