package iga.bending;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Eigenvalues of beams and round plates as roots of their frequency equations. A state is (deflection, slope, moment,
 * shear), of which each support cancels two. All series are summed in doubles, so only low modes keep 13 digits.
 */
final class Exact {
    private static final Map<String, int[]> CANCELLED = Map.of(
            "clamped", new int[] {0, 1},
            "simply-supported", new int[] {0, 2},
            "free", new int[] {2, 3},
            "sliding", new int[] {1, 3});

    private static final int TERMS = 60;

    private Exact() {}

    /** A uniform piece of a beam. */
    record Section(double length, double rigidity, double density) {
        /** The state at the far end, by the series of the exponential of the system's matrix. */
        double[] carry(double[] state, double eigenvalue) {
            double[] sum = state.clone();
            double[] term = state;
            for (int n = 1; n < TERMS; n++) {
                term = new double[] {term[1], term[2] / rigidity, term[3], eigenvalue * density * term[0]};
                for (int i = 0; i < 4; i++) {
                    term[i] *= length / n;
                    sum[i] += term[i];
                }
            }
            return sum;
        }
    }

    /** The n-th positive eigenvalue of a stepped beam. */
    static double beam(String lower, String upper, int n, Section... sections) {
        int[] given = CANCELLED.get(lower);
        return root(n, eigenvalue -> {
            double[][] states = new double[2][4];
            for (int i = 0, found = 0; i < 4; i++) {
                if (i != given[0] && i != given[1]) {
                    states[found++][i] = 1;
                }
            }
            for (Section section : sections) {
                states[0] = section.carry(states[0], eigenvalue);
                states[1] = section.carry(states[1], eigenvalue);
            }
            return determinant(upper, states[0], states[1]);
        });
    }

    /**
     * The n-th eigenvalue on [0, 1] with rigidity x^a and density x^b, clamped at 1. Frobenius's series start with the
     * powers 0, 1, 2 - a and 3 - a, and the support at the tip allows two of them. The step
     * 4 + b - a must not lead from one of the four to another.
     */
    static double tapered(double a, double b, String tip, int n) {
        double[] powers = switch (tip) {
            case "free" -> new double[] {0, 1};
            case "simply-supported" -> new double[] {1, 3 - a};
            default -> new double[] {2 - a, 3 - a};
        };
        return root(n, eigenvalue -> {
            double[][] states = new double[2][4];
            for (int i = 0; i < 2; i++) {
                double term = 1;
                double s = powers[i];
                for (int k = 0; k < TERMS; k++) {
                    states[i][0] += term;
                    states[i][1] += term * s;
                    s += 4 + b - a;
                    term *= eigenvalue / (s * (s - 1) * (s + a - 2) * (s + a - 3));
                }
            }
            return determinant("clamped", states[0], states[1]);
        });
    }

    /** The n-th positive eigenvalue of the unit disk whose modes are (A J_m(k r) + B I_m(k r)) cos(m theta). */
    static double disk(String rim, double poisson, double m, int n) {
        return root(n, value -> determinant(rim, bessel(m, -1, value, poisson), bessel(m, 1, value, poisson)));
    }

    /** The state at r = 1 of J_m or I_m, up to a factor, from that of each power r^s. The shear is Kirchhoff's. */
    private static double[] bessel(double m, int sign, double eigenvalue, double poisson) {
        double[] state = new double[4];
        double term = 1;
        for (int k = 0; k < TERMS; k++) {
            double s = m + 2 * k;
            state[0] += term;
            state[1] += term * s;
            state[2] += term * (s * (s - 1) + poisson * (s - m * m));
            state[3] += term * ((s * s - m * m) * (s - 2) - (1 - poisson) * m * m * (s - 1));
            term *= sign * Math.sqrt(eigenvalue) / (4 * (k + 1) * (k + 1 + m));
        }
        return state;
    }

    private static double determinant(String support, double[] u, double[] v) {
        int[] rows = CANCELLED.get(support);
        return u[rows[0]] * v[rows[1]] - u[rows[1]] * v[rows[0]];
    }

    /** The n-th change of sign above 0.1. */
    private static double root(int n, DoubleUnaryOperator f) {
        double low = 0.1;
        for (int found = 0; ; low *= 1.05) {
            if (low > 1e6) {
                throw new IllegalArgumentException("no root");
            }
            if (f.applyAsDouble(low) * f.applyAsDouble(1.05 * low) <= 0 && ++found == n) {
                break;
            }
        }
        double high = 1.05 * low;
        double sign = Math.signum(f.applyAsDouble(low));
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            if (sign * f.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
