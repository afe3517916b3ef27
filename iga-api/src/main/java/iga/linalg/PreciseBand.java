package iga.linalg;

import iga.api.spi.BandMatrix;
import iga.linalg.arithmetic.DoubleDouble;

/** A symmetric band matrix that is summed in place: the diagonal and what lies right of it, row after row. */
public final class PreciseBand implements BandMatrix {
    private final int size;
    private final int stride;
    private final PreciseArray entries;

    public PreciseBand(int size, int bandwidth) {
        this.size = size;
        stride = bandwidth + 1;
        entries = new PreciseArray(Math.multiplyExact(size, stride));
    }

    /** Adds a double and its remainder to the entry in a row and in column row + offset. */
    public void add(int row, int offset, double high, double low) {
        entries.add(row * stride + offset, high, low);
    }

    /** Adds the upper triangle of a block, packed by rows, whose rows are consecutive unknowns. */
    public void addBlock(int firstRow, int rows, PreciseArray block) {
        int packed = 0;
        for (int i = 0; i < rows; i++) {
            int start = (firstRow + i) * stride;
            for (int offset = 0; offset < rows - i; offset++, packed++) {
                entries.add(start + offset, block.high[packed], block.low[packed]);
            }
        }
    }

    /** Adds a block so many times, each one row below the last. Most rows then get the same sum. */
    public void addBlocks(int firstRow, int rows, PreciseArray block, int count) {
        PreciseArray sum = new PreciseArray(rows);
        for (int row = 0; row < count + rows - 1; row++) {
            if (row < rows || row >= count) {
                sum = sumOfRows(block, rows, Math.max(0, row - count + 1), Math.min(rows - 1, row));
            }
            addRow(firstRow + row, sum);
        }
    }

    private static PreciseArray sumOfRows(PreciseArray block, int rows, int first, int last) {
        PreciseArray sum = new PreciseArray(rows);
        for (int i = 0, packed = 0; i <= last; packed += rows - i++) {
            for (int offset = 0; i >= first && offset < rows - i; offset++) {
                sum.add(offset, block.high[packed + offset], block.low[packed + offset]);
            }
        }
        return sum;
    }

    private void addRow(int row, PreciseArray values) {
        for (int offset = 0; offset < values.high.length; offset++) {
            entries.add(row * stride + offset, values.high[offset], values.low[offset]);
        }
    }

    /** Adds value times a b', of which the part below the diagonal is left to the call for b a'. */
    public void addOuter(SparseRow a, SparseRow b, DoubleDouble value) {
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                int offset = b.unknown(j) - a.unknown(i);
                if (offset >= 0) {
                    DoubleDouble term = value.times(a.weight(i)).times(b.weight(j));
                    entries.add(a.unknown(i) * stride + offset, term.high(), term.low());
                }
            }
        }
    }

    /** The product with a vector, without the rounding of its sums. */
    public PreciseArray times(double[] x) {
        PreciseArray result = new PreciseArray(size);
        for (int row = 0; row < size; row++) {
            for (int column = Math.max(0, row - stride + 1); column < Math.min(size, row + stride); column++) {
                int index = Math.min(row, column) * stride + Math.abs(row - column);
                double high = entries.high[index];
                double product = high * x[column];
                result.add(row, product, Math.fma(high, x[column], -product) + entries.low[index] * x[column]);
            }
        }
        return result;
    }

    /** x'A x. */
    public DoubleDouble energy(double[] x) {
        PreciseArray product = times(x);
        DoubleDouble sum = DoubleDouble.of(0);
        for (int row = 0; row < size; row++) {
            sum = sum.plus(product.get(row).times(x[row]));
        }
        return sum;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int bandwidth() {
        return stride - 1;
    }

    @Override
    public double entry(int row, int offset) {
        return entries.high[row * stride + offset];
    }

    @Override
    public double remainder(int row, int offset) {
        return entries.low[row * stride + offset];
    }
}
