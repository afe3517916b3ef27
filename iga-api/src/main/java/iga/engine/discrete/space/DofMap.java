package iga.engine.discrete.space;

import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.Arrays;

/**
 * The map from the unknowns of a problem to the coefficients of its patches. Each coefficient is a weighted sum of
 * unknowns: usually of one, and of none where it is fixed at zero.
 *
 * <p>What holds along a whole face of one patch (a Dirichlet condition, a seam, a constraint of the basis) is imposed by
 * the {@link AxisSpace} across it, which keeps the patch a tensor product. This map adds what does not: the gluing of
 * patches. Coefficients are numbered through the patches in turn.
 */
public final class DofMap {
    /** The number of the first coefficient of each patch, and then their total. */
    private final int[] offsets;

    private final int size;

    /** Each coefficient in terms of the unknowns; none if the coefficients of a single patch are the unknowns. */
    private final SparseRow[] coefficients;

    DofMap(int[] offsets, int size, SparseRow[] coefficients) {
        this.offsets = offsets;
        this.size = size;
        this.coefficients = coefficients;
    }

    /** The map of a single patch with so many coefficients. */
    public static DofMap identity(int size) {
        return new DofMap(new int[] {0, size}, size, new SparseRow[0]);
    }

    /** This map of glued patches, followed by the coefficients of one more. */
    DofMap plus(SparseRow[] patch) {
        int[] longer = Arrays.copyOf(offsets, offsets.length + 1);
        longer[offsets.length] = coefficients.length + patch.length;
        SparseRow[] all = Arrays.copyOf(coefficients, longer[offsets.length]);
        System.arraycopy(patch, 0, all, coefficients.length, patch.length);
        return new DofMap(longer, size, all);
    }

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    public boolean isIdentity() {
        return coefficients.length == 0;
    }

    /** One coefficient of a patch. */
    public SparseRow coefficient(int patch, int index) {
        return isIdentity() ? SparseRow.EMPTY.plus(index, 1) : coefficients[offsets[patch] + index];
    }

    /** The coefficients of a patch, given the unknowns. The result may be the given array. */
    public double[] restrict(int patch, double[] unknowns) {
        if (isIdentity()) {
            return unknowns;
        }
        double[] result = new double[offsets[patch + 1] - offsets[patch]];
        for (int index = 0; index < result.length; index++) {
            SparseRow coefficient = coefficient(patch, index);
            for (int term = 0; term < coefficient.size(); term++) {
                result[index] += coefficient.weight(term) * unknowns[coefficient.unknown(term)];
            }
        }
        return result;
    }

    /** The transpose of {@link #restrict}: adds the loads on a patch's coefficients to those on the unknowns. */
    public void addLoads(int patch, double[] loads, double[] sums) {
        if (isIdentity()) {
            Tensors.addScaled(1, loads, sums);
            return;
        }
        for (int index = 0; index < loads.length; index++) {
            SparseRow coefficient = coefficient(patch, index);
            for (int term = 0; term < coefficient.size(); term++) {
                sums[coefficient.unknown(term)] += coefficient.weight(term) * loads[index];
            }
        }
    }
}
