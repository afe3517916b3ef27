package iga.linalg;

import java.util.ArrayList;
import java.util.List;

/** The span of some short rows, as an orthonormal basis that grows by Gram and Schmidt's process. */
public final class RowSpace {
    private final int columns;
    private final List<double[]> basis = new ArrayList<>();

    public RowSpace(int columns) {
        this.columns = columns;
    }

    /** Adds a row, unless it is zero, is not finite, or the sine of its angle with the span is at most some bound. */
    public void add(double[] row, double dependent) {
        double largest = Tensors.largestSize(row);
        if (isFull() || !(largest > 0 && Double.isFinite(largest))) {
            return;
        }
        double[] rest = row.clone();
        Tensors.scale(1 / largest, rest);
        double length = Math.sqrt(Tensors.dot(rest, rest));
        for (int pass = 0; pass < 2; pass++) {
            for (double[] earlier : basis) {
                Tensors.addScaled(-Tensors.dot(earlier, rest), earlier, rest);
            }
        }
        double size = Math.sqrt(Tensors.dot(rest, rest));
        if (size > dependent * length) {
            Tensors.scale(1 / size, rest);
            basis.add(rest);
        }
    }

    /** Do not change the list. */
    public List<double[]> basis() {
        return basis;
    }

    public boolean isFull() {
        return basis.size() == columns;
    }

    /** An entry of the orthogonal projector onto the span. */
    public double projector(int row, int column) {
        double sum = 0;
        for (double[] vector : basis) {
            sum += vector[row] * vector[column];
        }
        return sum;
    }

    /** An orthonormal basis of the vectors that every row takes to 0. It is made of unit vectors where it can be. */
    public List<double[]> nullSpace() {
        RowSpace whole = new RowSpace(columns);
        whole.basis.addAll(basis);
        // Some unit vector keeps at least 1 / columns of its squared length outside any proper subspace.
        for (int column = 0; !whole.isFull(); column = (column + 1) % columns) {
            double[] unit = new double[columns];
            unit[column] = 1;
            whole.add(unit, 0.5 / Math.sqrt(columns));
        }
        return whole.basis.subList(basis.size(), columns);
    }
}
