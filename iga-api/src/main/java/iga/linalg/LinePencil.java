package iga.linalg;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** An eigenproblem on one axis, solved only as accurately as a preconditioner needs. */
public record LinePencil(SymmetricBand stiffness, SymmetricBand mass) {
    private static final int BISECTIONS = 56;

    /** A dense solver mixes the eigenvectors whose eigenvalues are this far below the largest, as on a graded mesh. */
    private static final double BLUR = 1e-11;

    /** Vectors are separated once the cosine between them in the energy is below this. */
    private static final double UNCOUPLED = 1e-4;

    private static final int MAX_SWEEPS = 20;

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
        SymmetricBand.Factors factors =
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
        SymmetricBand.Factors factors = mass.factored();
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
        SymmetricEigen eigen = new SymmetricEigen(reduced, workers);
        double[][] vectors = eigen.vectors();
        for (double[] vector : vectors) {
            factors.divideByRootOfPivots(vector);
            factors.solveUpper(vector, 0, 1);
        }
        double blurred = BLUR * eigen.values()[size - 1];
        if (size > 1 && Math.abs(eigen.values()[1]) < blurred) {
            separate(vectors, workers);
        }
        return vectors;
    }

    /** Jacobi's rotations, which keep the relative accuracy of small eigenvalues, on vectors that are M-orthonormal. */
    private void separate(double[][] vectors, Workers workers) {
        double[][] products = new double[vectors.length][];
        double[] energies = new double[vectors.length];
        boolean rotated = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && rotated; sweep++) {
            workers.checkInterrupted();
            Arrays.setAll(products, i -> stiffness.times(vectors[i]));
            Arrays.setAll(energies, i -> Tensors.dot(vectors[i], products[i]));
            rotated = false;
            for (int i = 0; i < vectors.length; i++) {
                for (int j = 0; j < i; j++) {
                    double coupling = Tensors.dot(vectors[i], products[j]);
                    if (coupling * coupling > UNCOUPLED * UNCOUPLED * Math.abs(energies[i] * energies[j])) {
                        double angle = Math.atan(2 * coupling / (energies[i] - energies[j])) / 2;
                        rotate(vectors[i], vectors[j], angle);
                        rotate(products[i], products[j], angle);
                        energies[i] = Tensors.dot(vectors[i], products[i]);
                        energies[j] = Tensors.dot(vectors[j], products[j]);
                        rotated = true;
                    }
                }
            }
        }
        double[][] unsorted = vectors.clone();
        List<Integer> order = IntStream.range(0, vectors.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> energies[i]))
                .toList();
        Arrays.setAll(vectors, i -> unsorted[order.get(i)]);
    }

    private static void rotate(double[] one, double[] other, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int k = 0; k < one.length; k++) {
            double first = one[k];
            one[k] = cosine * first + sine * other[k];
            other[k] = cosine * other[k] - sine * first;
        }
    }
}
