package iga.cli.formula;

import java.util.ArrayList;
import java.util.List;

/** A formula's tree. It is immutable, so any number of threads may evaluate it at once. */
final class Node {
    private final Operation operation;
    private final Node[] operands;
    private final double value;
    private final int axes;
    private final int depth;

    private Node(Operation operation, Node[] operands, double value, int axes, int depth) {
        this.operation = operation;
        this.operands = operands;
        this.value = value;
        this.axes = axes;
        this.depth = depth;
    }

    static Node constant(double value) {
        return new Node(Operation.CONSTANT, new Node[0], value, 0, 0);
    }

    static Node variable(int axis) {
        return new Node(Operation.VARIABLE, new Node[0], 0, 1 << axis, 0);
    }

    /** Applies an operation to one operand, or to several from left to right. Constants are worked out at once. */
    static Node of(Operation operation, List<Node> operands) {
        int axes = 0;
        int depth = 0;
        for (Node operand : operands) {
            axes |= operand.axes;
            depth = Math.max(depth, operand.depth);
        }
        Node node = new Node(operation, operands.toArray(new Node[0]), 0, axes, depth + 1);
        return axes == 0 ? constant(node.at(0, 0, 0)) : node;
    }

    /** Adds a term. A long sum stays one level deep. */
    Node plus(Node term) {
        List<Node> terms = new ArrayList<>(operation == Operation.SUM ? operands() : List.of(this));
        terms.add(term);
        return of(Operation.SUM, terms);
    }

    double at(double x, double y, double z) {
        if (operands.length == 0) {
            return axes == 0 ? value : axes == 1 ? x : axes == 2 ? y : z;
        }
        double result = operands[0].at(x, y, z);
        if (operands.length == 1) {
            return operation.apply(result);
        }
        for (int i = 1; i < operands.length; i++) {
            result = operation.apply(result, operands[i].at(x, y, z));
        }
        return result;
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
        StringBuilder shape = new StringBuilder(operation.name()).append('(');
        for (Node operand : operands) {
            shape.append(operand.shape()).append(' ');
        }
        return shape.append(')').toString();
    }
}
