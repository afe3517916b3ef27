package iga.engine.form;

import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.declaration.Expression;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The integrand (B v)' C (B u) of any declared term, over the cells or over a face. */
final class QuadraticForm implements Integrand {
    private final Rows quantity;
    private final Expression weight;
    private final @Nullable Face face;
    private final Derivatives derivatives;

    /** The problem tells the dimension, and whether its patches are mapped. */
    QuadraticForm(Rows quantity, Expression weight, @Nullable Face face, Problem problem) {
        this.quantity = quantity;
        this.weight = weight;
        this.face = face;
        derivatives = new Derivatives(List.of(quantity), problem);
    }

    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return derivatives.orders();
    }

    @Override
    public int component(int derivative) {
        return derivatives.component(derivative);
    }

    @Override
    public boolean couples(int i, int j, boolean mapped) {
        boolean couples = !weight.isScalar();
        for (int row = 0; row < quantity.rows(); row++) {
            couples |= derivatives.occurs(i, quantity, row) && derivatives.occurs(j, quantity, row);
        }
        return couples;
    }

    @Override
    public boolean isConstantIn(Problem problem) {
        boolean constant = CoefficientEntry.isConstant(weight, problem);
        for (Expression within : quantity.weights()) {
            constant &= CoefficientEntry.isConstant(within, problem);
        }
        return constant;
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        Columns columns = points.cached(this, Columns.class, () -> new Columns(points));
        double[] entry = Derivatives.dot(columns.plain[i], columns.weighted[j], points.size());
        Tensors.multiply(columns.measure, entry, entry, entry.length);
        return entry;
    }

    /** For each derivative, its column of B and of C B. */
    private final class Columns {
        final double[][][] plain = new double[derivatives.size()][][];
        final double[][][] weighted = new double[derivatives.size()][][];
        final double[] measure;

        Columns(Pullback points) {
            measure = face == null ? points.volume() : points.surface(face.axis());
            for (int i = 0; i < plain.length; i++) {
                plain[i] = derivatives.column(i, quantity, points, face);
                weighted[i] = Derivatives.weighted(points.values(weight, face), plain[i]);
            }
        }
    }
}
