package iga.solvers.lanczos;

import iga.solvers.block.BandEigen;
import iga.solvers.block.Blocks;

/**
 * What a Lanczos run knows so far of the eigenvalues above its shift, and perhaps of all those below it. They are
 * numbered from 0 in ascending order.
 */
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
    private final int below;
    private final BandEigen eigen;

    /** For each value, its residual's parts along the newest block. */
    private final double[][] residuals;

    private final double largest;

    RitzValues(double[][] band, double shift, int below) {
        this.shift = shift;
        this.below = below;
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

    /** The place of a value among the operator's, which ascend. */
    private int place(int j) {
        return j < below ? below - 1 - j : size - 1 - (j - below);
    }

    /** One over the distance from the shift, or 0 if there are not so many values on that side of it. */
    private double inverse(int j) {
        return j < size && below <= size ? Math.max(0, (j < below ? -1 : 1) * eigen.value(place(j))) : 0;
    }

    private double residual(int j) {
        return j < size && below <= size ? Blocks.norm(residuals[place(j)]) : 0;
    }

    /** No nearer to the shift than the eigenvalue that it approaches; infinite if there are not so many. */
    double value(int j) {
        return shift + (j < below ? -1 : 1) / inverse(j);
    }

    boolean isInRange(int j) {
        return inverse(j) * RANGE > largest;
    }

    /** How many of the first values are within a relative tolerance of an eigenvalue. */
    int converged(double tolerance) {
        int count = 0;
        for (; isInRange(count); count++) {
            // For the operator, a value below the shift is further from all that are not wanted than from zero.
            double gap = count < below ? 1 : GAP;
            double allowed = Math.sqrt(gap * tolerance * Math.min(1, Math.abs(value(count)) * inverse(count)));
            if (residual(count) > Math.max(allowed, LEAST_RESIDUAL) * inverse(count) + Math.ulp(largest)) {
                break;
            }
        }
        return count;
    }

    /** The width of the gap that seems to follow the first so many values, or 0 if it is too narrow for a cut. */
    double gapAfter(int count) {
        if (count <= below) {
            return 0;
        }
        double distance = 1 / inverse(count - 1);
        double next =
                isInRange(count) ? 1 / (inverse(count) + residual(count)) : 1 / (largest / RANGE + residual(count));
        double gap = inverse(count) > 0 ? next - distance : distance;
        return gap >= 2 * GAP * distance ? gap : 0;
    }

    /** The first so many Ritz vectors in the run's basis, each divided by its value of the operator. */
    double[][] coordinates(int count) {
        int[] places = new int[count];
        for (int j = 0; j < count; j++) {
            places[j] = place(j);
        }
        double[][] coordinates = eigen.vectors(places);
        for (int j = 0; j < count; j++) {
            Blocks.scale(1 / inverse(j), coordinates[j]);
        }
        return coordinates;
    }
}
