package iga.engine.space;

import iga.api.problem.Boundary;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Space;
import iga.engine.algebra.Combination;
import iga.engine.axis.AxisEnd;
import iga.engine.axis.AxisProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A space with its end conditions imposed: how the coefficient of each of its functions follows from the unknowns.
 *
 * <p>Functions are numbered without wrapping round, from 0 to {@link #functions}. Away from the ends each has one
 * unknown to itself. A periodic ring is numbered from its seam outwards in both directions in turn, which makes its
 * matrices banded too, with twice the bandwidth.
 */
public final class AxisSpace {
    /** A penalty term in terms of the unknowns. */
    public record Penalty(Combination functional, PenaltyTerm term) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record EndTerm(double[] values, boolean upper, PenaltyTerm term) implements Comparable<EndTerm> {
        private double strength() {
            double sum = 0;
            for (double value : values) {
                sum += value * value;
            }
            return sum * Math.abs(term.stiffnessWeight());
        }

        @Override
        public int compareTo(EndTerm other) {
            return Double.compare(other.strength(), strength());
        }
    }

    private final Mesh mesh;
    private final Space space;
    private final int degree;
    private final int functions;

    /** How many functions live on the end elements; the lower ones come first in an {@link EndBasis}. */
    private final int endFunctions;

    private final Combination[] endCoefficients;
    private final List<Penalty> penalties = new ArrayList<>();
    private final int size;
    private final int droppedBelow;

    public AxisSpace(
            AxisProblem axis, Mesh mesh, int degree, Space space, Function<OperatorEnd, List<PenaltyTerm>> penalty) {
        this.mesh = mesh;
        this.space = space;
        this.degree = degree;
        functions = space.firstFunction(mesh.elements() - 1) + degree + 1;
        endFunctions = mesh.isPeriodic() ? 0 : Math.min(functions, 2 * degree + 2);
        EndBasis basis = new EndBasis(endFunctions);
        List<EndTerm> terms = new ArrayList<>();
        for (boolean upper : mesh.isPeriodic() ? new boolean[0] : new boolean[] {false, true}) {
            AxisEnd end = new AxisEnd(axis, mesh, degree, upper);
            if (axis.boundary(upper).kind() == Boundary.Kind.DIRICHLET) {
                basis.constrain(valuesOf(new double[] {1}, upper), upper);
            }
            for (double[] constraint : space.constraints(end)) {
                basis.constrain(valuesOf(constraint, upper), upper);
            }
            for (PenaltyTerm term : penalty.apply(end)) {
                terms.add(new EndTerm(valuesOf(term.functional(), upper), upper, term));
            }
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
        terms.sort(null);
        for (EndTerm term : terms) {
            double[] values = basis.isolate(term.values, term.upper);
            Combination functional = Combination.EMPTY;
            for (int j = 0; j < endFunctions; j++) {
                functional = functional.plus(unknowns[j], values[j]);
            }
            penalties.add(new Penalty(functional, term.term));
        }
        endCoefficients = new Combination[endFunctions];
        for (int i = 0; i < endFunctions; i++) {
            endCoefficients[i] = Combination.EMPTY;
            for (int j = 0; j < endFunctions; j++) {
                endCoefficients[i] = endCoefficients[i].plus(unknowns[j], basis.isDropped(j) ? 0 : basis.share(j, i));
            }
        }
    }

    /** A functional's values on the functions of the end elements. */
    private double[] valuesOf(double[] functional, boolean upper) {
        int order = Math.min(degree, functional.length - 1);
        double[][] derivatives = space.evaluate(upper ? mesh.elements() - 1 : 0, upper ? 1 : 0, order);
        double[] values = new double[endFunctions];
        int offset = upper ? endFunctions - degree - 1 : 0;
        for (int k = 0; k <= order; k++) {
            for (int i = 0; i <= degree; i++) {
                values[offset + i] += functional[k] * derivatives[k][i];
            }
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

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    /** The number of functions, counting those that wrap round a periodic mesh twice. */
    public int functions() {
        return functions;
    }

    public List<Penalty> penalties() {
        return penalties;
    }

    /** Whether a function's coefficient is simply {@link #unknown}. */
    public boolean isPlain(int function) {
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
    public Combination coefficient(int function) {
        if (isPlain(function)) {
            return Combination.EMPTY.plus(unknown(function), 1);
        }
        return endCoefficients[function <= degree ? function : function - functions + endFunctions];
    }

    /** The coefficients of all functions, given the unknowns. */
    public double[] coefficients(double[] unknowns) {
        double[] coefficients = new double[functions];
        for (int function = 0; function < functions; function++) {
            if (isPlain(function)) {
                coefficients[function] = unknowns[unknown(function)];
                continue;
            }
            Combination combination = coefficient(function);
            for (int term = 0; term < combination.size(); term++) {
                coefficients[function] += combination.weight(term) * unknowns[combination.unknown(term)];
            }
        }
        return coefficients;
    }

    /** The value of u at an end. */
    public Combination trace(boolean upper) {
        int element = upper ? mesh.elements() - 1 : 0;
        double[] values = space.evaluate(element, upper ? 1 : 0, 0)[0];
        Combination trace = Combination.EMPTY;
        for (int i = 0; i <= degree; i++) {
            Combination coefficient = coefficient(space.firstFunction(element) + i);
            for (int term = 0; term < coefficient.size(); term++) {
                trace = trace.plus(coefficient.unknown(term), values[i] * coefficient.weight(term));
            }
        }
        return trace;
    }

    /** The greatest distance between two unknowns that meet on an element. */
    public int bandwidth() {
        int widest = mesh.isPeriodic() ? 2 * degree : degree;
        int elements = mesh.elements();
        for (int near = 0; near < Math.min(elements, degree + 1); near++) {
            widest = Math.max(widest, Math.max(spread(near), spread(elements - 1 - near)));
        }
        return Math.max(0, Math.min(widest, size - 1));
    }

    private int spread(int element) {
        int least = size;
        int greatest = 0;
        for (int i = 0; i <= degree; i++) {
            Combination combination = coefficient(space.firstFunction(element) + i);
            for (int term = 0; term < combination.size(); term++) {
                least = Math.min(least, combination.unknown(term));
                greatest = Math.max(greatest, combination.unknown(term));
            }
        }
        return greatest - least;
    }
}
