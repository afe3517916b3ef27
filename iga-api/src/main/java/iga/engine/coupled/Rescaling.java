package iga.engine.coupled;

import java.util.Arrays;

/**
 * Factors S, one for each unknown, such that S A S has about the diagonal of A's separable fit. Then S inv(fit) S
 * approximates inv(A) also where the fit is far off, as that of a potential is in the corners of its box.
 */
final class Rescaling {
    /** About the ratio of a spline's diagonal entries in K and M, times h^2. */
    private static final double STIFFNESS_RATIO = 3;

    /** Keeps a factor finite where a coefficient vanishes. */
    private static final double LEAST_RATIO = 1e-12;

    private final SeparableFit fit;
    private final Discretisation space;
    private final int[][] peaks;
    private final double[] factors;

    private interface Layer {
        void fill(Sample sample, int[][] points, double[] fitted, double[] actual);
    }

    private Rescaling(SeparableFit fit) {
        this.fit = fit;
        space = fit.space();
        peaks = new int[space.dimension()][];
        for (int axis = 0; axis < peaks.length; axis++) {
            peaks[axis] = space.axes().get(axis).peaks();
        }
        factors = new double[space.size()];
    }

    /** For M. */
    static double[] ofMass(SeparableFit fit) {
        return new Rescaling(fit).compute((sample, points, fitted, actual) -> {
            Tensors.addScaled(1, fit.field(fit.density(), points), fitted);
            Tensors.addScaled(1, sample.density(), actual);
        });
    }

    /** For K - (lowest - margin) M. A potential below the lowest eigenvalue counts as equal to it. */
    static double[] ofStiffness(SeparableFit fit, double lowest, double margin) {
        Rescaling rescaling = new Rescaling(fit);
        return rescaling.compute((sample, points, fitted, actual) -> {
            rescaling.addDiffusion(sample, points, fitted, actual);
            rescaling.addPotential(sample, points, fitted, actual, lowest, margin);
        });
    }

    private double[] compute(Layer layer) {
        int last = peaks.length - 1;
        int layerSize = factors.length / peaks[last].length;
        int step = Math.max(1, 8192 / layerSize);
        for (int first = 0; first < peaks[last].length; first += step) {
            space.workers().checkInterrupted();
            int[][] points = peaks.clone();
            points[last] = Arrays.copyOfRange(peaks[last], first, Math.min(peaks[last].length, first + step));
            double[][] grid = new double[points.length][];
            for (int axis = 0; axis <= last; axis++) {
                grid[axis] = space.axes().get(axis).points(points[axis]);
            }
            Sample sample = space.sample(grid);
            double[] fitted = new double[sample.size()];
            double[] actual = new double[sample.size()];
            layer.fill(sample, points, fitted, actual);
            for (int n = 0; n < fitted.length; n++) {
                factors[first * layerSize + n] = 1 / Math.sqrt(Math.max(LEAST_RATIO, actual[n] / fitted[n]));
            }
        }
        return factors;
    }

    private void addDiffusion(Sample sample, int[][] points, double[] fitted, double[] actual) {
        double[][] ratios = new double[points.length][];
        for (int axis = 0; axis < points.length; axis++) {
            AxisTable table = space.axes().get(axis);
            ratios[axis] = new double[points[axis].length];
            for (int i = 0; i < points[axis].length; i++) {
                double h = table.space().mesh().width(points[axis][i] / table.pointsPerElement());
                ratios[axis][i] = STIFFNESS_RATIO / (h * h);
            }
        }
        double[][] onGrid = Sample.coordinates(ratios, fitted.length);
        for (int axis = 0; axis < points.length; axis++) {
            Tensors.addProduct(onGrid[axis], fit.field(axis, points), fitted, fitted.length);
            Tensors.addProduct(onGrid[axis], sample.metric(axis, axis), actual, actual.length);
        }
    }

    private void addPotential(
            Sample sample, int[][] points, double[] fitted, double[] actual, double lowest, double margin) {
        double[][] shares = new double[points.length][];
        for (int axis = 0; axis < points.length; axis++) {
            shares[axis] = new double[points[axis].length];
            for (int i = 0; i < points[axis].length; i++) {
                shares[axis][i] = fit.potentialAt(axis, points[axis][i]);
            }
        }
        double[] fittedPotential = new double[fitted.length];
        for (double[] share : Sample.coordinates(shares, fitted.length)) {
            Tensors.addScaled(1, share, fittedPotential);
        }
        double[] fittedDensity = fit.field(fit.density(), points);
        double[] potential = sample.potential();
        double[] density = sample.density();
        for (int n = 0; n < fitted.length; n++) {
            fitted[n] += fittedDensity[n] * (Math.max(0, fittedPotential[n] + fit.meanPotential() - lowest) + margin);
            actual[n] += Math.max(0, potential[n] - lowest * density[n]) + margin * density[n];
        }
    }
}
