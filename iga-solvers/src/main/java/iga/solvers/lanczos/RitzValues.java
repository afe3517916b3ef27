package iga.solvers.lanczos;

import iga.solvers.block.BandEigen;
import iga.solvers.block.Blocks;

/** What a Lanczos run knows so far of the eigenvalues above its shift. They are numbered from 0, the nearest first. */
final class RitzValues {
    /**
     * The spectrum is cut only in a gap of twice this share of the distance from the shift. A value's error is then at
     * most its squared relative residual over this, and rounding cannot move an eigenvalue across the cut.
     */
    private static final double GAP = 1e-3;

    /** The relative residual that rounding still allows. */
    private static final double LEAST_RESIDUAL = 1e-12;

    /** The rounding of the nearest mode swamps one that is this many times further from the shift. */
    private static final double RANGE = 1e5;

    private final double shift;
    private final int size;
    private final BandEigen eigen;

    /** For each value, its residual's parts along the newest block. */
    private final double[][] residuals;

    private final double largest;

    RitzValues(double[][] band, double shift) {
        this.shift = shift;
        size = band.length;
        eigen = new BandEigen(band, size);
        int width = band[0].length - 1;
        double[][] beyond = new double[size][width];
        for (int j = Math.max(0, size - width); j < size; j++) {
            System.arraycopy(band[j], size - j, beyond[j], 0, width + 1 - (size - j));
        }
        residuals = eigen.components(beyond);
        largest = Math.max(-eigen.value(0), eigen.value(size - 1));
    }

    /** One over the distance from the shift, or 0 if there are not so many values above it. */
    private double inverse(int j) {
        return j < size ? Math.max(0, eigen.value(size - 1 - j)) : 0;
    }

    private double residual(int j) {
        return j < size ? Blocks.norm(residuals[size - 1 - j]) : 0;
    }

    /** No less than the eigenvalue that it approaches; infinite if there are not so many. */
    double value(int j) {
        return shift + 1 / inverse(j);
    }

    boolean isInRange(int j) {
        return inverse(j) * RANGE > largest;
    }

    /** How many of the nearest values are within a relative tolerance of an eigenvalue. */
    int converged(double tolerance) {
        int count = 0;
        for (; isInRange(count); count++) {
            double allowed = Math.sqrt(GAP * tolerance * Math.min(1, Math.abs(value(count)) * inverse(count)));
            if (residual(count) > Math.max(allowed, LEAST_RESIDUAL) * inverse(count) + Math.ulp(largest)) {
                break;
            }
        }
        return count;
    }

    /** The width of the gap that seems to follow the first so many values, or 0 if it is too narrow for a cut. */
    double gapAfter(int count) {
        double distance = 1 / inverse(count - 1);
        double next =
                isInRange(count) ? 1 / (inverse(count) + residual(count)) : 1 / (largest / RANGE + residual(count));
        double gap = inverse(count) > 0 ? next - distance : distance;
        return gap >= 2 * GAP * distance ? gap : 0;
    }

    /** The first so many Ritz vectors in the run's basis, each divided by its value of the operator. */
    double[][] coordinates(int count) {
        double[][] descending = eigen.vectors(size - count, size);
        double[][] coordinates = new double[count][];
        for (int j = 0; j < count; j++) {
            coordinates[j] = descending[count - 1 - j];
            Blocks.scale(1 / inverse(j), coordinates[j]);
        }
        return coordinates;
    }
}
