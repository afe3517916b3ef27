package iga.solvers.dense;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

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
        int n = mass.length;
        RealMatrix transposed;
        try {
            // The default threshold would refuse pivots that are small but positive.
            transposed = new CholeskyDecomposition(new BlockRealMatrix(mass), 0, 0).getLT();
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            throw DenseSolver.indefiniteMass();
        }
        RealMatrix inverse = new BlockRealMatrix(n, n);
        RealMatrix lower = transposed.transpose();
        for (int j = 0; j < n; j++) {
            RealVector column = new ArrayRealVector(n);
            column.setEntry(j, 1);
            MatrixUtils.solveLowerTriangularSystem(lower, column);
            inverse.setColumnVector(j, column);
        }
        return inverse;
    }
}
