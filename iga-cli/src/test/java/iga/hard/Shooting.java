package iga.hard;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** Eigenvalues on a line by integrating the differential equation, to about 1e-11. It shares nothing with the product. */
final class Shooting {
    /** A stretch of some length with smooth coefficients, as functions of the distance from its start. */
    record Segment(double length, DoubleUnaryOperator stiffness, double potential, DoubleUnaryOperator density) {}

    private interface Slopes {
        void at(double stiffness, double load, double[] y, double[] slopes);
    }

    private Shooting() {}

    /**
     * An eigenvalue of -(k u')' + (V + across k) u = lambda rho u with u = 0 at both ends. Pruefer's angle grows with
     * lambda, and is mode * pi at the upper end.
     */
    static double string(List<Segment> segments, double across, int mode) {
        UnivariateFunction miss = lambda -> {
            double[] angle = {0};
            integrate(segments, lambda, angle, (stiffness, load, y, slopes) -> {
                double sine = Math.sin(y[0]);
                slopes[0] = (1 - sine * sine) / stiffness + (load - across * stiffness) * sine * sine;
            });
            return angle[0] - mode * Math.PI;
        };
        double high = 1;
        while (miss.value(high) < 0) {
            high *= 4;
        }
        return new BrentSolver(1e-14, 1e-300).solve(200, miss, 0, high);
    }

    /** The lowest eigenvalues of (k u'')'' + V u = lambda rho u, clamped or simply supported at both ends. */
    static double[] beam(List<Segment> segments, boolean clamped, int count) {
        // The entries are the deflection, the slope, the moment and the shear.
        int held = clamped ? 1 : 2;
        UnivariateFunction determinant = lambda -> {
            double[] y = new double[8];
            y[3 - held] = 1;
            y[7] = 1;
            integrate(segments, lambda, y, (stiffness, load, state, slopes) -> {
                for (int i = 0; i < 8; i += 4) {
                    slopes[i] = state[i + 1];
                    slopes[i + 1] = state[i + 2] / stiffness;
                    slopes[i + 2] = state[i + 3];
                    slopes[i + 3] = load * state[i];
                }
            });
            return y[0] * y[4 + held] - y[4] * y[held];
        };
        double[] values = new double[count];
        double low = 0.1;
        double atLow = determinant.value(low);
        for (int found = 0; found < count; ) {
            double high = 1.1 * low;
            double atHigh = determinant.value(high);
            if (atLow * atHigh < 0) {
                values[found++] = new BrentSolver(1e-14, 1e-300, 1e-300).solve(200, determinant, low, high);
            }
            low = high;
            atLow = atHigh;
        }
        return values;
    }

    private static void integrate(List<Segment> segments, double lambda, double[] y, Slopes equation) {
        for (Segment segment : segments) {
            FirstOrderDifferentialEquations scaled = new FirstOrderDifferentialEquations() {
                @Override
                public int getDimension() {
                    return y.length;
                }

                @Override
                public void computeDerivatives(double share, double[] state, double[] slopes) {
                    double s = share * segment.length;
                    double load = lambda * segment.density.applyAsDouble(s) - segment.potential;
                    equation.at(segment.stiffness.applyAsDouble(s), load, state, slopes);
                    for (int i = 0; i < slopes.length; i++) {
                        slopes[i] *= segment.length;
                    }
                }
            };
            new DormandPrince853Integrator(1e-14, 0.01, 1e-15, 1e-14).integrate(scaled, 0, y.clone(), 1, y);
        }
    }
}
