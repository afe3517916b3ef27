package iga.engine.operator;

import iga.engine.algebra.RowMap;
import iga.engine.space.AxisTable;

/** Consecutive points of an axis, the maps from the unknowns to them, and the transposes. */
record BasisBlock(int first, int count, RowMap values, RowMap slopes, RowMap valuesBack, RowMap slopesBack) {
    /** Panels of whole elements, about equal, with at most so many points unless that is less than an element. */
    static BasisBlock[] cut(AxisTable axis, int points) {
        int each = axis.pointsPerElement();
        int elements = axis.points().length / each;
        int most = Math.max(1, points / each);
        BasisBlock[] cut = new BasisBlock[(elements + most - 1) / most];
        int step = each * ((elements + cut.length - 1) / cut.length);
        for (int i = 0; i < cut.length; i++) {
            int end = Math.min(axis.points().length, (i + 1) * step);
            RowMap values = axis.map(AxisTable.VALUES, i * step, end);
            RowMap slopes = axis.map(AxisTable.SLOPES, i * step, end);
            cut[i] = new BasisBlock(i * step, end - i * step, values, slopes, values.transposed(), slopes.transposed());
        }
        return cut;
    }
}
