package iga.engine.solve.coupled;

import iga.api.spi.ComputationException;
import iga.engine.discrete.space.Discretisation;
import iga.engine.solve.coupled.precondition.MassInverse;
import iga.linalg.AxisOperator;
import iga.linalg.LinePencil;
import iga.linalg.SymmetricEigen;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The highest eigenvalue, by Davidson's method with thick restarts. An approximate inverse of M preconditions it,
 * which makes it Lanczos's method wherever that inverse is exact.
 */
public final class HighestEigenvalue {
    /** Multiplies a vector by K and by M. */
    public interface Products {
        void apply(double[] vector, double[] stiffnessProduct, double[] massProduct);
    }

    /** The relative residual. It bounds the error, which is about its square unless the top is a tight cluster. */
    private static final double TOLERANCE = 1e-7;

    private static final int MAX_BASIS = 20;
    private static final int KEPT = 8;
    private static final int MAX_STEPS = 50_000;

    private final Products operator;
    private final Discretisation space;
    private final MassInverse.Operator inverse;

    /** M-orthonormal vectors, and their products with K and with M. */
    private final List<List<double[]>> basis = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    private double[][] projected = Tensors.zeros(MAX_BASIS, MAX_BASIS);

    private HighestEigenvalue(Discretisation space, Products operator, MassInverse.Operator inverse) {
        this.operator = operator;
        this.inverse = inverse;
        this.space = space;
    }

    /** The lowest eigenvalue gives a scale, should the highest be near zero. */
    public static double of(Discretisation space, Products operator, MassInverse.Operator inverse, double lowest) {
        return new HighestEigenvalue(space, operator, inverse).find(Math.abs(lowest));
    }

    private double find(double scale) {
        double[] direction = divideByMass(LinePencil.noise(space.size(), new SplittableRandom(1)));
        for (int step = 0; step < MAX_STEPS; step++) {
            extend(direction);
            int size = basis.get(0).size();
            double[][] matrix = Tensors.zeros(size, size);
            for (int i = 0; i < size; i++) {
                System.arraycopy(projected[i], 0, matrix[i], 0, size);
            }
            SymmetricEigen ritz = new SymmetricEigen(matrix, space.workers());
            double value = ritz.values()[size - 1];
            double unit = Math.max(Math.abs(value), scale);
            double[] residual = combination(basis.get(1), ritz.vectors()[size - 1]);
            Tensors.addScaled(-value, combination(basis.get(2), ritz.vectors()[size - 1]), residual);
            Tensors.scale(1 / unit, residual);
            direction = divideByMass(residual);
            double error = Math.sqrt(Tensors.dot(residual, direction));
            if (error <= TOLERANCE || size == space.size()) {
                return value;
            }
            space.workers().report("finding lambda_max", Math.max(0, Math.log(error) / Math.log(TOLERANCE)));
            if (size == MAX_BASIS) {
                restart(ritz);
            }
        }
        throw new ComputationException("the highest eigenvalue did not converge in " + MAX_STEPS + " steps");
    }

    private void extend(double[] direction) {
        List<double[]> vectors = basis.get(0);
        int size = vectors.size();
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < size; i++) {
                Tensors.addScaled(-Tensors.dot(basis.get(2).get(i), direction), vectors.get(i), direction);
            }
        }
        double[][] added = {direction, new double[direction.length], new double[direction.length]};
        operator.apply(added[0], added[1], added[2]);
        double square = Tensors.dot(added[0], added[2]);
        if (!(square > 0)) {
            throw new ComputationException(
                    "the mass matrix is not positive definite, so there is no highest"
                            + " eigenvalue: the density is 0 on part of the domain, or the quadrature weights are too negative");
        }
        for (int part = 0; part < added.length; part++) {
            Tensors.scale(1 / Math.sqrt(square), added[part]);
            basis.get(part).add(added[part]);
        }
        for (int i = 0; i <= size; i++) {
            projected[i][size] = Tensors.dot(vectors.get(i), added[1]);
            projected[size][i] = projected[i][size];
        }
    }

    private void restart(SymmetricEigen ritz) {
        projected = Tensors.zeros(MAX_BASIS, MAX_BASIS);
        for (int i = 0; i < KEPT; i++) {
            projected[i][i] = ritz.values()[MAX_BASIS - 1 - i];
        }
        for (List<double[]> part : basis) {
            List<double[]> old = List.copyOf(part);
            part.clear();
            for (int i = 0; i < KEPT; i++) {
                part.add(combination(old, ritz.vectors()[MAX_BASIS - 1 - i]));
            }
        }
    }

    private static double[] combination(List<double[]> vectors, double[] weights) {
        return AxisOperator.dense(new double[][] {weights}).times(vectors.toArray(new double[0][]))[0];
    }

    private double[] divideByMass(double[] vector) {
        double[] result = new double[vector.length];
        inverse.apply(vector, result);
        return result;
    }
}
