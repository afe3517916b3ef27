package iga.solvers.sparse;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.api.spi.SparseMatrix;
import iga.api.spi.SparsePencil;
import iga.api.spi.Workers;
import java.util.Arrays;

/** K and M as whole rows of one pattern. The rows are also the graph that is dissected. */
public final class PencilRows {
    final int[][] columns;
    final double[][] stiffness;
    final double[][] mass;

    /** The place of the diagonal entry in each row. */
    private final int[] diagonals;

    private final double[] stiffnessDiagonal;
    private final double[] massDiagonal;
    private long entries;

    /** The matrices have one pattern, which includes the diagonal. */
    private PencilRows(SparseMatrix upperStiffness, SparseMatrix upperMass) {
        int size = upperStiffness.size();
        diagonals = new int[size];
        for (int row = 0; row < size; row++) {
            countMirrored(upperStiffness, row);
        }
        columns = new int[size][];
        stiffness = new double[size][];
        mass = new double[size][];
        for (int row = 0; row < size; row++) {
            int length = diagonals[row] + upperStiffness.rowStart(row + 1) - upperStiffness.rowStart(row);
            columns[row] = new int[length];
            stiffness[row] = new double[length];
            mass[row] = new double[length];
            entries += length;
        }
        stiffnessDiagonal = new double[size];
        massDiagonal = new double[size];
        int[] filled = new int[size];
        for (int row = 0; row < size; row++) {
            copyAndMirror(upperStiffness, upperMass, row, filled);
            stiffnessDiagonal[row] = stiffness[row][diagonals[row]];
            massDiagonal[row] = mass[row][diagonals[row]];
        }
    }

    public static PencilRows of(SparsePencil pencil) {
        SparseMatrix stiffness = pencil.stiffness();
        SparseMatrix mass = pencil.mass();
        if (stiffness.hasPatternOf(mass) && hasDiagonal(mass)) {
            return new PencilRows(stiffness, mass);
        }
        SparseMatrix spread = onCommonPattern(stiffness, mass);
        return new PencilRows(spread, onCommonPattern(mass, spread));
    }

    public static PencilRows of(BandedPencil pencil) {
        return new PencilRows(sparse(pencil.stiffness()), sparse(pencil.mass()));
    }

    private static boolean hasDiagonal(SparseMatrix matrix) {
        for (int row = 0; row < matrix.size(); row++) {
            if (matrix.rowStart(row) == matrix.rowStart(row + 1) || matrix.column(matrix.rowStart(row)) != row) {
                return false;
            }
        }
        return true;
    }

    /** A matrix with explicit zeros on the diagonal and wherever only the other has an entry. */
    private static SparseMatrix onCommonPattern(SparseMatrix matrix, SparseMatrix other) {
        int size = matrix.size();
        int[] starts = new int[size + 1];
        int[] columns = new int[Math.addExact(matrix.rowStart(size), other.rowStart(size)) + size];
        double[] values = new double[columns.length];
        int count = 0;
        for (int row = 0; row < size; row++) {
            int own = matrix.rowStart(row);
            int foreign = other.rowStart(row);
            int column = row;
            while (column < size) {
                values[count] = columnAt(matrix, row, own) == column ? matrix.value(own++) : 0;
                foreign += columnAt(other, row, foreign) == column ? 1 : 0;
                columns[count++] = column;
                column = Math.min(columnAt(matrix, row, own), columnAt(other, row, foreign));
            }
            starts[row + 1] = count;
        }
        return SparseMatrix.of(starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
    }

    /** The matrix's size once the row has ended. */
    private static int columnAt(SparseMatrix matrix, int row, int entry) {
        return entry < matrix.rowStart(row + 1) ? matrix.column(entry) : matrix.size();
    }

    private static SparseMatrix sparse(BandMatrix band) {
        int size = band.size();
        int[] starts = new int[size + 1];
        for (int row = 0; row < size; row++) {
            starts[row + 1] = Math.addExact(starts[row], Math.min(band.bandwidth() + 1, size - row));
        }
        int[] columns = new int[starts[size]];
        double[] values = new double[starts[size]];
        for (int row = 0; row < size; row++) {
            for (int offset = 0; offset < starts[row + 1] - starts[row]; offset++) {
                columns[starts[row] + offset] = row + offset;
                values[starts[row] + offset] = band.entry(row, offset);
            }
        }
        return SparseMatrix.of(starts, columns, values);
    }

    private void countMirrored(SparseMatrix upper, int row) {
        for (int entry = upper.rowStart(row) + 1, end = upper.rowStart(row + 1); entry < end; entry++) {
            diagonals[upper.column(entry)]++;
        }
    }

    private void copyAndMirror(SparseMatrix upperStiffness, SparseMatrix upperMass, int row, int[] filled) {
        int[] ownColumns = columns[row];
        double[] ownStiffness = stiffness[row];
        double[] ownMass = mass[row];
        int offset = upperStiffness.rowStart(row) - diagonals[row];
        for (int place = diagonals[row]; place < ownColumns.length; place++) {
            int column = upperStiffness.column(offset + place);
            int mirror = filled[column]++;
            ownColumns[place] = column;
            columns[column][mirror] = row;
            ownStiffness[place] = upperStiffness.value(offset + place);
            stiffness[column][mirror] = ownStiffness[place];
            ownMass[place] = upperMass.value(offset + place);
            mass[column][mirror] = ownMass[place];
        }
    }

    public int size() {
        return columns.length;
    }

    /** In both triangles. */
    public long entries() {
        return entries;
    }

    public double stiffnessDiagonal(int row) {
        return stiffnessDiagonal[row];
    }

    public double massDiagonal(int row) {
        return massDiagonal[row];
    }

    /** x'K x with the absolute values of K's diagonal in place of K: the scale of the rounding in x'K x. */
    public double diagonalStiffness(double[] x) {
        return weightedSquares(stiffnessDiagonal, x);
    }

    /** The same for M. */
    public double diagonalMass(double[] x) {
        return weightedSquares(massDiagonal, x);
    }

    private static double weightedSquares(double[] weights, double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += Math.abs(weights[i]) * x[i] * x[i];
        }
        return sum;
    }

    public RowPanels stiffnessPanels(Workers workers) {
        return new RowPanels(columns, stiffness, (double) entries, workers);
    }

    public RowPanels massPanels(Workers workers) {
        return new RowPanels(columns, mass, (double) entries, workers);
    }
}
