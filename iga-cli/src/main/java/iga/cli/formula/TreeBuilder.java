package iga.cli.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;

/** Turns a formula's tokens, in postfix order, into its tree. */
final class TreeBuilder {
    private final Syntax syntax;
    private final Scope scope;
    private final List<Node> values = new ArrayList<>();
    private final List<Syntax.Call> calls = new ArrayList<>();

    /** The right side of each comparison that no parenthesis has closed, so that 0 < x < 1 can go on from x. */
    private final Map<Node, Node> openComparisons = new HashMap<>();

    private TreeBuilder(Syntax syntax, Scope scope) {
        this.syntax = syntax;
        this.scope = scope;
    }

    static Node parse(String text, Scope scope) {
        return new TreeBuilder(new Syntax(text, scope), scope).build();
    }

    private Node build() {
        int arguments = 0;
        for (Object token : syntax.postfix()) {
            if (token instanceof Node value) {
                push(value);
            } else if (token instanceof Syntax.Call call) {
                calls.add(call);
            } else if (token instanceof Group parentheses) {
                arguments = parentheses.getArity();
                openComparisons.remove(values.get(values.size() - 1));
            } else if (token instanceof Function) {
                push(call(calls.remove(calls.size() - 1), pop(arguments)));
            } else if (token instanceof Operator operator) {
                push(operate(operator.getToken(), pop(operator.getArity())));
            }
        }
        return values.get(0);
    }

    private Node call(Syntax.Call call, List<Node> arguments) {
        Operation function = call.function();
        DoubleUnaryOperator named = scope.function(call.name());
        int needed = named == null ? function.arguments() : 1;
        if (arguments.size() < needed || (arguments.size() > needed && !function.takesMoreArguments())) {
            String count = function.takesMoreArguments() ? "2 or more" : String.valueOf(needed);
            throw syntax.error(
                    call.index(),
                    call.name() + " takes " + count + (needed == 1 ? " argument" : " arguments") + " but has "
                            + arguments.size(),
                    "");
        }
        return named == null
                ? Node.of(function, arguments)
                : Node.of(new Node.Named(call.name(), named), arguments.get(0));
    }

    private Node operate(String symbol, List<Node> operands) {
        Node first = operands.get(0);
        if (operands.size() == 1) {
            return symbol.equals("-") ? Node.of(Operation.NEGATE, operands) : first;
        }
        return switch (symbol) {
            case "+" -> first.plus(operands.get(1));
            case "-" -> first.plus(Node.of(Operation.NEGATE, operands.subList(1, 2)));
            case "*" -> Node.of(Operation.MULTIPLY, operands);
            case "/" -> Node.of(Operation.DIVIDE, operands);
            case "^", "**" -> Node.of(Operation.POW, operands);
            case "&", "&&" -> Node.of(Operation.MIN, truths(operands));
            case "|", "||" -> Node.of(Operation.MAX, truths(operands));
            default -> compare(symbol, first, operands.get(1));
        };
    }

    private Node compare(String symbol, Node before, Node right) {
        Node middle = openComparisons.get(before);
        Node left = middle == null ? before : middle;
        Node comparison = switch (symbol) {
            case "<" -> Node.of(Operation.LESS, List.of(left, right));
            case ">" -> Node.of(Operation.LESS, List.of(right, left));
            case "<=" -> Node.of(Operation.AT_MOST, List.of(left, right));
            case ">=" -> Node.of(Operation.AT_MOST, List.of(right, left));
            case "==" -> Node.of(Operation.EQUAL, List.of(left, right));
            default -> Node.of(Operation.UNEQUAL, List.of(left, right));
        };
        Node chain = middle == null ? comparison : Node.of(Operation.MIN, List.of(before, comparison));
        openComparisons.put(chain, right);
        return chain;
    }

    private static List<Node> truths(List<Node> operands) {
        return operands.stream()
                .map(operand -> Node.of(Operation.UNEQUAL, List.of(operand, Node.constant(0))))
                .toList();
    }

    private void push(Node node) {
        if (node.depth() > Formula.MAX_NESTING) {
            throw new IllegalArgumentException(
                    "the formula's nesting passes the limit of " + Formula.MAX_NESTING + " levels");
        }
        values.add(node);
    }

    private List<Node> pop(int count) {
        List<Node> top = values.subList(values.size() - count, values.size());
        List<Node> operands = List.copyOf(top);
        top.clear();
        return operands;
    }
}
