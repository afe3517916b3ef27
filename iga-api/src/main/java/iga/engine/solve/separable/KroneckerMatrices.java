package iga.engine.solve.separable;

import iga.api.result.Matrices;
import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.Workers;
import iga.engine.result.Summary;
import java.util.List;

/**
 * The entries of K = Kx (x) My + Mx (x) Ky and M = Mx (x) My, and likewise in 3D, one row at a time. These are Deng and
 * Calo's equations (21) and (22).
 */
final class KroneckerMatrices implements Matrices {
    private static final int ROWS_PER_REPORT = 256;

    private final List<BandedPencil> axes;
    private final double scale;
    private final Workers workers;

    /** The distance in the box's numbering between neighbours on each axis, and then the size. */
    private final long[] strides;

    /** Each axis has the whole of the constant density in its M, which the box has only once. */
    KroneckerMatrices(List<BandedPencil> axes, double density, Workers workers) {
        this.axes = axes;
        this.workers = workers;
        scale = Math.pow(density, 1 - axes.size());
        strides = new long[axes.size() + 1];
        strides[0] = 1;
        for (int axis = 0; axis < axes.size(); axis++) {
            strides[axis + 1] = strides[axis] * axes.get(axis).size();
        }
    }

    @Override
    public long size() {
        return strides[axes.size()];
    }

    @Override
    public long entries() {
        long whole = 1;
        for (BandedPencil axis : axes) {
            long places = axis.size();
            for (int row = 0; row < axis.size(); row++) {
                for (int offset = 1; offset <= axis.mass().bandwidth(); offset++) {
                    places += axis.stiffness().entry(row, offset) != 0
                                    || axis.mass().entry(row, offset) != 0
                            ? 2
                            : 0;
                }
            }
            whole = Math.multiplyExact(whole, places);
        }
        return (whole + size()) / 2;
    }

    @Override
    public void forEach(Visitor visitor) {
        for (long row = 0; row < size(); row++) {
            if (row % ROWS_PER_REPORT == 0) {
                workers.report("listing matrix entries", (double) row / size());
            }
            visit(visitor, row, axes.size() - 1, 0, 0, scale);
        }
    }

    /** Visits a row, given the column and the entries that the axes above this one lead to. */
    private void visit(Visitor visitor, long row, int axis, long column, double stiffness, double mass) {
        if (axis < 0) {
            visitor.entry(row, column, stiffness, mass);
            return;
        }
        BandedPencil pencil = axes.get(axis);
        int i = (int) (row / strides[axis] % pencil.size());
        int width = pencil.mass().bandwidth();
        for (int j = Math.max(0, i - width); j <= Math.min(pencil.size() - 1, i + width); j++) {
            double k = entry(pencil.stiffness(), i, j);
            double m = entry(pencil.mass(), i, j);
            long next = column + j * strides[axis];
            if (next <= row && (i == j || k != 0 || m != 0)) {
                visit(visitor, row, axis - 1, next, stiffness * m + mass * k, mass * m);
            }
        }
    }

    private static double entry(BandMatrix matrix, int i, int j) {
        return matrix.entry(Math.min(i, j), Math.abs(i - j));
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
