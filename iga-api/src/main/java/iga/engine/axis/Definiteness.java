package iga.engine.axis;

import iga.api.spi.BandMatrix;

/** Tells a mass matrix that the method made indefinite from a failure of the eigensolver. */
public final class Definiteness {
    private static final double LEAST_PIVOT = 1e-13;

    private Definiteness() {}

    /** Whether elimination meets only pivots that are clearly positive. */
    public static boolean holds(BandMatrix matrix) {
        int width = matrix.bandwidth();
        double[][] corrections = new double[width + 1][width + 1];
        for (int row = 0; row < matrix.size(); row++) {
            double[] entries = corrections[row % (width + 1)];
            for (int k = 0; k <= width; k++) {
                entries[k] += matrix.entry(row, k);
            }
            if (entries[0] <= LEAST_PIVOT * Math.abs(matrix.entry(row, 0))) {
                return false;
            }
            for (int j = 1; j <= width; j++) {
                for (int k = j; k <= width; k++) {
                    corrections[(row + j) % (width + 1)][k - j] -= entries[j] / entries[0] * entries[k];
                }
            }
            corrections[row % (width + 1)] = new double[width + 1];
        }
        return true;
    }
}
