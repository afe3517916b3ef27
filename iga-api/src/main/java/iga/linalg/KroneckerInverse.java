package iga.linalg;

import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The inverse of a Kronecker product of band matrices M(a), to which each axis may add a term of low rank, P(a), in the
 * place of its factor. In 2D that is Mx (x) My + Px (x) My + Mx (x) Py: the mass matrix of a patch with a penalty on
 * its faces.
 *
 * <p>With M = C C' and inv(C) P inv(C)' = Q diag(l) Q' on each axis, what lies between the factors C is the identity but
 * along the few columns of each Q, and its inverse is 1 / (1 + lx + ly + lz) there. So each axis gets a row more for each
 * column of its Q, and the inverse is a substitution, a diagonal matrix, and the transposed substitution.
 */
public final class KroneckerInverse {
    /** An eigenvalue l or an entry of Q below this changes no digit. */
    private static final double NEGLIGIBLE = 1e-17;

    /** The eigenvalues l are known to about this share of the largest. */
    private static final double ROUNDING = 1e-14;

    /** M(a), and the vectors v whose products v v' add up to P(a). */
    public record Factor(SymmetricBand mass, List<double[]> added) {}

    private final Axis[] axes;

    /** A row for each row of the first axis; along it, the second axis runs fastest. */
    private final double[][] diagonal;

    public KroneckerInverse(List<Factor> factors, Workers workers) {
        axes = factors.stream().map(factor -> new Axis(factor, workers)).toArray(Axis[]::new);
        int lanes = 1;
        for (int a = 1; a < axes.length; a++) {
            lanes *= axes[a].rows();
        }
        diagonal = Tensors.zeros(axes[0].rows(), lanes);
        int[] index = new int[axes.length];
        for (index[0] = 0; index[0] < diagonal.length; index[0]++) {
            for (int lane = 0; lane < lanes; lane++) {
                for (int a = 1, rest = lane; a < axes.length; rest /= axes[a++].rows()) {
                    index[a] = rest % axes[a].rows();
                }
                diagonal[index[0]][lane] = weight(index, 0, 1);
            }
        }
    }

    /** Along a column of Q, the plain rows have already given what l = 0 would, so its row adds the difference. */
    private double weight(int[] index, int axis, double denominator) {
        if (axis == axes.length) {
            return 1 / denominator;
        }
        Axis own = axes[axis];
        double without = weight(index, axis + 1, denominator);
        return index[axis] < own.size
                ? own.factors.inversePivot(index[axis]) * without
                : weight(index, axis + 1, denominator + own.eigenvalues.get(index[axis] - own.size)) - without;
    }

    public boolean isDefinite() {
        return Arrays.stream(axes).allMatch(axis -> axis.factors.isDefinite());
    }

    /** Solves in place. */
    public void solve(double[] vector) {
        int last = axes.length - 1;
        if (last == 0 && axes[0].eigenvalues.isEmpty()) {
            axes[0].factors.solve(vector, 0, 1);
            return;
        }
        double[][] rows = Tensors.split(vector, axes[last].size);
        solve(rows, last);
        Tensors.join(rows, vector);
    }

    private void solve(double[][] plain, int axis) {
        Axis own = axes[axis];
        int lanes = plain[0].length;
        double[][] rows = Arrays.copyOf(plain, own.rows());
        for (int row = own.size; row < rows.length; row++) {
            rows[row] = new double[lanes];
        }
        own.forward.add(rows, rows, lanes);
        if (axis == 0) {
            for (int row = 0; row < rows.length; row++) {
                Tensors.multiply(diagonal[row], rows[row], rows[row], lanes);
            }
        } else {
            double[][] next = Tensors.rotated(rows, axes[axis - 1].size);
            solve(next, axis - 1);
            Tensors.rotateBack(next, rows.length, lanes / next.length, rows);
        }
        own.backward.add(rows, rows, lanes);
    }

    /** One axis, with M = L D L' and C = L sqrt(D). */
    private static final class Axis {
        final int size;
        final SymmetricBand.Factors factors;
        final List<Double> eigenvalues = new ArrayList<>();

        /** Solves with L, and then takes the products with the columns of Q / sqrt(D). */
        final AxisOperator forward;

        final AxisOperator backward;

        Axis(Factor factor, Workers workers) {
            size = factor.mass.size();
            factors = factor.mass.factored();
            List<double[]> columns = diagonalise(factor.added, workers);
            int[][] sources = new int[rows()][];
            double[][] weights = new double[rows()][];
            for (int row = 0; row < size; row++) {
                int own = row;
                sources[row] = IntStream.range(Math.max(0, row - factor.mass.bandwidth()), row)
                        .toArray();
                weights[row] = Arrays.stream(sources[row])
                        .mapToDouble(j -> -factors.multiplier(own, j))
                        .toArray();
            }
            for (int k = 0; k < columns.size(); k++) {
                double[] column = columns.get(k);
                double least = NEGLIGIBLE * Tensors.largestSize(column);
                sources[size + k] = IntStream.range(0, size)
                        .filter(j -> Math.abs(column[j]) > least)
                        .toArray();
                weights[size + k] = Arrays.stream(sources[size + k])
                        .mapToDouble(j -> column[j])
                        .toArray();
            }
            forward = AxisOperator.of(rows(), sources, weights);
            backward = forward.transposed().lastRowFirst();
        }

        int rows() {
            return size + eigenvalues.size();
        }

        /** Finds the eigenvalues l, and returns the columns of Q / sqrt(D). */
        private List<double[]> diagonalise(List<double[]> added, Workers workers) {
            List<double[]> columns = new ArrayList<>();
            if (added.isEmpty()) {
                return columns;
            }
            double[][] reduced = added.stream().map(double[]::clone).toArray(double[][]::new);
            double[][] products = Tensors.zeros(reduced.length, reduced.length);
            for (int i = 0; i < reduced.length; i++) {
                factors.solveLower(reduced[i], 0, 1);
                factors.divideByRootOfPivots(reduced[i]);
                for (int j = 0; j <= i; j++) {
                    products[i][j] = Tensors.dot(reduced[i], reduced[j]);
                    products[j][i] = products[i][j];
                }
            }
            SymmetricEigen eigen = new SymmetricEigen(products, workers);
            double[][] combined = AxisOperator.dense(eigen.vectors()).times(reduced);
            double least = Math.max(NEGLIGIBLE, ROUNDING * eigen.values()[reduced.length - 1]);
            for (int k = 0; k < reduced.length; k++) {
                if (eigen.values()[k] > least) {
                    Tensors.scale(1 / Math.sqrt(eigen.values()[k]), combined[k]);
                    factors.divideByRootOfPivots(combined[k]);
                    eigenvalues.add(eigen.values()[k]);
                    columns.add(combined[k]);
                }
            }
            return columns;
        }
    }
}
