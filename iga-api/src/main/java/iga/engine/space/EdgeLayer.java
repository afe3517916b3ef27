package iga.engine.space;

import iga.api.spi.Mesh;
import iga.engine.algebra.Combination;
import iga.engine.algebra.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A change of basis among the thin elements beside a plate's edge, which lets a mesh be graded to any depth there.
 *
 * <p>A B-spline of width h has an energy of 1 / h^3, and a mode is a sum of such with nearly equal coefficients. The
 * rounding of K would swamp it below h = 1e-4. So the two outermost functions are replaced by ones that equal 1 and the
 * distance from the edge throughout the layer, and do not bend there. The thin functions then carry only what is left of
 * a mode, which is of the size h^2, as beside a clamped edge.
 */
final class EdgeLayer {
    /** An end element narrower than this share of its axis calls for a layer. */
    private static final double THIN = 2e-3;

    /** The layer reaches this share of the axis, where elements are wide enough for plain B-splines. */
    private static final double DEPTH = 1e-2;

    /** A derivative of a new function that is this small beside its terms is a zero, and is made one. */
    private static final double CANCELLED = 1e-13;

    private final AxisSpace plain;
    private final boolean upper;

    /** The coefficients of the new functions, as far as the support leaves them: each is one unknown or none. */
    private final Combination level;

    private final Combination tilt;

    /** For each function of the layer, from the edge inwards, its coefficient in the distance; the last is 1. */
    private final double[] abscissae;

    private EdgeLayer(AxisSpace plain, boolean upper, double[] abscissae) {
        this.plain = plain;
        this.upper = upper;
        this.abscissae = abscissae;
        level = plain.coefficient(function(0));
        Combination second = plain.coefficient(function(1));
        tilt = second.highest() == level.highest() ? Combination.EMPTY : second;
    }

    /** The layer at an end, if its elements are thin, it is not clamped, and the basis adds no constraint. */
    static Optional<EdgeLayer> at(AxisSpace plain, boolean upper) {
        Mesh mesh = plain.mesh();
        double length = mesh.point(mesh.elements()) - mesh.point(0);
        if (mesh.isPeriodic() || mesh.width(upper ? mesh.elements() - 1 : 0) >= THIN * length) {
            return Optional.empty();
        }
        double[] abscissae = abscissae(plain, upper, DEPTH * length);
        if (abscissae.length > plain.functions() - 2) {
            return Optional.empty();
        }
        EdgeLayer layer = new EdgeLayer(plain, upper, abscissae);
        Combination second = plain.coefficient(layer.function(1));
        boolean fits = second.size() == 1
                && second.highest() != plain.coefficient(layer.function(2)).highest();
        return fits ? Optional.of(layer) : Optional.empty();
    }

    /** Greville's abscissae, each the mean of p knots, of the functions that live within some depth of an end. */
    private static double[] abscissae(AxisSpace plain, boolean upper, double depth) {
        int p = plain.degree();
        int elements = plain.mesh().elements();
        List<Double> knots = new ArrayList<>(Collections.nCopies(p, 0.0));
        int functions = p + 1;
        double distance = 0;
        for (int step = 0; step < elements; step++) {
            int element = upper ? elements - 1 - step : step;
            distance += plain.mesh().width(element);
            int multiplicity = step == elements - 1
                    ? p
                    : Math.abs(plain.space().firstFunction(element + (upper ? -1 : 1))
                            - plain.space().firstFunction(element));
            knots.addAll(Collections.nCopies(multiplicity, distance));
            functions += distance < depth ? multiplicity : 0;
        }
        double[] abscissae = new double[functions];
        Arrays.setAll(
                abscissae,
                j -> knots.subList(j, j + p).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
        Tensors.scale(1 / abscissae[functions - 1], abscissae);
        return abscissae;
    }

    /** The function that is so many steps from the edge, and the other way round. */
    private int function(int steps) {
        return upper ? plain.functions() - 1 - steps : steps;
    }

    int functions() {
        return abscissae.length;
    }

    boolean holds(int function) {
        return function(function) < abscissae.length;
    }

    /** The coefficient of a function in the new basis, given what it would be without this layer. */
    Combination coefficient(int function, Combination without) {
        int steps = function(function);
        if (steps == 0 || steps >= abscissae.length) {
            return without;
        }
        return (steps == 1 ? Combination.EMPTY : without).plus(1, level).plus(abscissae[steps], tilt);
    }

    /** A weighted sum of an element's coefficients, without the rounding left where the new functions are straight. */
    Combination withExactZeros(Combination sum, int firstFunction, double[] weights) {
        int innermost = Math.max(function(firstFunction), function(firstFunction + plain.degree()));
        if (innermost >= abscissae.length) {
            return sum;
        }
        double noise = CANCELLED * Tensors.largestSize(weights);
        Combination exact = Combination.EMPTY;
        for (int term = 0; term < sum.size(); term++) {
            int unknown = sum.unknown(term);
            double least =
                    unknown == level.highest() ? noise : unknown == tilt.highest() ? noise * abscissae[innermost] : 0;
            exact = exact.plus(unknown, Math.abs(sum.weight(term)) <= least ? 0 : sum.weight(term));
        }
        return exact;
    }
}
