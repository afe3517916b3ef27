package iga.engine.solve.coupled.precondition;

import iga.api.spi.Workers;
import iga.engine.discrete.space.AxisTable;
import iga.linalg.AxisOperator;
import iga.linalg.SymmetricBand;
import iga.linalg.SymmetricEigen;
import iga.linalg.Tensors;
import java.util.Arrays;

/**
 * An orthonormal basis of an axis whose functions stay as close to the original ones as can be: Löwdin's, with M^(-1/2)
 * as the change of basis. Scaling its coefficients acts like multiplying by a function. Scaling those of B-splines does
 * not at a high degree or across a jump, because they cancel each other so strongly.
 *
 * @param toLocal takes a residual to this basis
 * @param fromLocal takes it back, and on through the map that follows
 * @param points the numbers of a few of the table's points for each function
 * @param mean takes values at those points to their means, weighted by the square of each function
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LocalBasis(AxisOperator toLocal, AxisOperator fromLocal, int[] points, AxisOperator mean) {
    /** A longer axis keeps its own basis, as a dense decomposition would cost more than it saves. */
    private static final int MAX_SIZE = 1000;

    /** The functions decay exponentially, and are cut off at this share of their height. */
    private static final double CUT = 1e-4;

    static LocalBasis of(AxisTable table, AxisOperator following, Workers workers) {
        int[] points = thinned(table);
        AxisOperator values = AxisTable.at(table.space(), table.points(points)).map(AxisTable.VALUES);
        int size = table.size();
        if (size > MAX_SIZE) {
            return new LocalBasis(
                    AxisOperator.identity(size),
                    following,
                    points,
                    values.transposed().squared());
        }
        SymmetricBand mass = table.matrix(AxisTable.VALUES, table.weights());
        double[] norms = new double[size];
        Arrays.setAll(norms, i -> Math.sqrt(mass.entry(i, i)));
        double[][] scaled = Tensors.zeros(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled[i][j] = mass.entry(i, j) / norms[i] / norms[j];
            }
        }
        SymmetricEigen eigen = new SymmetricEigen(scaled, workers);
        double[][] functions = power(eigen, -0.5, norms, -1);
        double[][] atPoints = Tensors.rotated(values.times(functions), size);
        return new LocalBasis(
                AxisOperator.sparse(functions, CUT).transposed(),
                AxisOperator.sparse(following.times(power(eigen, 0.5, norms, 1)), CUT * CUT),
                points,
                AxisOperator.sparse(atPoints, CUT).squared());
    }

    /** About two points for each function. */
    private static int[] thinned(AxisTable table) {
        int elements = table.space().mesh().elements();
        int each = table.pointsPerElement();
        int kept = Math.min(each, Math.max(2, (int) Math.ceil(1.6 * table.size() / elements)));
        int[] points = new int[elements * kept];
        Arrays.setAll(points, i -> (int) ((i + 0.5) * each / kept));
        return points;
    }

    /** A power of a matrix, with each row multiplied by a power of its norm. */
    private static double[][] power(SymmetricEigen eigen, double exponent, double[] norms, int normExponent) {
        double[][] halves = new double[norms.length][];
        for (int k = 0; k < norms.length; k++) {
            halves[k] = eigen.vectors()[k].clone();
            Tensors.scale(Math.pow(eigen.values()[k], exponent), halves[k]);
        }
        double[][] power = AxisOperator.dense(eigen.vectors()).transposed().times(halves);
        for (int i = 0; i < norms.length; i++) {
            Tensors.scale(Math.pow(norms[i], normExponent), power[i]);
        }
        return power;
    }
}
