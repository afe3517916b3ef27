package iga.engine.discrete.assembly;

import iga.engine.discrete.space.AxisTable;
import iga.linalg.AxisOperator;

/**
 * The basis of an axis at a run of consecutive points.
 *
 * @param toPoints for each order of derivative, the map from the unknowns to the points
 * @param fromPoints the transposes
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record BasisBlock(int first, int count, AxisOperator[] toPoints, AxisOperator[] fromPoints) {
    /** Blocks of whole elements, about equal, with at most so many points unless that is less than an element. */
    static BasisBlock[] cut(AxisTable axis, int points) {
        int each = axis.pointsPerElement();
        int elements = axis.points().length / each;
        int most = Math.max(1, points / each);
        BasisBlock[] cut = new BasisBlock[(elements + most - 1) / most];
        int step = each * ((elements + cut.length - 1) / cut.length);
        for (int i = 0; i < cut.length; i++) {
            int end = Math.min(axis.points().length, (i + 1) * step);
            int orders = axis.highestOrder() + 1;
            cut[i] = new BasisBlock(i * step, end - i * step, new AxisOperator[orders], new AxisOperator[orders]);
            for (int order = 0; order < orders; order++) {
                cut[i].toPoints[order] = axis.map(order, i * step, end);
                cut[i].fromPoints[order] = cut[i].toPoints[order].transposed();
            }
        }
        return cut;
    }
}
