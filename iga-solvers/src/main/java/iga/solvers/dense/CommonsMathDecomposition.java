package iga.solvers.dense;

import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** With M = L L' and W the inverse of L, an eigenvector y of W K W' gives x = W' y. */
final class CommonsMathDecomposition implements Decomposition {
    @Override
    public double[][] eigenvectors(double[][] stiffness, double[][] mass) {
        RealMatrix inverse = inverseFactor(mass);
        RealMatrix reduced = inverse.multiply(new BlockRealMatrix(stiffness)).multiply(inverse.transpose());
        // The library takes its method for unsymmetric matrices if rounding has left any asymmetry.
        RealMatrix rows = new EigenDecomposition(reduced.add(reduced.transpose())).getVT();
        return new BlockRealMatrix(rows.getData()).multiply(inverse).getData();
    }

    private static RealMatrix inverseFactor(double[][] mass) {
        try {
            // The default thresholds would refuse pivots that are small but positive.
            RealMatrix upper = new CholeskyDecomposition(new BlockRealMatrix(mass), 0, 0).getLT();
            // An upper triangle is its own LU decomposition, and this is the library's only fast triangular solve.
            RealMatrix inverse = new LUDecomposition(upper, 0).getSolver().getInverse();
            return new BlockRealMatrix(inverse.getData()).transpose();
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            throw DenseSolver.indefiniteMass();
        }
    }
}
