package iga.cli.formula;

import java.util.ArrayList;
import java.util.List;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;

/** Turns a formula's tokens, in postfix order, into its tree. */
final class TreeBuilder {
    private final Syntax syntax;
    private final List<Node> values = new ArrayList<>();
    private final List<Syntax.Call> calls = new ArrayList<>();

    private TreeBuilder(Syntax syntax) {
        this.syntax = syntax;
    }

    static Node parse(String text) {
        return new TreeBuilder(new Syntax(text)).build();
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
        int needed = function.arguments();
        if (arguments.size() < needed || (arguments.size() > needed && !function.takesMoreArguments())) {
            String count = function.takesMoreArguments() ? "2 or more" : String.valueOf(needed);
            throw syntax.error(
                    call.index(),
                    call.name() + " takes " + count + (needed == 1 ? " argument" : " arguments") + " but has "
                            + arguments.size(),
                    "");
        }
        return Node.of(function, arguments);
    }

    private static Node operate(String symbol, List<Node> operands) {
        Node first = operands.get(0);
        if (operands.size() == 1) {
            return symbol.equals("-") ? Node.of(Operation.NEGATE, operands) : first;
        }
        return switch (symbol) {
            case "+" -> first.plus(operands.get(1));
            case "-" -> first.plus(Node.of(Operation.NEGATE, operands.subList(1, 2)));
            case "*" -> Node.of(Operation.MULTIPLY, operands);
            case "/" -> Node.of(Operation.DIVIDE, operands);
            default -> Node.of(Operation.POW, operands);
        };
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
