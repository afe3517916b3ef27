package iga.engine.discrete.space;

import iga.api.spi.Mesh;
import iga.api.spi.Space;
import iga.engine.form.Functional;
import iga.engine.form.WeakForm;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A space with its end conditions imposed: how the coefficient of each of its functions follows from the unknowns.
 *
 * <p>Functions are numbered without wrapping round, from 0 to {@link #functions}. Away from the ends each has one
 * unknown to itself. A periodic ring is numbered from its seam outwards in both directions in turn, which makes its
 * matrices banded too, with twice the bandwidth.
 */
public final class AxisSpace {
    /** A place in an element that is no node or root of a likely basis. */
    private static final double ANYWHERE = 0.37;

    private static final double ROUNDING = 1e-11;

    private final Mesh mesh;
    private final Space space;
    private final int degree;
    private final int functions;

    /** How many functions live on the end elements; the lower ones come first in an {@link EndBasis}. */
    private final int endFunctions;

    private final SparseRow[] endCoefficients;
    /** Each penalised functional, in which the functions that {@link EndBasis} corrected have a weight of exactly 0. */

    /** By identity: a penalty term holds the very functional that its end lists. */
    private final IdentityHashMap<Functional, SparseRow> isolated = new IdentityHashMap<>();

    private final WeakForm.Ends ends;
    private final List<EdgeLayer> layers;
    private final int size;
    private final int droppedBelow;

    /** The space whose functions satisfy the constraints of a weak form at the ends of one of its axes. */
    public AxisSpace(Mesh mesh, int degree, Space space, WeakForm form, int axis) {
        this(mesh, degree, space, form.ends(axis), List.of());
    }

    /** The same functions without any end conditions. */
    public AxisSpace unconstrained() {
        return new AxisSpace(mesh, degree, space, new WeakForm.Ends(List.of(), List.of()), List.of());
    }

    /** The same space for a plate, with an {@link EdgeLayer} at each end whose elements are thin. An end may be a pole. */
    public AxisSpace withEdgeLayers(Predicate<Boolean> isPole) {
        List<EdgeLayer> found = Stream.of(false, true)
                .flatMap(upper -> EdgeLayer.at(this, upper, isPole.test(upper)).stream())
                .toList();
        return found.isEmpty() ? this : new AxisSpace(mesh, degree, space, ends, found);
    }

    /** The same space with the constant as one of its functions, so that its derivatives are exactly 0. */
    public AxisSpace withConstant() {
        AxisSpace plain = new AxisSpace(mesh, degree, space, ends, List.of());
        return new AxisSpace(
                mesh,
                degree,
                space,
                ends,
                Stream.concat(layers.stream(), Stream.of(EdgeLayer.whole(plain)))
                        .toList());
    }

    private AxisSpace(Mesh mesh, int degree, Space space, WeakForm.Ends ends, List<EdgeLayer> layers) {
        this.ends = ends;
        this.layers = layers;
        this.mesh = mesh;
        this.space = space;
        this.degree = degree;
        functions = space.firstFunction(mesh.elements() - 1) + degree + 1;
        endFunctions = mesh.isPeriodic() ? 0 : Math.min(functions, 2 * degree + 2);
        EndBasis basis = new EndBasis(endFunctions);
        for (Functional constraint : ends.constraints()) {
            basis.constrain(onEndFunctions(constraint), isUpper(constraint));
        }
        int[] unknowns = new int[endFunctions];
        int dropped = 0;
        int below = 0;
        for (int j = 0; j < endFunctions; j++) {
            unknowns[j] = (j <= degree ? j : j + functions - endFunctions) - dropped;
            dropped += basis.isDropped(j) ? 1 : 0;
            below = j <= degree ? dropped : below;
        }
        size = mesh.isPeriodic() ? space.size() : functions - dropped;
        droppedBelow = below;
        for (Functional penalised : strongestFirst(ends.penalised())) {
            double[] values = basis.isolate(onEndFunctions(penalised), isUpper(penalised));
            SparseRow combination = SparseRow.EMPTY;
            for (int j = 0; j < endFunctions; j++) {
                combination = combination.plus(unknowns[j], values[j]);
            }
            isolated.put(penalised, combination);
        }
        endCoefficients = new SparseRow[endFunctions];
        for (int i = 0; i < endFunctions; i++) {
            endCoefficients[i] = SparseRow.EMPTY;
            for (int j = 0; j < endFunctions; j++) {
                endCoefficients[i] = endCoefficients[i].plus(unknowns[j], basis.isDropped(j) ? 0 : basis.share(j, i));
            }
        }
    }

    private List<Functional> strongestFirst(List<WeakForm.Penalised> penalised) {
        List<Functional> sorted = new ArrayList<>();
        List<Double> strengths = new ArrayList<>();
        for (WeakForm.Penalised term : penalised) {
            double[] values = onEndFunctions(term.functional());
            double strength = Tensors.dot(values, values) * Math.abs(term.weight());
            int place = 0;
            while (place < sorted.size() && strengths.get(place) >= strength) {
                place++;
            }
            sorted.add(place, term.functional());
            strengths.add(place, strength);
        }
        return sorted;
    }

    private static boolean isUpper(Functional atEnd) {
        return atEnd.parts().get(0).upper();
    }

    /** The values of a functional at an end on the functions of both end elements. */
    private double[] onEndFunctions(Functional atEnd) {
        double[] values = new double[endFunctions];
        int offset = isUpper(atEnd) ? endFunctions - degree - 1 : 0;
        System.arraycopy(onElementFunctions(atEnd.parts().get(0)), 0, values, offset, degree + 1);
        return values;
    }

    private double[] onElementFunctions(Functional.Part part) {
        int order = Math.min(degree, part.weights().length - 1);
        double[][] derivatives = space.evaluate(part.element(), part.upper() ? 1 : 0, order);
        double[] values = new double[degree + 1];
        for (int k = 0; k <= order; k++) {
            Tensors.addScaled(part.weights()[k], derivatives[k], values);
        }
        return values;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Space space() {
        return space;
    }

    public int degree() {
        return degree;
    }

    /** Whether the functions of the basis add up to 1, before any condition is imposed. */
    public boolean sumsToOne() {
        for (int e = 0; e < mesh.elements(); e++) {
            if ((e == 0 || !space.repeatsPrevious(e))
                    && Math.abs(Arrays.stream(space.evaluate(e, ANYWHERE, 0)[0]).sum() - 1) > ROUNDING) {
                return false;
            }
        }
        return true;
    }

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    /** The number of functions, counting those that wrap round a periodic mesh twice. */
    public int functions() {
        return functions;
    }

    /** Whether a function's coefficient is simply {@link #unknown}. */
    public boolean isPlain(int function) {
        for (EdgeLayer layer : layers) {
            if (layer.holds(function)) {
                return false;
            }
        }
        return isAwayFromEnds(function);
    }

    private boolean isAwayFromEnds(int function) {
        return mesh.isPeriodic() || (function > degree && function < functions - degree - 1);
    }

    /** The unknown of a plain function. */
    public int unknown(int function) {
        if (!mesh.isPeriodic()) {
            return function - droppedBelow;
        }
        int onRing = function % size;
        return 2 * onRing < size ? 2 * onRing : 2 * (size - 1 - onRing) + 1;
    }

    /** The coefficient of any function. */
    public SparseRow coefficient(int function) {
        SparseRow coefficient = isAwayFromEnds(function)
                ? SparseRow.EMPTY.plus(unknown(function), 1)
                : endCoefficients[function <= degree ? function : function - functions + endFunctions];
        for (EdgeLayer layer : layers) {
            coefficient = layer.coefficient(function, coefficient);
        }
        return coefficient;
    }

    /** The coefficients of all functions, given the unknowns. */
    public double[] coefficients(double[] unknowns) {
        double[] coefficients = new double[functions];
        for (int function = 0; function < functions; function++) {
            if (isPlain(function)) {
                coefficients[function] = unknowns[unknown(function)];
                continue;
            }
            SparseRow combination = coefficient(function);
            for (int term = 0; term < combination.size(); term++) {
                coefficients[function] += combination.weight(term) * unknowns[combination.unknown(term)];
            }
        }
        return coefficients;
    }

    /** A weighted sum of the coefficients of an element's functions. */
    public SparseRow onElement(int element, double[] weights) {
        SparseRow sum = SparseRow.EMPTY;
        int first = space.firstFunction(element);
        for (int i = 0; i <= degree; i++) {
            sum = sum.plus(weights[i], coefficient(first + i));
        }
        for (EdgeLayer layer : layers) {
            sum = layer.withExactZeros(sum, first, weights);
        }
        return sum;
    }

    /** A functional of u, in terms of the unknowns. */
    public SparseRow combination(Functional functional) {
        SparseRow sum = isolated.get(functional);
        if (sum == null) {
            sum = SparseRow.EMPTY;
            for (Functional.Part part : functional.parts()) {
                sum = sum.plus(1, onElement(part.element(), onElementFunctions(part)));
            }
        }
        return sum;
    }

    /** The greatest distance between two unknowns that meet on an element. */
    public int bandwidth() {
        int widest = mesh.isPeriodic() ? 2 * degree : degree;
        int elements = mesh.elements();
        for (int near = 0; near < Math.min(elements, degree + 1); near++) {
            widest = Math.max(widest, Math.max(spread(near), spread(elements - 1 - near)));
        }
        for (EdgeLayer layer : layers) {
            // An element in two layers joins the unknowns of both ends.
            widest = Math.max(widest, layers.size() > 1 ? size : layer.functions() + degree);
        }
        return Math.max(0, Math.min(widest, size - 1));
    }

    private int spread(int element) {
        double[] ones = new double[degree + 1];
        Arrays.fill(ones, 1);
        SparseRow all = onElement(element, ones);
        return all.size() == 0 ? 0 : all.highest() - all.lowest();
    }
}
