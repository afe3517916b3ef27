package iga.penalty;

import iga.api.spi.Quadrature;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The smoothest splines on elements of width 1, in dense matrices. The derivations use no code of the engine. */
final class UnitSplines {
    /** So many that the two ends do not feel each other. */
    static final int ELEMENTS = 48;

    final int degree;
    final int size;
    final RealMatrix stiffness;
    final RealMatrix mass;

    private final double[] points;
    private final RealVector weights;

    /** A row for each point, and a column for each function. */
    private final RealMatrix slopes;

    UnitSplines(int degree) {
        this.degree = degree;
        size = ELEMENTS + degree;
        Quadrature rule = Quadrature.gaussLegendre(degree + 4);
        points = new double[ELEMENTS * rule.size()];
        weights = new ArrayRealVector(points.length);
        slopes = MatrixUtils.createRealMatrix(points.length, size);
        RealMatrix values = slopes.copy();
        for (int q = 0; q < points.length; q++) {
            int element = q / rule.size();
            points[q] = element + rule.nodes()[q % rule.size()];
            weights.setEntry(q, rule.weights()[q % rule.size()]);
            values.setRowVector(q, derivatives(0, points[q]));
            slopes.setRowVector(q, derivatives(1, points[q]));
        }
        stiffness = gram(slopes);
        mass = gram(values);
    }

    private RealMatrix gram(RealMatrix table) {
        RealMatrix weighted = table.copy();
        for (int q = 0; q < points.length; q++) {
            weighted.setRowVector(q, table.getRowVector(q).mapMultiply(weights.getEntry(q)));
        }
        return table.transpose().multiply(weighted);
    }

    /** A derivative of every function at a point, by Cox and de Boor's recurrence. */
    RealVector derivatives(int order, double x) {
        double[] values = new double[size + degree];
        values[degree + (int) x] = 1;
        for (int q = 1; q <= degree; q++) {
            boolean differentiate = q > degree - order;
            for (int i = 0; i + q < values.length; i++) {
                double rising = values[i] == 0 ? 0 : values[i] / (knot(i + q) - knot(i));
                double falling = values[i + 1] == 0 ? 0 : values[i + 1] / (knot(i + q + 1) - knot(i + 1));
                values[i] = differentiate
                        ? q * (rising - falling)
                        : (x - knot(i)) * rising + (knot(i + q + 1) - x) * falling;
            }
        }
        return new ArrayRealVector(values, 0, size);
    }

    private int knot(int index) {
        return Math.max(0, Math.min(ELEMENTS, index - degree));
    }

    /** The jump of each function's highest derivative at an inner knot. */
    RealVector jumps(int knot) {
        return derivatives(degree, knot + 0.5).subtract(derivatives(degree, knot - 0.5));
    }

    /** The spline that is 0 at the lower end, and whose slope is nearest to a given one. Galerkin's method finds it. */
    RealVector withSlopeNearest(DoubleUnaryOperator slope) {
        return solve(stiffness, loads(slope));
    }

    /** The integrals of a slope against those of the functions. */
    RealVector loads(DoubleUnaryOperator slope) {
        return slopes.preMultiply(sample(slope).ebeMultiply(weights));
    }

    /** Solves for a spline that is 0 at the lower end. */
    RealVector solve(RealMatrix matrix, RealVector loads) {
        RealVector inner = new LUDecomposition(matrix.getSubMatrix(1, size - 1, 1, size - 1))
                .getSolver()
                .solve(loads.getSubVector(1, size - 1));
        return new ArrayRealVector(1).append(inner);
    }

    /** The integral of the squared difference between a slope and that of a spline. */
    double squaredError(DoubleUnaryOperator slope, RealVector spline) {
        RealVector error = sample(slope).subtract(slopes.operate(spline));
        return error.ebeMultiply(error).dotProduct(weights);
    }

    private RealVector sample(DoubleUnaryOperator function) {
        return new ArrayRealVector(points).map(function::applyAsDouble);
    }
}
