package iga.engine.discrete.banded;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.SparseMatrix;
import iga.linalg.PreciseBand;

/** Takes the matrices of an axis to the form in which a mass treatment sees them, and its answer back. */
public final class BandConversion {
    private BandConversion() {}

    /** A band matrix with an entry in every place of its band. */
    public static SparseMatrix sparse(BandMatrix band) {
        int[] starts = new int[band.size() + 1];
        for (int row = 0; row < band.size(); row++) {
            starts[row + 1] = starts[row] + Math.min(band.bandwidth() + 1, band.size() - row);
        }
        int[] columns = new int[starts[band.size()]];
        double[] values = new double[columns.length];
        for (int row = 0; row < band.size(); row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                columns[entry] = row + entry - starts[row];
                values[entry] = band.entry(row, entry - starts[row]);
            }
        }
        return SparseMatrix.of(starts, columns, values);
    }

    public static int bandwidth(SparseMatrix matrix) {
        int widest = 0;
        for (int row = 0; row < matrix.size(); row++) {
            int end = matrix.rowStart(row + 1);
            widest = end == matrix.rowStart(row) ? widest : Math.max(widest, matrix.column(end - 1) - row);
        }
        return widest;
    }

    /** The pencil of a K, which keeps all its digits, and another M. */
    public static BandedPencil pencil(BandMatrix stiffness, SparseMatrix mass) {
        int bandwidth = Math.max(stiffness.bandwidth(), bandwidth(mass));
        PreciseBand k = new PreciseBand(mass.size(), bandwidth);
        PreciseBand m = new PreciseBand(mass.size(), bandwidth);
        for (int row = 0; row < mass.size(); row++) {
            for (int offset = 0; offset <= stiffness.bandwidth(); offset++) {
                k.add(row, offset, stiffness.entry(row, offset), stiffness.remainder(row, offset));
            }
            for (int entry = mass.rowStart(row); entry < mass.rowStart(row + 1); entry++) {
                m.add(row, mass.column(entry) - row, mass.value(entry), 0);
            }
        }
        return new AxisPencil(k, m);
    }
}
