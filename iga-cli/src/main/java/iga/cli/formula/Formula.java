package iga.cli.formula;

import iga.api.problem.Coefficient.Field;
import iga.cli.text.Messages;
import java.util.Optional;

/** A formula in x, y and z, which can do nothing but arithmetic. It is immutable and safe to share between threads. */
public final class Formula {
    static final int MAX_LENGTH = 10_000;
    static final int MAX_NESTING = 200;

    private final String text;
    private final Node tree;

    private Formula(String text, Node tree) {
        this.text = text;
        this.tree = tree;
    }

    static Formula parse(String text, int dimension, Scope scope) {
        return new Formula(text, tree(text, dimension, scope));
    }

    static Node tree(String text, int dimension, Scope scope) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a formula may have at most " + MAX_LENGTH + " characters, got " + text.length());
        }
        Node tree = TreeBuilder.parse(text, scope);
        int lastAxis = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(tree.axes() & ~(1 << Node.TIME));
        if (lastAxis >= dimension) {
            String rule = dimension == 0
                    ? "a constant is needed here"
                    : "the problem has " + dimension + (dimension == 1 ? " dimension" : " dimensions") + "; set --dim";
            throw new IllegalArgumentException(
                    Messages.quote(text) + " uses " + "xyz".charAt(lastAxis) + ", but " + rule);
        }
        return tree;
    }

    /** Returns the value at a point. */
    public double at(double x, double y, double z) {
        return tree.at(x, y, z);
    }

    /** Returns the formula as a function that knows its bounds. */
    Field field() {
        return tree;
    }

    /** Returns the formula as a sum of terms in one variable each, if it is written as one. */
    public Optional<Separation> separate() {
        return Separation.of(tree);
    }

    @Override
    public String toString() {
        return text;
    }
}
