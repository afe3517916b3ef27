package iga.engine.solve.coupled.precondition;

import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.geometry.Pullback;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A diagonal scaling S in the {@link LocalBasis}, such that S A S' has about the diagonal of A's separable fit. Then
 * S' inv(fit) S approximates inv(A) also where the fit is far off, as that of a potential is in the corners of its box.
 * A change of basis F that follows S is applied with it, at no cost.
 */
final class Rescaling {
    /** About the ratio of a spline's diagonal entries in K and M, times h^2. */
    private static final double STIFFNESS_RATIO = 3;

    /** Keeps a factor finite where a coefficient vanishes. */
    private static final double LEAST_RATIO = 1e-12;

    /** A fit that is nowhere off by more than this factor is not worth the work. */
    private static final double CLOSE = 1.5;

    private static final int POINTS_PER_SAMPLE = 8192;

    private final SeparableFit fit;
    private final DiscretePatch space;
    private final List<LocalBasis> bases = new ArrayList<>();

    private final TensorMap following;
    private final TensorMap toLocal;
    private final TensorMap fromLocal;

    /** No rows if the fit is close. */
    private double[][] factors = {};

    /** Adds the diagonal's integrand at some of the tables' points, for the fit and for the problem. */
    private interface Diagonal {
        void add(Pullback sample, int[][] points, double[] fitted, double[] actual);
    }

    /** A map along each axis. */
    private static final class TensorMap {
        private final AxisOperator[] maps;
        private final AxisOperator[] transposes;

        TensorMap(AxisOperator[] maps) {
            this.maps = maps;
            transposes = new AxisOperator[maps.length];
            for (int axis = 0; axis < maps.length; axis++) {
                transposes[axis] = maps[axis].transposed();
            }
        }

        double[][] times(double[][] tensor) {
            return Tensors.mapped(maps, tensor);
        }

        double[][] transposeTimes(double[][] tensor) {
            return Tensors.mapped(transposes, tensor);
        }
    }

    private Rescaling(SeparableFit fit, AxisOperator[] following) {
        this.fit = fit;
        space = fit.space();
        AxisOperator[] to = new AxisOperator[space.dimension()];
        AxisOperator[] from = new AxisOperator[to.length];
        for (int axis = 0; axis < to.length; axis++) {
            bases.add(LocalBasis.of(space.axes().get(axis), following[axis], space.workers()));
            to[axis] = bases.get(axis).toLocal();
            from[axis] = bases.get(axis).fromLocal();
        }
        this.following = new TensorMap(following);
        toLocal = new TensorMap(to);
        fromLocal = new TensorMap(from);
    }

    /** For M, with F the identity. */
    static Rescaling ofMass(SeparableFit fit) {
        AxisOperator[] identity = new AxisOperator[fit.space().dimension()];
        Arrays.setAll(
                identity,
                axis -> AxisOperator.identity(fit.space().axes().get(axis).size()));
        Rescaling rescaling = new Rescaling(fit, identity);
        rescaling.match((sample, points, fitted, actual) -> {
            Tensors.addScaled(1, fit.field(fit.density(), points), fitted);
            Tensors.addScaled(1, fit.part().mass(sample), actual);
        });
        return rescaling;
    }

    /** For K - (lowest - margin) M. A potential below the lowest eigenvalue counts as equal to it. */
    static Rescaling ofStiffness(SeparableFit fit, AxisOperator[] following, double lowest, double margin) {
        Rescaling rescaling = new Rescaling(fit, following);
        rescaling.match((sample, points, fitted, actual) -> {
            rescaling.addDiffusion(sample, points, fitted, actual);
            rescaling.addPotential(sample, points, fitted, actual, lowest, margin);
        });
        return rescaling;
    }

    /** Whether the fit is so close that S is the identity. */
    boolean isIdle() {
        return factors.length == 0;
    }

    /** F S r. */
    double[] before(double[] residual) {
        double[][] rows = Tensors.split(residual, space.rowsAfter(0));
        return Tensors.joined(
                factors.length == 0 ? following.times(rows) : fromLocal.times(scaled(toLocal.times(rows))));
    }

    /** Sets result to S' F' x. */
    void after(double[] solution, double[] result) {
        double[][] rows = Tensors.split(solution, space.rowsAfter(0));
        Tensors.join(
                factors.length == 0
                        ? following.transposeTimes(rows)
                        : toLocal.transposeTimes(scaled(fromLocal.transposeTimes(rows))),
                result);
    }

    private double[][] scaled(double[][] tensor) {
        for (int row = 0; row < tensor.length; row++) {
            Tensors.multiply(factors[row], tensor[row], tensor[row], tensor[row].length);
        }
        return tensor;
    }

    private void match(Diagonal diagonal) {
        int last = bases.size() - 1;
        int[][] all = new int[bases.size()][];
        AxisOperator[] means = new AxisOperator[bases.size()];
        int lanes = 1;
        for (int axis = 0; axis <= last; axis++) {
            all[axis] = bases.get(axis).points();
            means[axis] = bases.get(axis).mean();
            lanes *= axis < last ? all[axis].length : 1;
        }
        double[][] fitted = new double[all[last].length][];
        double[][] actual = new double[fitted.length][];
        int step = Math.max(1, POINTS_PER_SAMPLE / lanes);
        space.workers().forEach((fitted.length + step - 1) / step, task -> {
            int[][] points = all.clone();
            points[last] = Arrays.copyOfRange(all[last], task * step, Math.min(fitted.length, (task + 1) * step));
            double[][] grid = new double[points.length][];
            Arrays.setAll(grid, axis -> space.axes().get(axis).points(points[axis]));
            Pullback sample = space.patch().inside(grid);
            double[][] sums = Tensors.zeros(2, sample.size());
            diagonal.add(sample, points, sums[0], sums[1]);
            int rows = points[last].length;
            System.arraycopy(Tensors.split(sums[0], rows), 0, fitted, task * step, rows);
            System.arraycopy(Tensors.split(sums[1], rows), 0, actual, task * step, rows);
        });
        keepRootsOfRatios(Tensors.mapped(means, fitted), Tensors.mapped(means, actual));
    }

    private void keepRootsOfRatios(double[][] fitted, double[][] actual) {
        boolean close = true;
        for (int row = 0; row < fitted.length; row++) {
            for (int n = 0; n < fitted[row].length; n++) {
                double ratio = Math.max(LEAST_RATIO, actual[row][n] / fitted[row][n]);
                close &= ratio < CLOSE && ratio > 1 / CLOSE;
                fitted[row][n] = 1 / Math.sqrt(ratio);
            }
        }
        factors = close ? factors : fitted;
    }

    private void addDiffusion(Pullback sample, int[][] points, double[] fitted, double[] actual) {
        double[][] ratios = new double[points.length][];
        for (int axis = 0; axis < points.length; axis++) {
            AxisTable table = space.axes().get(axis);
            ratios[axis] = new double[points[axis].length];
            for (int i = 0; i < points[axis].length; i++) {
                double h = table.space().mesh().width(points[axis][i] / table.pointsPerElement());
                ratios[axis][i] = STIFFNESS_RATIO / (h * h);
            }
        }
        double[][] onGrid = Pullback.coordinates(ratios, fitted.length);
        for (int axis = 0; axis < points.length; axis++) {
            Tensors.addProduct(onGrid[axis], fit.field(axis, points), fitted, fitted.length);
            Tensors.addProduct(onGrid[axis], fit.part().slopes(axis, sample), actual, actual.length);
        }
    }

    private void addPotential(
            Pullback sample, int[][] points, double[] fitted, double[] actual, double lowest, double margin) {
        double[][] shares = new double[points.length][];
        for (int axis = 0; axis < points.length; axis++) {
            shares[axis] = new double[points[axis].length];
            for (int i = 0; i < points[axis].length; i++) {
                shares[axis][i] = fit.potentialAt(axis, points[axis][i]);
            }
        }
        double[] fittedPotential = new double[fitted.length];
        for (double[] share : Pullback.coordinates(shares, fitted.length)) {
            Tensors.addScaled(1, share, fittedPotential);
        }
        double[] fittedDensity = fit.field(fit.density(), points);
        double[] potential = fit.part().potential(sample);
        double[] density = fit.part().mass(sample);
        for (int n = 0; n < fitted.length; n++) {
            fitted[n] += fittedDensity[n] * (Math.max(0, fittedPotential[n] + fit.meanPotential() - lowest) + margin);
            actual[n] += Math.max(0, potential[n] - lowest * density[n]) + margin * density[n];
        }
    }
}
