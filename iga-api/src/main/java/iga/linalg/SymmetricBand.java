package iga.linalg;

import iga.api.spi.BandMatrix;

/** A symmetric band matrix on one axis, in plain doubles: accurate enough for a preconditioner. */
public final class SymmetricBand {
    private final int size;
    private final int bandwidth;

    /** The entry in row i and column j <= i is at (i + 1) bandwidth + j. */
    private final double[] entries;

    public SymmetricBand(int size, int bandwidth) {
        this.size = size;
        this.bandwidth = bandwidth;
        entries = new double[size * (bandwidth + 1)];
    }

    public int size() {
        return size;
    }

    int bandwidth() {
        return bandwidth;
    }

    public double entry(int row, int column) {
        return Math.abs(row - column) > bandwidth
                ? 0
                : entries[(Math.max(row, column) + 1) * bandwidth + Math.min(row, column)];
    }

    /** The doubles of a precise matrix. */
    public static SymmetricBand of(BandMatrix precise) {
        SymmetricBand matrix = new SymmetricBand(precise.size(), precise.bandwidth());
        for (int i = 0; i < matrix.size; i++) {
            for (int j = Math.max(0, i - matrix.bandwidth); j <= i; j++) {
                matrix.entries[(i + 1) * matrix.bandwidth + j] = precise.entry(j, i - j);
            }
        }
        return matrix;
    }

    /** Adds to an entry within the band, and so to its mirror image. */
    public void add(int row, int column, double value) {
        entries[(Math.max(row, column) + 1) * bandwidth + Math.min(row, column)] += value;
    }

    /** Adds factor g g'. */
    public void addOuter(double factor, SparseRow g) {
        for (int i = 0; i < g.size(); i++) {
            for (int j = 0; j < g.size(); j++) {
                if (g.unknown(j) <= g.unknown(i)) {
                    entries[(g.unknown(i) + 1) * bandwidth + g.unknown(j)] += factor * g.weight(i) * g.weight(j);
                }
            }
        }
    }

    /** The matrix without its first and last rows and columns. */
    public SymmetricBand withoutEnds() {
        SymmetricBand inner = new SymmetricBand(size - 2, bandwidth);
        for (int i = 0; i < inner.size; i++) {
            for (int j = Math.max(0, i - bandwidth); j <= i; j++) {
                inner.entries[(i + 1) * bandwidth + j] = entry(i + 1, j + 1);
            }
        }
        return inner;
    }

    public SymmetricBand plus(double factor, SymmetricBand other) {
        SymmetricBand sum = times(1);
        Tensors.addScaled(factor, other.entries, sum.entries);
        return sum;
    }

    public SymmetricBand times(double factor) {
        SymmetricBand product = new SymmetricBand(size, bandwidth);
        Tensors.addScaled(factor, entries, product.entries);
        return product;
    }

    public double[] times(double[] x) {
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            int row = (i + 1) * bandwidth;
            double sum = entries[row + i] * x[i];
            for (int j = Math.max(0, i - bandwidth); j < i; j++) {
                sum += entries[row + j] * x[j];
                product[j] += entries[row + j] * x[i];
            }
            product[i] = sum;
        }
        return product;
    }

    public AxisOperator asRowMap() {
        int[][] sources = new int[size][];
        double[][] weights = new double[size][];
        for (int i = 0; i < size; i++) {
            int first = Math.max(0, i - bandwidth);
            sources[i] = new int[Math.min(size - 1, i + bandwidth) - first + 1];
            weights[i] = new double[sources[i].length];
            for (int t = 0; t < sources[i].length; t++) {
                sources[i][t] = first + t;
                weights[i][t] = entry(i, first + t);
            }
        }
        return AxisOperator.of(size, sources, weights);
    }

    public Factors factored() {
        return new Factors(this);
    }

    /** L D L', without pivoting. L takes the place of the lower triangle, and 1 / D that of the diagonal. */
    public static final class Factors {
        /** A pivot that keeps less of its diagonal entry than this is rounding. */
        private static final double CANCELLED = 1e-14;

        private final int size;
        private final int bandwidth;
        private final double[] entries;
        private int negatives;
        private boolean singular;

        private Factors(SymmetricBand matrix) {
            size = matrix.size;
            bandwidth = matrix.bandwidth;
            entries = matrix.entries.clone();
            for (int i = 0; i < size; i++) {
                eliminate(i);
            }
        }

        private void eliminate(int i) {
            int row = (i + 1) * bandwidth;
            int first = Math.max(0, i - bandwidth);
            for (int j = first + 1; j < i; j++) {
                double sum = entries[row + j];
                for (int k = first; k < j; k++) {
                    sum -= entries[row + k] * entries[(j + 1) * bandwidth + k];
                }
                entries[row + j] = sum;
            }
            double pivot = entries[row + i];
            double least = CANCELLED * Math.abs(pivot) + 1e-280;
            for (int j = first; j < i; j++) {
                double multiplier = entries[row + j] * entries[(j + 1) * bandwidth + j];
                pivot -= multiplier * entries[row + j];
                entries[row + j] = multiplier;
            }
            singular |= !(Math.abs(pivot) > least);
            negatives += pivot < -least ? 1 : 0;
            entries[row + i] = 1 / (Math.abs(pivot) > least ? pivot : least);
        }

        /** By Sylvester's law, the number of negative eigenvalues. */
        public int negatives() {
            return negatives;
        }

        public boolean isDefinite() {
            return negatives == 0 && !singular;
        }

        /** An entry of L below the diagonal, within the band. */
        double multiplier(int row, int column) {
            return entries[(row + 1) * bandwidth + column];
        }

        double inversePivot(int row) {
            return entries[(row + 1) * bandwidth + row];
        }

        /** Solves in place for the vector whose entry i is x[start + i stride]. */
        public void solve(double[] x, int start, int stride) {
            solveLower(x, start, stride);
            for (int i = 0; i < size; i++) {
                x[start + i * stride] *= entries[(i + 1) * bandwidth + i];
            }
            solveUpper(x, start, stride);
        }

        /** Solves in place for many vectors at once. Each is one lane of the rows, so the inner loops vectorise. */
        public void solve(double[][] rows) {
            for (int i = 1; i < size; i++) {
                for (int j = Math.max(0, i - bandwidth); j < i; j++) {
                    Tensors.addScaled(-multiplier(i, j), rows[j], rows[i]);
                }
            }
            for (int j = size - 1; j >= 0; j--) {
                Tensors.scale(inversePivot(j), rows[j]);
                for (int i = j + 1; i <= Math.min(size - 1, j + bandwidth); i++) {
                    Tensors.addScaled(-multiplier(i, j), rows[i], rows[j]);
                }
            }
        }

        public void solveLower(double[] x, int start, int stride) {
            for (int i = 1; i < size; i++) {
                double sum = x[start + i * stride];
                for (int j = Math.max(0, i - bandwidth); j < i; j++) {
                    sum -= entries[(i + 1) * bandwidth + j] * x[start + j * stride];
                }
                x[start + i * stride] = sum;
            }
        }

        public void solveUpper(double[] x, int start, int stride) {
            for (int i = size - 1; i > 0; i--) {
                double known = x[start + i * stride];
                for (int j = Math.max(0, i - bandwidth); j < i; j++) {
                    x[start + j * stride] -= entries[(i + 1) * bandwidth + j] * known;
                }
            }
        }

        public void divideByRootOfPivots(double[] x) {
            for (int i = 0; i < size; i++) {
                x[i] *= Math.sqrt(entries[(i + 1) * bandwidth + i]);
            }
        }
    }
}
