package iga.engine.discrete.space;

import iga.api.spi.Mesh;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A change of basis among the thin elements beside a plate's edge, which lets a mesh be graded to any depth there.
 *
 * <p>A B-spline of width h has an energy of 1 / h^3, and a mode is a sum of such with nearly equal coefficients. The
 * rounding of K would swamp it below h = 1e-4. So at several depths, a B-spline or two is continued to the edge as a
 * straight line, which does not bend. The thin functions then carry only what is left of a mode, which is small, as it
 * is beside a clamped edge. M stays well conditioned, since each new function is about as wide as the one it replaces.
 */
final class EdgeLayer {
    /** An end element narrower than this share of its axis calls for a layer. */
    private static final double THIN = 2e-3;

    /** The layer reaches this share of the axis, where elements are wide enough for plain B-splines. */
    private static final double DEPTH = 1e-2;

    /** The ratio of one depth to the next. Rounding is magnified by its fourth power. */
    private static final double RATIO = 30;

    /** A derivative of a new function that is this small beside its terms is a zero, and is made one. */
    private static final double CANCELLED = 1e-13;

    /**
     * A function that is continued to the edge. Functions are counted in steps from there.
     *
     * @param unknown that of the B-spline which it replaces
     * @param coefficients those of the B-splines on which it is straight; the others are 0
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Line(int unknown, double[] coefficients) {}

    private final AxisSpace plain;
    private final boolean upper;

    /** The widest first. */
    private final List<Line> lines = new ArrayList<>();

    private EdgeLayer(AxisSpace plain, boolean upper) {
        this.plain = plain;
        this.upper = upper;
    }

    /** The layer at an end, if its elements are thin, it is not clamped, and the basis adds no constraint. */
    static Optional<EdgeLayer> at(AxisSpace plain, boolean upper, boolean pole) {
        Mesh mesh = plain.mesh();
        double length = mesh.point(mesh.elements()) - mesh.point(0);
        if (mesh.isPeriodic() || mesh.width(upper ? mesh.elements() - 1 : 0) >= THIN * length) {
            return Optional.empty();
        }
        EdgeLayer layer = new EdgeLayer(plain, upper);
        layer.addLines(layer.abscissae(DEPTH * length), pole);
        return layer.lines.isEmpty() ? Optional.empty() : Optional.of(layer);
    }

    /** The layer that is a whole axis without essential conditions. Its one line is the constant. */
    static EdgeLayer whole(AxisSpace plain) {
        Mesh mesh = plain.mesh();
        int middle = mesh.elementAt(mesh.point(0) / 2 + mesh.point(mesh.elements()) / 2);
        EdgeLayer layer = new EdgeLayer(plain, false);
        layer.addLine(
                plain.space().firstFunction(middle) + plain.degree() / 2, new double[plain.functions()], distance -> 1);
        return layer;
    }

    /** Greville's abscissae below some depth. Each is the mean of p knots, and is a B-spline's coefficient in the depth. */
    private double[] abscissae(double depth) {
        int p = plain.degree();
        int elements = plain.mesh().elements();
        List<Double> knots = new ArrayList<>(Collections.nCopies(p, 0.0));
        double distance = 0;
        for (int step = 0; step < elements; step++) {
            int element = upper ? elements - 1 - step : step;
            distance += plain.mesh().width(element);
            int multiplicity = step == elements - 1
                    ? p
                    : Math.abs(plain.space().firstFunction(element + (upper ? -1 : 1))
                            - plain.space().firstFunction(element));
            knots.addAll(Collections.nCopies(multiplicity, distance));
        }
        double[] abscissae = new double[plain.functions()];
        Arrays.setAll(
                abscissae,
                j -> knots.subList(j, j + p).stream()
                        .mapToDouble(knot -> knot / p)
                        .sum());
        return Arrays.stream(abscissae).filter(abscissa -> abscissa < depth).toArray();
    }

    /** At each depth, the straight lines that the support allows. */
    private void addLines(double[] abscissae, boolean pole) {
        SparseRow first = plain.coefficient(function(0));
        SparseRow second = plain.coefficient(function(1));
        if (second.size() != 1
                || second.highest() == unknown(2)
                || plain.coefficient(function(2)).size() != 1) {
            return;
        }
        boolean lifts = first.size() > 0;
        boolean tilts = first.highest() != second.highest();
        if (pole) {
            // Only the deflection at the pole is large beside its rounding. Poles ties the first function's unknowns.
            if (lifts && tilts && abscissae.length > 2) {
                addLine(0, abscissae, distance -> 1);
            }
            return;
        }
        double next = Double.POSITIVE_INFINITY;
        for (int step = abscissae.length - 1; step >= (lifts && tilts ? 1 : 2); step--) {
            double depth = abscissae[step];
            if (depth < next) {
                next = depth / RATIO;
                double[] straight = Arrays.copyOf(abscissae, step + 1);
                addLine(step, straight, lifts ? distance -> 1 : distance -> distance / depth);
                if (lifts && tilts) {
                    addLine(--step, straight, distance -> 1 - distance / depth);
                }
            }
        }
    }

    private void addLine(int replaced, double[] abscissae, DoubleUnaryOperator line) {
        lines.add(new Line(unknown(replaced), Arrays.stream(abscissae).map(line).toArray()));
    }

    private int unknown(int step) {
        return plain.coefficient(function(step)).highest();
    }

    /** The function that is so many steps from the edge, and the other way round. */
    private int function(int steps) {
        return upper ? plain.functions() - 1 - steps : steps;
    }

    int functions() {
        return lines.get(0).coefficients.length;
    }

    boolean holds(int function) {
        return function(function) < functions();
    }

    /** The coefficient of a function in the new basis, given what it would be without this layer. */
    SparseRow coefficient(int function, SparseRow without) {
        int step = function(function);
        SparseRow coefficient = without;
        for (Line line : lines) {
            if (unknown(step) == line.unknown) {
                coefficient = coefficient.plus(line.unknown, -1);
            }
            if (step < line.coefficients.length && line.coefficients[step] != 0) {
                coefficient = coefficient.plus(line.unknown, line.coefficients[step]);
            }
        }
        return coefficient;
    }

    /** A weighted sum of an element's coefficients, without the rounding left where the new functions are straight. */
    SparseRow withExactZeros(SparseRow sum, int firstFunction, double[] weights) {
        int innermost = Math.max(function(firstFunction), function(firstFunction + plain.degree()));
        if (innermost >= functions()) {
            return sum;
        }
        double noise = CANCELLED * Tensors.largestSize(weights);
        SparseRow exact = SparseRow.EMPTY;
        for (int term = 0; term < sum.size(); term++) {
            double least = 0;
            for (Line line : lines) {
                if (line.unknown == sum.unknown(term) && innermost < line.coefficients.length) {
                    least = noise * Math.max(line.coefficients[0], line.coefficients[innermost]);
                }
            }
            exact = exact.plus(sum.unknown(term), Math.abs(sum.weight(term)) <= least ? 0 : sum.weight(term));
        }
        return exact;
    }
}
