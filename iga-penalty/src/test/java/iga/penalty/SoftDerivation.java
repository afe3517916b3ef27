package iga.penalty;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Derives the weights of {@link SoftPenalty}. To leading order, an eigenvalue's error is the least value over the
 * splines v of the energy of u - v, less the weighted sum of v's squared jumps. The weights make that 0 for u = x^(p+1) /
 * (p+1)!, the first power that splines of degree p miss.
 *
 * <p>Far from the ends, the slope of u - v is B(x - floor x) / p! for the Bernoulli polynomial B of degree p, and each
 * jump is 1. So a line's weight is the integral of that slope's square over an element. Near an end, v differs from this
 * by a correction, and the line next to the end gets the weight that brings the least value back to 0. The correction
 * depends on that weight, so it is found by Newton's method.
 */
record SoftDerivation(double softness, double endWeight) {
    private static final int NEWTON_STEPS = 5;

    static SoftDerivation of(UnitSplines splines) {
        DoubleUnaryOperator errorSlope = errorSlope(splines.degree);
        double softness = softness(splines);
        int lines = UnitSplines.ELEMENTS - 1;
        RealMatrix jumps = MatrixUtils.createRealMatrix(lines, splines.size);
        for (int line = 0; line < lines; line++) {
            jumps.setRowVector(line, splines.jumps(line + 1));
        }
        double endWeight = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            RealVector weights = new ArrayRealVector(lines, softness);
            weights.addToEntry(0, softness * endWeight);
            weights.addToEntry(lines - 1, softness * endWeight);
            RealMatrix softening = jumps.transpose()
                    .multiply(MatrixUtils.createRealDiagonalMatrix(weights.toArray()))
                    .multiply(jumps);
            RealVector correction = splines.solve(
                    splines.stiffness.subtract(softening),
                    splines.loads(errorSlope).add(jumps.preMultiply(weights)));
            RealVector squares = jumps.operate(correction).map(jump -> (1 + jump) * (1 + jump));
            double least = splines.squaredError(errorSlope, correction) - squares.dotProduct(weights);
            endWeight += least / (2 * softness * squares.getEntry(0));
        }
        return new SoftDerivation(softness, endWeight);
    }

    /** This is |B(2p)| / (2p)! for the Bernoulli number. A wave of number t has the relative error softness t^(2p). */
    static double softness(UnitSplines splines) {
        return splines.squaredError(errorSlope(splines.degree), new ArrayRealVector(splines.size))
                / UnitSplines.ELEMENTS;
    }

    /** Each Bernoulli polynomial over its factorial is the integral of the one before that has the mean 0. */
    private static DoubleUnaryOperator errorSlope(int degree) {
        double[] coefficients = new double[degree + 1];
        coefficients[0] = 1;
        for (int p = 1; p <= degree; p++) {
            double mean = 0;
            for (int power = p; power >= 1; power--) {
                coefficients[power] = coefficients[power - 1] / power;
                mean += coefficients[power] / (power + 1);
            }
            coefficients[0] = -mean;
        }
        PolynomialFunction bernoulli = new PolynomialFunction(coefficients);
        return x -> bernoulli.value(x - Math.floor(x));
    }
}
