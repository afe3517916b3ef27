package iga.cli.formula;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.study.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A formula in the position and the time t. */
public final class TimeFormula implements Wave.BoundedSource {
    /** The name of the time. */
    static final String NAME = "t";

    private final Node tree;

    /** A function of the position times a function of the time. */
    public record Product(Coefficient shape, DoubleUnaryOperator signal) {}

    /** A tree in t alone. */
    private record Signal(Node tree) implements Coefficient.Piecewise {
        @Override
        public double applyAsDouble(double time) {
            return tree.atTime(time).at(0, 0, 0);
        }

        /** No mesh is laid in time, so a table's rows matter only through its bounds. */
        @Override
        public double[] knots(double from, double to) {
            return new double[0];
        }

        @Override
        public Optional<Bounds> bounds(double from, double to) {
            return tree.bounds(new double[] {0, 0, 0, from}, new double[] {0, 0, 0, to});
        }
    }

    private TimeFormula(Node tree) {
        this.tree = tree;
    }

    /** Parses a formula in t and the first {@code dimension} variables. */
    public static TimeFormula parse(String text, int dimension, Scope scope) {
        if (scope.constants().containsKey(NAME) || scope.function(NAME) != null) {
            throw new IllegalArgumentException("t is the time here, so give the constant or table t another name");
        }
        return new TimeFormula(Formula.tree(text, dimension, scope.withTime()));
    }

    /** Returns the function of the position at a time. */
    @Override
    public Coefficient apply(double time) {
        return coefficient(tree.atTime(time));
    }

    @Override
    public Optional<Bounds> bounds(double[] lower, double[] upper) {
        return tree.bounds(lower, upper);
    }

    private static Coefficient coefficient(Node node) {
        boolean constant = node.axes() == 0 && Double.isFinite(node.at(0, 0, 0));
        return constant ? Coefficient.constant(node.at(0, 0, 0)) : Coefficient.of(node);
    }

    /** Returns the two factors, if the formula is written as a product in which no factor holds both. */
    public Optional<Product> asProduct() {
        return factor(tree, false)
                .flatMap(
                        shape -> factor(tree, true).map(signal -> new Product(coefficient(shape), new Signal(signal))));
    }

    /** The factor in the time alone, or else the rest. */
    private static Optional<Node> factor(Node node, boolean inTime) {
        boolean timeAlone = node.axes() == 1 << Node.TIME;
        if (timeAlone || !node.hasTime()) {
            return Optional.of(timeAlone == inTime ? node : Node.constant(1));
        }
        if (node.operation() == Operation.NEGATE) {
            return factor(node.operands().get(0), inTime)
                    .map(factor -> inTime ? Node.of(Operation.NEGATE, List.of(factor)) : factor);
        }
        if (node.operation() != Operation.MULTIPLY && node.operation() != Operation.DIVIDE) {
            return Optional.empty();
        }
        List<Node> factors = new ArrayList<>();
        node.operands().forEach(operand -> factor(operand, inTime).ifPresent(factors::add));
        return factors.size() == node.operands().size()
                ? Optional.of(Node.of(node.operation(), factors))
                : Optional.empty();
    }
}
