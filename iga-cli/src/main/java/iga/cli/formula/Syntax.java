package iga.cli.formula;

import iga.cli.text.Messages;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operator.Associativity;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.Variable;

/**
 * Parsington's parser, held to the notation of mathematics: its own reads {@code -2} and {@code 010} as Java literals.
 * Values enter its postfix queue as {@link Node}s, and functions as {@link Call}s.
 */
final class Syntax extends ParseOperation {
    private static final int POWER = 7;
    private static final ExpressionParser OPERATORS = new ExpressionParser(operators());

    private final String text;
    private final PlainText plain;
    private final Scope scope;
    private final Deque<Parenthesis> open = new ArrayDeque<>();
    private final Set<String> builtIns = new HashSet<>();
    private boolean afterFunctionName;

    /** A function's name, as typed at an index of the text. */
    record Call(Operation function, String name, int index) {}

    private record Parenthesis(int index, boolean holdsArguments) {}

    Syntax(String text, Scope scope) {
        this(text, new PlainText(text), scope);
    }

    private Syntax(String text, PlainText plain, Scope scope) {
        super(OPERATORS, plain.toString());
        this.text = text;
        this.plain = plain;
        this.scope = scope;
    }

    /** From the loosest to the tightest. */
    private static List<Operator> operators() {
        List<String> infix = List.of("| ||", "& &&", "< <= > >= == != ~=", "+ -", "* /");
        List<Operator> operators = new ArrayList<>();
        for (int level = 0; level < infix.size(); level++) {
            for (String symbol : infix.get(level).split(" ", -1)) {
                operators.add(new Operator(symbol, 2, Associativity.LEFT, level + 1));
            }
        }
        operators.addAll(List.of(
                new Operator("+", 1, Associativity.RIGHT, POWER - 1),
                new Operator("-", 1, Associativity.RIGHT, POWER - 1),
                new Operator("^", 2, Associativity.RIGHT, POWER),
                new Operator("**", 2, Associativity.RIGHT, POWER),
                new Group("(", ")", POWER + 1)));
        return operators;
    }

    /** Returns the tokens in postfix order, known to be well formed but for the functions' numbers of arguments. */
    List<Object> postfix() {
        List<Object> tokens = parsePostfix();
        warnOfUnsetCapitals();
        return tokens;
    }

    /** Built-in names have any letter case, which hides a forgotten Young's modulus E, or a charge Z beside z. */
    private void warnOfUnsetCapitals() {
        if (builtIns.contains("E")) {
            scope.warn(
                    "E is not set, so it is read as Euler's number 2.718...; give it a value with --set E=..., or write e");
        }
        for (String axis : List.of("x", "y", "z")) {
            String capital = axis.toUpperCase(Locale.ROOT);
            if (builtIns.contains(capital) && builtIns.contains(axis)) {
                scope.warn(capital + " is not set, so it is read as the coordinate " + axis
                        + "; give it a value with --set " + capital + "=..., or write " + axis);
            }
        }
    }

    IllegalArgumentException error(int index, String problem, String advice) {
        return new IllegalArgumentException(problem + " at position " + (plain.origin(index) + 1) + " of "
                + Messages.quote(text) + (advice.isEmpty() ? "" : "; " + advice));
    }

    /** The library calls this before each token, and once more at the end. */
    @Override
    protected void parseWhitespace() {
        super.parseWhitespace();
        boolean call = afterFunctionName;
        afterFunctionName = false;
        char next = currentChar();
        if (pos.get() == expression.length()) {
            checkEnd();
        } else if (!startsValue(next) && !startsOperator(next)) {
            throw error(pos.get(), "unexpected character " + describe(expression.codePointAt(pos.get())), "");
        } else if (!infix && !startsValue(next) && next != '+' && next != '-') {
            throw error(
                    pos.get(), "a value is missing before '" + next + "'", next == '|' ? "write |x| as abs(x)" : "");
        } else if (infix && isPower(next) && PlainText.isRaised(text, plain.origin(pos.get() - 1))) {
            throw error(pos.get(), "a power of a raised exponent is ambiguous", "use parentheses");
        } else if (infix && startsValue(next) && !call) {
            throw error(pos.get(), "an operator is missing", "write each product with *, as in 2*x or 1/(2*x)");
        } else {
            trackParentheses(next, call);
        }
    }

    @Override
    protected @Nullable Object parseLiteral() {
        if (isDigit(currentChar()) || currentChar() == '.') {
            return number();
        }
        return Character.isLetter(currentChar()) ? name() : null;
    }

    @Override
    protected @Nullable Variable parseVariable() {
        return null;
    }

    /** A sign in an exponent binds as tightly as the power, so that 2^-x*3 is (2^(-x))*3. */
    @Override
    protected @Nullable Operator parseOperator() {
        Operator operator = super.parseOperator();
        if (operator != null
                && !(operator instanceof Group)
                && operator.isPrefix()
                && stack.peek() instanceof Operator before
                && before.getPrecedence() == POWER) {
            return new Operator(operator.getToken(), 1, Associativity.RIGHT, POWER);
        }
        return operator;
    }

    private void checkEnd() {
        if (!infix) {
            throw error(pos.get(), "a value is missing", "");
        }
        if (!open.isEmpty()) {
            throw error(open.element().index(), "'(' is never closed", "");
        }
    }

    private void trackParentheses(char next, boolean call) {
        if (next == '(') {
            open.push(new Parenthesis(pos.get(), call));
            if (open.size() > Formula.MAX_NESTING) {
                throw error(pos.get(), "nesting passes the limit of " + Formula.MAX_NESTING + " levels", "");
            }
        } else if (next == ')' && open.poll() == null) {
            throw error(pos.get(), "')' closes nothing", "");
        } else if (next == ',' && (open.isEmpty() || !open.element().holdsArguments())) {
            throw error(pos.get(), "unexpected comma", "decimals are written with a point, as in 0.5");
        }
    }

    private Node number() {
        int start = pos.get();
        int length = digitsFrom(0);
        if (futureChar(length) == '.') {
            length = digitsFrom(length + 1);
        }
        if (length == 1 && currentChar() == '.') {
            throw error(start, "a number needs a digit", "");
        }
        if ("eEdD".indexOf(futureChar(length)) >= 0) {
            int exponent = length + (futureChar(length + 1) == '+' || futureChar(length + 1) == '-' ? 2 : 1);
            length = isDigit(futureChar(exponent)) ? digitsFrom(exponent) : length;
        }
        // Fortran writes the exponent of a double with D.
        double value = Double.parseDouble(parseToken(length).replace('d', 'e').replace('D', 'e'));
        if (Double.isInfinite(value)) {
            throw error(start, "a number is too large for a double", "");
        }
        return Node.constant(value);
    }

    private Object name() {
        int start = pos.get();
        int length = 1;
        while (Character.isLetterOrDigit(futureChar(length)) || futureChar(length) == '_') {
            length++;
        }
        String typed = parseToken(length);
        if (typed.equals("E") && plain.followsLibrary(start)) {
            return Node.constant(Math.E);
        }
        Double constant = scope.constants().get(typed);
        if (constant != null) {
            return Node.constant(constant);
        }
        if (scope.function(typed) != null) {
            return call(Operation.NAMED, typed, start);
        }
        if (scope.hasTime() && typed.equals(TimeFormula.NAME)) {
            return Node.variable(Node.TIME);
        }
        builtIns.add(typed);
        String name = typed.toLowerCase(Locale.ROOT);
        return switch (name) {
            case "x", "y", "z" -> Node.variable(name.charAt(0) - 'x');
            case "pi", "π" -> Node.constant(Math.PI);
            case "e" -> Node.constant(Math.E);
            default -> call(Operation.function(name), typed, start);
        };
    }

    private Call call(@Nullable Operation function, String name, int start) {
        super.parseWhitespace();
        afterFunctionName = currentChar() == '(';
        if (function == null) {
            List<String> valid = new ArrayList<>();
            if (!afterFunctionName) {
                valid.addAll(scope.constants().keySet());
                valid.addAll(List.of("x", "y", "z", "pi", "e"));
            }
            valid.addAll(scope.functionNames());
            valid.addAll(Operation.functionNames());
            String advice = afterFunctionName ? "--table names a function" : "--set names a constant";
            throw new IllegalArgumentException(error(start, "unknown name " + Messages.quote(name), advice)
                            .getMessage() + ". " + Messages.alternatives(name, valid));
        }
        if (!afterFunctionName) {
            throw error(pos.get(), "'(' is missing after " + name, "write " + name + "(x), or " + name + "(x)^2");
        }
        return new Call(function, name, start);
    }

    private int digitsFrom(int offset) {
        int end = offset;
        while (isDigit(futureChar(end))) {
            end++;
        }
        return end;
    }

    private boolean startsOperator(char next) {
        return "+-*/^),<>&|".indexOf(next) >= 0 || ("=!~".indexOf(next) >= 0 && futureChar(1) == '=');
    }

    private boolean isPower(char next) {
        return next == '^' || (next == '*' && futureChar(1) == '*');
    }

    private static boolean startsValue(char next) {
        return isDigit(next) || next == '.' || next == '(' || Character.isLetter(next);
    }

    private static boolean isDigit(char next) {
        return next >= '0' && next <= '9';
    }

    private static String describe(int character) {
        return character > ' ' && character <= '~'
                ? "'" + (char) character + "'"
                : String.format(Locale.ROOT, "U+%04X", character);
    }
}
