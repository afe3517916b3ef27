package iga.engine.refine.extrapolation;

import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.linalg.Bisection;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * How fast the highest mode wanted varies along an axis, by the WKB approximation. Its local wavenumber k has
 * k^2 = (E density - potential) / diffusion - (diffusion' / 2 diffusion)^2, and its energy E is that at which k
 * integrates to so many half waves. Beams have a higher root in place of the square root.
 */
final class Wavelengths {
    /** The axis is first cut into so many cells, and at the borders of the coefficients' smooth pieces. */
    private static final int FIRST_CELLS = 64;

    /** Cells are split until the mode oscillates in so many, which finds a well much narrower than the axis. */
    private static final int OSCILLATING_CELLS = 24;

    /** With many half waves there is a cell for each, up to so many. */
    private static final int MAX_OSCILLATING_CELLS = 256;

    /** Each round halves the cells around a well, so this reaches the spacing of doubles. */
    private static final int MAX_ROUNDS = 45;

    /** The slope of the diffusion is taken across this share of a cell. */
    private static final double SLOPE_WIDTH = 1e-3;

    private final AxisProblem axis;
    private final int root;
    private double[] points;

    /** In each cell, k^root is E inertia - barrier. */
    private double[] inertia = {};

    private double[] barrier = {};
    private double energy;

    /** The root is 2 for the second-order equation and for buckling, and 4 for bending. */
    Wavelengths(AxisProblem axis, int root, double halfWaves) {
        this.axis = axis;
        this.root = root;
        NavigableSet<Double> cuts = new TreeSet<>(axis.smoothness().borders());
        for (int cell = 1; cell < FIRST_CELLS; cell++) {
            cuts.add(axis.inside(false, axis.interval().length() * cell / FIRST_CELLS));
        }
        points = toArray(cuts);
        for (int round = 0; ; round++) {
            sample();
            energy = energyFor(Math.PI * halfWaves);
            int oscillating = 0;
            for (int cell = 0; cell < inertia.length; cell++) {
                oscillating += oscillates(cell) ? 1 : 0;
                double middle = points[cell] / 2 + points[cell + 1] / 2;
                boolean near = oscillates(cell - 1) || oscillates(cell) || oscillates(cell + 1);
                if (near && middle - points[cell] > axis.smoothness().resolution(middle)) {
                    cuts.add(middle);
                }
            }
            if (oscillating >= Math.max(OSCILLATING_CELLS, Math.min(MAX_OSCILLATING_CELLS, halfWaves))
                    || round == MAX_ROUNDS
                    || cuts.size() == points.length) {
                return;
            }
            points = toArray(cuts);
        }
    }

    private static double[] toArray(Collection<Double> values) {
        double[] array = new double[values.size()];
        int i = 0;
        for (double value : values) {
            array[i++] = value;
        }
        return array;
    }

    private void sample() {
        inertia = new double[points.length - 1];
        barrier = new double[inertia.length];
        AxisCoefficient diffusion = axis.stiffness();
        for (int cell = 0; cell < inertia.length; cell++) {
            double x = points[cell] / 2 + points[cell + 1] / 2;
            double step = SLOPE_WIDTH * (points[cell + 1] - points[cell]);
            double slope = Math.log(diffusion.unchecked(x + step) / diffusion.unchecked(x - step)) / (4 * step);
            double stiffness = diffusion.unchecked(x);
            double mass = axis.mass().unchecked(x) / stiffness;
            double height = axis.potential().unchecked(x) / stiffness + (root == 2 ? slope * slope : 0);
            if (Double.isFinite(mass + height)) {
                inertia[cell] = mass;
                barrier[cell] = height;
            }
        }
    }

    private double energyFor(double phase) {
        return Bisection.least(trial -> {
            double sum = 0;
            for (int cell = 0; cell < inertia.length; cell++) {
                double power = trial * inertia[cell] - barrier[cell];
                sum += power > 0 ? rootOf(power) * (points[cell + 1] - points[cell]) : 0;
            }
            return sum >= phase;
        });
    }

    private double rootOf(double power) {
        return root == 2 ? Math.sqrt(power) : Math.sqrt(Math.sqrt(power));
    }

    private boolean oscillates(int cell) {
        return cell >= 0 && cell < inertia.length && energy * inertia[cell] > barrier[cell];
    }

    /** The borders of the cells, ascending. */
    double[] points() {
        return points;
    }

    /**
     * At each of the points, the length over which the mode turns by a radian or, where it stops oscillating, decays by
     * a factor e. It is infinite further out, where the mode is negligible.
     */
    double[] lengths() {
        double[] lengths = new double[points.length];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        for (int cell = 0; cell < inertia.length; cell++) {
            double length = 1 / rootOf(Math.abs(energy * inertia[cell] - barrier[cell]));
            for (int side = 0; side < 2; side++) {
                if (oscillates(cell) || oscillates(cell - 1 + 2 * side)) {
                    lengths[cell + side] = Math.min(lengths[cell + side], length);
                }
            }
        }
        return lengths;
    }
}
