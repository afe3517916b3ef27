package iga.engine.algebra;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.SplittableRandom;

/** An eigenproblem on one axis, solved only as accurately as a preconditioner needs. */
public record LinePencil(LineMatrix stiffness, LineMatrix mass) {
    private static final int BISECTIONS = 56;

    /** An eigenvalue, counted from 0, by bisection on the inertia. */
    public double eigenvalue(int index) {
        double centre = Double.POSITIVE_INFINITY;
        for (int i = 0; i < mass.size(); i++) {
            centre = Math.min(centre, stiffness.entry(i, i) / mass.entry(i, i));
        }
        double reach = Math.abs(centre) + Double.MIN_NORMAL;
        while (countBelow(centre - reach) > index || countBelow(centre + reach) <= index) {
            reach *= 16;
            if (!Double.isFinite(reach)) {
                throw new ComputationException("the coefficients span too many orders of magnitude to precondition");
            }
        }
        for (int step = 0; step < BISECTIONS; step++) {
            reach /= 2;
            centre += countBelow(centre) > index ? -reach : reach;
        }
        return centre;
    }

    private int countBelow(double shift) {
        return stiffness.plus(-shift, mass).factored().negatives();
    }

    /** An eigenvector with a largest entry of 1, by inverse iteration. A repeated value's differs with the seed. */
    public double[] eigenvector(double eigenvalue, long seed) {
        // Right on the eigenvalue, a whole row can be zero.
        LineMatrix.Factors factors =
                stiffness.plus(-eigenvalue * (1 + 1e-12), mass).factored();
        double[] vector = noise(mass.size(), new SplittableRandom(seed));
        for (int step = 0; step < 2; step++) {
            vector = mass.times(vector);
            factors.solve(vector, 0, 1);
            Tensors.scale(1 / Tensors.largestSize(vector), vector);
        }
        return vector;
    }

    public static double[] noise(int size, SplittableRandom random) {
        double[] noise = new double[size];
        for (int i = 0; i < size; i++) {
            noise[i] = 2 * random.nextDouble() - 1;
        }
        return noise;
    }

    /** All eigenvectors, ascending and M-orthonormal, through the standard problem of inv(C) K inv(C)', M = C C'. */
    public double[][] eigenvectors(Workers workers) {
        int size = mass.size();
        LineMatrix.Factors factors = mass.factored();
        double[][] reduced = new double[size][];
        for (int j = 0; j < size; j++) {
            double[] column = new double[size];
            column[j] = 1;
            factors.divideByRootOfPivots(column);
            factors.solveUpper(column, 0, 1);
            reduced[j] = stiffness.times(column);
            factors.solveLower(reduced[j], 0, 1);
            factors.divideByRootOfPivots(reduced[j]);
        }
        double[][] vectors = new SymmetricEigen(reduced, workers).vectors();
        for (double[] vector : vectors) {
            factors.divideByRootOfPivots(vector);
            factors.solveUpper(vector, 0, 1);
        }
        return vectors;
    }
}
