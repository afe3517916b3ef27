package iga.engine.declaration;

import iga.api.form.Quantity;
import iga.api.form.Weight;
import java.util.ArrayList;
import java.util.List;

/** The integral of (B v)' C (B u), in K or in M, with B the quantity and C the weight. */
public record DeclaredTerm(boolean inMass, Rows quantity, Expression weight) {
    static DeclaredTerm of(boolean inMass, Quantity quantity, Weight weight) {
        Expression matrix = Expression.of(weight);
        int rows = quantity.rows();
        if (!matrix.isScalar() && matrix.rows() != rows) {
            throw new IllegalArgumentException(
                    matrix.asMatrix() + " must be " + (rows == 1 ? "a scalar" : rows + " by " + rows) + " here");
        }
        return new DeclaredTerm(inMass, Rows.of(quantity), matrix);
    }

    /** C, and the weights within B. */
    public List<Expression> weights() {
        List<Expression> weights = new ArrayList<>(quantity.weights());
        weights.add(weight);
        return weights;
    }
}
