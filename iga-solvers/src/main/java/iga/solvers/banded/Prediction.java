package iga.solvers.banded;

import org.jspecify.annotations.Nullable;

/**
 * An eigenvalue or a pair, interpolated from known ones at evenly spaced indices. The spectrum of a differential
 * operator is mostly a smooth function of the index, and so is the slope of the determinant at each eigenvalue. A
 * prediction is then often good to the last digits.
 *
 * @param uncertainty how much the last point of the interpolation changed the eigenvalues
 * @param factorUncertainty the same for the logarithm of the model's factor
 */
record Prediction(DeterminantModel model, double uncertainty, double factorUncertainty) {
    /** More evenly spaced points would magnify rounding near the ends of a run by more than they gain. */
    private static final int POINTS = 10;

    /**
     * Interpolates at a position from those that lie an odd number of strides away. There is no prediction if some of
     * these are single and others are paired.
     *
     * @param known the models by position
     * @param estimates approximate eigenvalues by position, or NaN. Where the stencil has them, only the departure from
     *     them is interpolated, which is far smoother than the eigenvalues if they come from another mesh.
     */
    static @Nullable Prediction at(DeterminantModel[] known, double[] estimates, int position, int stride) {
        int spacing = 2 * stride;
        int lowest = (position - stride) % spacing;
        int available = (known.length - 1 - lowest) / spacing + 1;
        int points = Math.min(POINTS, available);
        int skipped = Math.max(0, Math.min(available - points, (position - lowest) / spacing + 1 - points / 2));
        int start = lowest + skipped * spacing;
        int size = known[start].size();
        int first = known[start].first() + position - start;
        boolean estimated = size == 1 && Double.isFinite(estimates[position]);
        for (int i = 0; i < points; i++) {
            estimated &= Double.isFinite(estimates[start + i * spacing]);
        }
        double[] centres = new double[points];
        double[] halfSplits = new double[points];
        double[] logFactors = new double[points];
        for (int i = 0, j = start; i < points; i++, j += spacing) {
            DeterminantModel model = known[j];
            if (model.size() != size || model.first() + position - j != first) {
                return null;
            }
            centres[i] = model.centre() - (estimated ? estimates[j] : 0);
            halfSplits[i] = model.halfSplit();
            logFactors[i] = model.logFactor();
        }
        double at = (double) (position - start) / spacing;
        double uncertainty = interpolate(centres, at) + (size == 1 ? 0 : interpolate(halfSplits, at));
        double factorUncertainty = interpolate(logFactors, at);
        double centre = centres[0] + (estimated ? estimates[position] : 0);
        return new Prediction(
                new DeterminantModel(first, size, centre, Math.abs(halfSplits[0]), logFactors[0]),
                uncertainty,
                factorUncertainty);
    }

    /**
     * Neville's scheme on values at 0, 1, 2, ... It leaves the result in the first entry, and returns how far that is
     * from the two results of one order less, together.
     */
    private static double interpolate(double[] table, double at) {
        double spread = Double.NaN;
        for (int order = 1; order < table.length; order++) {
            spread = Math.abs(table[1] - table[0]) * (Math.abs(at) + Math.abs(at - order)) / order;
            for (int i = 0; i + order < table.length; i++) {
                table[i] += (table[i + 1] - table[i]) * (at - i) / order;
            }
        }
        return spread;
    }
}
