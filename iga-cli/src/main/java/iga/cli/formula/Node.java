package iga.cli.formula;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient.Field;
import iga.api.problem.Coefficient.Piecewise;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula's tree. It is immutable, so any number of threads may evaluate it at once. */
final class Node implements Field {
    /** The number of the variable t, after those of the axes. It must be replaced before a tree is evaluated. */
    static final int TIME = 3;

    private final Operation operation;
    private final Node[] operands;
    private final double value;
    private final int axes;
    private final int depth;
    private final @Nullable Named function;

    /** Whether every named function in the tree knows its bounds. */
    private final boolean bounded;

    /** A function that the user has named, such as a table. */
    record Named(String name, DoubleUnaryOperator values) {}

    private Node(Operation operation, Node[] operands, double value, int axes, int depth, @Nullable Named function) {
        this.operation = operation;
        this.operands = operands;
        this.value = value;
        this.axes = axes;
        this.depth = depth;
        this.function = function;
        boolean known = function == null
                || (function.values() instanceof Piecewise table
                        && table.bounds(0, 0).isPresent());
        for (Node operand : operands) {
            known &= operand.bounded;
        }
        bounded = known;
    }

    static Node constant(double value) {
        return new Node(Operation.CONSTANT, new Node[0], value, 0, 0, null);
    }

    static Node variable(int axis) {
        return new Node(Operation.VARIABLE, new Node[0], 0, 1 << axis, 0, null);
    }

    /** Applies an operation to one operand, or to several from left to right. Constants are worked out at once. */
    static Node of(Operation operation, List<Node> operands) {
        int axes = 0;
        int depth = 0;
        for (Node operand : operands) {
            axes |= operand.axes;
            depth = Math.max(depth, operand.depth);
        }
        Node node = new Node(operation, operands.toArray(new Node[0]), 0, axes, depth + 1, null);
        return axes == 0 ? constant(node.at(0, 0, 0)) : node;
    }

    /** Applies a function that the user has named. */
    static Node of(Named function, Node argument) {
        Node node = new Node(Operation.NAMED, new Node[] {argument}, 0, argument.axes, argument.depth + 1, function);
        return argument.axes == 0 ? constant(node.at(0, 0, 0)) : node;
    }

    /** Adds a term. A long sum stays one level deep. */
    Node plus(Node term) {
        List<Node> terms = new ArrayList<>(operation == Operation.SUM ? operands() : List.of(this));
        terms.add(term);
        return of(Operation.SUM, terms);
    }

    @Override
    public double at(double x, double y, double z) {
        if (operands.length == 0) {
            return axes == 0 ? value : axes == 1 ? x : axes == 2 ? y : z;
        }
        double result = operands[0].at(x, y, z);
        if (operands.length == 1) {
            return function == null
                    ? operation.apply(result)
                    : function.values().applyAsDouble(result);
        }
        if (operation == Operation.WHERE) {
            // The other branch is not evaluated, so it may be undefined here.
            return Double.isNaN(result) ? result : operands[result != 0 ? 1 : 2].at(x, y, z);
        }
        for (int i = 1; i < operands.length; i++) {
            result = operation.apply(result, operands[i].at(x, y, z));
        }
        return result;
    }

    /** Returns the bounds on a box, which has a fourth entry if the tree holds t. A named function may know none. */
    @Override
    public Optional<Bounds> bounds(double[] lower, double[] upper) {
        return bounded ? Optional.of(enclosure(lower, upper)) : Optional.empty();
    }

    private Bounds enclosure(double[] lower, double[] upper) {
        if (operands.length == 0) {
            int axis = Integer.numberOfTrailingZeros(axes);
            return axes == 0 ? Bounds.of(value, value) : Bounds.of(lower[axis], upper[axis]);
        }
        Bounds result = operands[0].enclosure(lower, upper);
        if (function != null) {
            return IntervalArithmetic.apply((Piecewise) function.values(), result);
        }
        if (operands.length == 1) {
            return IntervalArithmetic.apply(operation, result);
        }
        if (operation == Operation.WHERE) {
            return IntervalArithmetic.where(
                    result, operands[1].enclosure(lower, upper), operands[2].enclosure(lower, upper));
        }
        if (operation == Operation.MULTIPLY && operands.length == 2 && operands[0].isSameAs(operands[1])) {
            return IntervalArithmetic.power(result, 2);
        }
        for (int i = 1; i < operands.length; i++) {
            result = IntervalArithmetic.apply(operation, result, operands[i].enclosure(lower, upper));
        }
        return result;
    }

    private boolean isSameAs(Node other) {
        boolean same = operation == other.operation
                && axes == other.axes
                && value == other.value
                && operands.length == other.operands.length
                && Objects.equals(function, other.function);
        for (int i = 0; same && i < operands.length; i++) {
            same = operands[i].isSameAs(other.operands[i]);
        }
        return same;
    }

    boolean hasTime() {
        return axes >= 1 << TIME;
    }

    /** Puts a number in the place of t. */
    Node atTime(double time) {
        if (!hasTime() || operands.length == 0) {
            return hasTime() ? constant(time) : this;
        }
        List<Node> now =
                operands().stream().map(operand -> operand.atTime(time)).toList();
        return function == null ? of(operation, now) : of(function, now.get(0));
    }

    /** Returns the knots of the tables in a tree of one variable, in no order. */
    DoubleStream knots(double from, double to) {
        DoubleStream inner = Stream.of(operands).flatMapToDouble(operand -> operand.knots(from, to));
        return function != null && function.values() instanceof Piecewise table
                ? DoubleStream.concat(inner, Preimages.of(table, x -> operands[0].at(x, x, x), from, to))
                : inner;
    }

    /** Tells whether the tree calls a function that the user has named. */
    boolean hasNamed() {
        boolean found = function != null;
        for (Node operand : operands) {
            found |= operand.hasNamed();
        }
        return found;
    }

    Operation operation() {
        return operation;
    }

    List<Node> operands() {
        return List.of(operands);
    }

    /** Returns the variables in it, as one bit for each axis. */
    int axes() {
        return axes;
    }

    int depth() {
        return depth;
    }

    /** Returns a text that two trees share only if they are the same but for the names of their variables. */
    String shape() {
        if (operands.length == 0) {
            return axes == 0 ? Long.toHexString(Double.doubleToLongBits(value)) : "_";
        }
        StringBuilder shape = new StringBuilder(function == null ? operation.name() : function.name()).append('(');
        for (Node operand : operands) {
            shape.append(operand.shape()).append(' ');
        }
        return shape.append(')').toString();
    }
}
