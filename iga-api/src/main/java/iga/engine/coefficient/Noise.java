package iga.engine.coefficient;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The rounding noise in a function's values, which a formula that cancels, such as 1 - exp(-x) near 0, magnifies. */
public final class Noise {
    /** Differences of this order leave nothing of a smooth function between close points. */
    private static final int ORDER = 6;

    /** They magnify independent errors by the square root of the binomial coefficient (12, 6). */
    private static final double MAGNIFICATION = 30.4;

    /** One difference can be small by chance, so a stencil has so many. */
    private static final int DIFFERENCES = 4;

    /** The steps of the three stencils. They are unrelated, since rounding errors can repeat with one step. */
    private static final double[] STEPS = {0.5698402909980532, 0.7548776662466927, 1};

    private static final int POINTS = ORDER + DIFFERENCES;

    private Noise() {}

    /**
     * The typical error of a value between two points, of which the second may be the lower. It is the median of three
     * stencils in a row, so that a jump in one of them does not count.
     */
    public static double between(DoubleUnaryOperator function, double from, double to) {
        double[] levels = new double[STEPS.length];
        double width = (to - from) / STEPS.length;
        for (int s = 0; s < STEPS.length; s++) {
            // Multiples of the coarser spacing of doubles make the points exactly equidistant.
            double unit = Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
            double start = unit * Math.rint((from + s * width) / unit);
            double step = unit * Math.rint(STEPS[s] * width / POINTS / unit);
            double[] values = new double[POINTS];
            for (int i = 0; i < POINTS; i++) {
                values[i] = function.applyAsDouble(start + i * step);
            }
            for (int order = 1; order <= ORDER; order++) {
                for (int i = 0; i < POINTS - order; i++) {
                    values[i] = values[i + 1] - values[i];
                }
            }
            for (int i = 0; i < DIFFERENCES; i++) {
                levels[s] = Math.max(levels[s], Math.abs(values[i]) / MAGNIFICATION);
            }
        }
        Arrays.sort(levels);
        return levels[1];
    }
}
