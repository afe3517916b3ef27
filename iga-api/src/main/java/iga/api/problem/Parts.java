package iga.api.problem;

import java.util.ArrayList;
import java.util.List;

/**
 * The parts of a coefficient that has no one value at a point: the entries of a matrix, row by row, or a scalar for each
 * patch. The entries of a matrix may in turn differ by patch.
 */
record Parts(boolean isMatrix, List<Coefficient> parts) implements Coefficient.Field {
    int rows() {
        return isMatrix ? (int) Math.round(Math.sqrt(parts.size())) : 1;
    }

    @Override
    public double at(double x, double y, double z) {
        throw new IllegalStateException(
                isMatrix
                        ? "the coefficient " + this + " is a matrix; take an entry of it"
                        : "the coefficient " + this + " differs from patch to patch; take it from Problem.onPatch");
    }

    @Override
    public String toString() {
        if (!isMatrix) {
            return "by patch " + parts;
        }
        List<List<Coefficient>> rows = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            rows.add(parts.subList(row * rows(), (row + 1) * rows()));
        }
        return rows.toString();
    }
}
