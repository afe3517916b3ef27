package iga.cli.formula;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient.Piecewise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A formula written as a constant plus one function for each of its variables. */
public final class Separation {
    private final List<Node> terms = new ArrayList<>();
    private double constant;

    private Separation() {}

    static Optional<Separation> of(Node formula) {
        Separation separation = new Separation();
        if (Integer.bitCount(formula.axes()) == 1) {
            separation.terms.add(formula);
        } else if (!separation.collect(formula, 1)) {
            return Optional.empty();
        }
        return Optional.of(separation);
    }

    /** Returns the constant term. */
    public double constant() {
        return constant;
    }

    /** Returns the terms in one axis's variable, if any. Axes with the same terms get equal functions. */
    public Optional<DoubleUnaryOperator> along(int axis) {
        List<Node> own = new ArrayList<>();
        for (Node term : terms) {
            if (term.axes() == 1 << axis) {
                own.add(term);
            }
        }
        if (own.size() <= 1) {
            return own.isEmpty() ? Optional.empty() : Optional.of(new Profile(own.get(0)));
        }
        own.sort(Comparator.comparing(Node::shape));
        return Optional.of(new Profile(Node.of(Operation.SUM, own)));
    }

    /** Adds factor times the node, unless one of its terms couples variables. */
    private boolean collect(Node node, double factor) {
        if (node.axes() == 0) {
            constant += factor * valueOf(node);
            return true;
        }
        Operation operation = node.operation();
        List<Node> operands = node.operands();
        if (operation == Operation.SUM) {
            boolean separates = true;
            for (Node term : operands) {
                separates &= collect(term, factor);
            }
            return separates;
        }
        if (operation == Operation.NEGATE) {
            return collect(operands.get(0), -factor);
        }
        if (operation == Operation.MULTIPLY && operands.get(0).axes() == 0) {
            return collect(operands.get(1), factor * valueOf(operands.get(0)));
        }
        if (operation == Operation.MULTIPLY && operands.get(1).axes() == 0) {
            return collect(operands.get(0), factor * valueOf(operands.get(1)));
        }
        if (operation == Operation.DIVIDE && operands.get(1).axes() == 0) {
            return collect(operands.get(0), factor / valueOf(operands.get(1)));
        }
        if (operation == Operation.DIVIDE && operands.get(0).axes() == 0) {
            Node numerator = Node.constant(factor * valueOf(operands.get(0)));
            terms.add(Node.of(Operation.DIVIDE, List.of(numerator, operands.get(1))));
        } else {
            terms.add(factor == 1 ? node : Node.of(Operation.MULTIPLY, List.of(Node.constant(factor), node)));
        }
        return Integer.bitCount(node.axes()) == 1;
    }

    private static double valueOf(Node constant) {
        return constant.at(0, 0, 0);
    }

    /** A tree in one variable, equal to any that differs only in the variable's name. */
    private static final class Profile implements Piecewise {
        private final Node node;
        private final String shape;

        Profile(Node node) {
            this.node = node;
            this.shape = node.shape();
        }

        @Override
        public double applyAsDouble(double coordinate) {
            return node.at(coordinate, coordinate, coordinate);
        }

        @Override
        public double[] knots(double from, double to) {
            return node.hasNamed() ? node.knots(from, to).sorted().toArray() : new double[0];
        }

        @Override
        public Optional<Bounds> bounds(double from, double to) {
            return node.bounds(new double[] {from, from, from}, new double[] {to, to, to});
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Profile profile && shape.equals(profile.shape);
        }

        @Override
        public int hashCode() {
            return shape.hashCode();
        }
    }
}
