package iga.engine.unbounded.endpoint;

import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.Noise;
import iga.linalg.LeastSquares;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A coefficient within a radius of an end, as d^exponent exp(polynomial(d)) with d the distance. Its logarithm is fitted
 * by least squares, with each sample weighted by its measured noise. One more unknown lets the singular point lie a
 * few ulps from the end, and is then dropped.
 */
final class PowerFit {
    /** Samples at Chebyshev points fix the polynomial. Others, each half as far from the end, fix the exponent. */
    private static final int CHEBYSHEV_SAMPLES = 48;

    private static final int HALVINGS = 40;

    /** Higher degrees would magnify the noise where the fit reaches past the samples. A smaller radius is better. */
    private static final int MAX_TERMS = 18;

    /** Samples stop at so many ulps from the end, and where cancellation has left fewer than six digits. */
    private static final double MIN_ULPS = 0x1p14;

    private static final double MAX_NOISE = 1e-6;

    /** The relative noise of a formula that does not cancel. */
    private static final double ROUNDING = 2e-16;

    /** Noise is measured across this share of the distance. */
    private static final double NOISE_WINDOW = 0.01;

    /** A misfit below this is noise, which is measured only to a factor of two or so. */
    private static final double GOOD_FIT = 2;

    /** An exponent within so many standard deviations of a simple fraction is that fraction. */
    private static final double DEVIATIONS = 5;

    /** The denominators of the simple fractions: those up to 8, and three decimals. */
    private static final int[] DENOMINATORS = {2, 840, 1000};

    /** The fit is checked at so many equally spaced points of the widest radius, which find narrow features. */
    private static final int CHECKS = 1 << 14;

    private static final int MIN_CHECKS = 64;

    /** A value further from the fit than so many times the noise is such a feature. */
    private static final double OUTLIER = 200;

    private final double radius;

    /** The value at the radius, and the ulp of the positions. */
    private final double size;

    private final double unit;

    /** The samples, by descending distance. */
    private final double[] distances;

    private final double[] values;
    private final double[] noise;

    /** The exponent is this, plus the factor of the column ln d if there is one. */
    private final double power;

    private final boolean freePower;
    private final LeastSquares squares;
    private final double[] factors;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Data(double radius, double size, double unit, double[] distances, double[] values, double[] noise) {}

    private PowerFit(Data data, double power, boolean freePower) {
        radius = data.radius;
        size = data.size;
        unit = data.unit;
        distances = data.distances;
        values = data.values;
        noise = data.noise;
        this.power = power;
        this.freePower = freePower;
        int count = distances.length;
        double[] logarithms = new double[count + 1];
        double[] weights = new double[count];
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            double logarithm = Math.log(values[i] / (size * Math.pow(distances[i] / radius, power)));
            double shift = EndpointExpansion.END_ULPS * unit / distances[i];
            // The second-order effect of a shifted singular point counts as noise.
            weights[i] = 1 / (noise[i] + ROUNDING * (Math.abs(power) / 2 + Math.abs(logarithm)) + shift * shift);
            logarithms[i] = weights[i] * logarithm;
            rows[i] = columnsAt(distances[i], MAX_TERMS);
            rows[i][0] = shift;
        }
        squares = new LeastSquares(logarithms);
        for (int k = 0, spare = 2; k < rows[0].length && spare >= 0; k++) {
            double[] column = new double[count + 1];
            for (int i = 0; i < count; i++) {
                column[i] = weights[i] * rows[i][k];
            }
            column[count] = k == 0 ? 1 : 0; // the last row keeps the shift within its bounds
            squares.add(column);
            spare -= k >= firstTerm() && squares.misfit() <= GOOD_FIT ? 1 : 0;
        }
        factors = squares.solution();
    }

    /**
     * The fit, if the coefficient has that form to its noise.
     *
     * @param share the radius over the widest one that was tried
     * @param lastResort whether to accept a misfit, which then counts as uncertainty
     */
    static @Nullable PowerFit of(
            AxisCoefficient profile, double end, int inwards, double radius, double share, boolean lastResort) {
        Data data = sample(profile, end, inwards, radius);
        if (data == null) {
            return null;
        }
        PowerFit fit = new PowerFit(data, new PowerFit(data, 0, true).exponent(), true);
        for (int denominator : DENOMINATORS) {
            double simple = Math.rint(fit.exponent() * denominator) / denominator;
            if (Math.abs(simple - fit.exponent()) <= DEVIATIONS * fit.exponentUncertainty() + Math.ulp(simple)) {
                fit = new PowerFit(data, simple, false);
                break;
            }
        }
        int checks = (int) Math.max(MIN_CHECKS, share * CHECKS);
        return lastResort || (fit.squares.misfit() <= GOOD_FIT && fit.agrees(profile, end, inwards, checks))
                ? fit
                : null;
    }

    /** None if the coefficient changes sign, is not finite, or has too few digits. */
    private static @Nullable Data sample(AxisCoefficient profile, double end, int inwards, double radius) {
        double unit = Math.ulp(Math.max(Math.abs(end), 4 * radius));
        double size = profile.unchecked(end + inwards * radius);
        int most = CHEBYSHEV_SAMPLES + HALVINGS;
        double[] distances = new double[most];
        double[] values = new double[most];
        double[] noise = new double[most];
        int count = 0;
        for (double level = ROUNDING; count < most; count++) {
            double cosine = Math.cos(Math.PI * (count + 0.5) / (2 * CHEBYSHEV_SAMPLES));
            double wanted = count < CHEBYSHEV_SAMPLES ? radius * cosine * cosine : distances[count - 1] / 2;
            double x = end + inwards * wanted;
            distances[count] = Math.abs(x - end);
            values[count] = profile.unchecked(x);
            double measured = Noise.between(profile::unchecked, x, x - inwards * NOISE_WINDOW * wanted);
            level = Math.max(level, measured / Math.abs(values[count]));
            noise[count] = level;
            if (wanted < MIN_ULPS * unit || level > MAX_NOISE) {
                break;
            }
            if (!(values[count] / size > 0 && Double.isFinite(values[count] / size + level))) {
                return null;
            }
        }
        // The last few Chebyshev points may be lost, but the rest must span a decade or two.
        return count < CHEBYSHEV_SAMPLES - 3
                ? null
                : new Data(radius, size, unit, Arrays.copyOf(distances, count), values, noise);
    }

    private boolean agrees(AxisCoefficient profile, double end, int inwards, int checks) {
        int below = 0;
        for (int i = checks - 1; i > 0; i--) {
            double x = end + inwards * radius * i / checks;
            double distance = Math.abs(x - end);
            while (below < distances.length - 1 && distances[below] > distance) {
                below++;
            }
            double allowed =
                    OUTLIER * noise[below] + (1 + Math.abs(power)) * EndpointExpansion.END_ULPS * unit / distance;
            if (distance >= distances[below] && !(Math.abs(profile.unchecked(x) / at(distance) - 1) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    private int firstTerm() {
        return freePower ? 2 : 1;
    }

    /** The columns at a distance: 0 for the shift, ln d if the power is free, and so many Chebyshev polynomials. */
    private double[] columnsAt(double distance, int terms) {
        double[] columns = new double[firstTerm() + terms];
        if (freePower) {
            columns[1] = Math.log(distance / radius);
        }
        double t = 2 * distance / radius - 1;
        for (int k = 0, i = firstTerm(); k < terms; k++, i++) {
            columns[i] = k == 0 ? 1 : k == 1 ? t : 2 * t * columns[i - 1] - columns[i - 2];
        }
        return columns;
    }

    double radius() {
        return radius;
    }

    double exponent() {
        return power + (freePower ? factors[1] : 0);
    }

    double at(double distance) {
        double[] columns = columnsAt(distance, factors.length - firstTerm());
        double sum = 0;
        for (int k = columns.length - 1; k > 0; k--) {
            sum += factors[k] * columns[k];
        }
        return size * Math.pow(distance / radius, power) * Math.exp(sum);
    }

    /** The standard deviation of a value, relative to it. */
    double uncertainty(double distance) {
        return Math.max(1, squares.misfit()) * squares.deviation(columnsAt(distance, factors.length - firstTerm()));
    }

    double exponentUncertainty() {
        double[] exponent = new double[factors.length];
        exponent[1] = freePower ? 1 : 0;
        return Math.max(1, squares.misfit()) * squares.deviation(exponent);
    }

    /** How far the formula may be from the continued fit, beyond the radius, because the singular point is shifted. */
    double noiseAt(double distance) {
        return Math.abs(factors[0]) * EndpointExpansion.END_ULPS * unit / distance;
    }
}
