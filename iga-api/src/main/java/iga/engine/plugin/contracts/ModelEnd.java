package iga.engine.plugin.contracts;

import static iga.engine.plugin.contracts.Contract.require;

import iga.api.spi.OperatorEnd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The end x = 0 of an operator with constant diffusion and density and a linear potential. Its eigenfunctions'
 * derivatives there follow from the equation, for any eigenvalue.
 *
 * @param value u(0) of every eigenfunction
 * @param slope u'(0)
 * @param tilt the potential's slope
 */
record ModelEnd(String condition, int degree, double value, double slope, double tilt, boolean isUpper)
        implements OperatorEnd {
    private static final double TOLERANCE = 1e-9;

    static List<ModelEnd> all(int degree) {
        List<ModelEnd> ends = new ArrayList<>();
        for (double tilt : new double[] {0, 40}) {
            for (boolean upper : new boolean[] {false, true}) {
                ends.add(new ModelEnd("Dirichlet", degree, 0, 1, tilt, upper));
                ends.add(new ModelEnd("Neumann", degree, 1, 0, tilt, upper));
                ends.add(new ModelEnd("Robin", degree, 1, upper ? -2 : 2, tilt, upper));
            }
        }
        return ends;
    }

    @Override
    public String conditionName() {
        return condition.toLowerCase(Locale.ROOT);
    }

    @Override
    public double elementSize() {
        return 0.125;
    }

    @Override
    public double length() {
        return 2;
    }

    @Override
    public double diffusion() {
        return 1.5;
    }

    @Override
    public double potential() {
        return 7;
    }

    @Override
    public double density() {
        return 0.75;
    }

    @Override
    public List<double[]> identities() {
        List<double[]> identities = new ArrayList<>();
        double[] identity = value == 0 ? afterOperator(new double[] {1}) : new double[] {-slope / value, 1};
        while (identity.length <= degree) {
            int order = identity.length - 1;
            double[] scaled = new double[order + 1];
            for (int k = 0; k <= order; k++) {
                scaled[k] = identity[k] / identity[order] * Math.pow(elementSize(), order - k);
            }
            identities.add(scaled);
            identity = afterOperator(identity);
        }
        return identities;
    }

    /** g(L u), from density (L u)^(k) = -diffusion u^(k+2) + potential u^(k) + k tilt u^(k-1). */
    private double[] afterOperator(double[] functional) {
        double[] result = new double[functional.length + 2];
        for (int k = 0; k < functional.length; k++) {
            result[k + 2] -= functional[k] * diffusion() / density();
            result[k] += functional[k] * potential() / density();
            result[Math.max(0, k - 1)] += functional[k] * k * tilt / density();
        }
        return result;
    }

    void requireVanishing(double[] functional) {
        require(
                functional.length <= degree + 1,
                "the functional %s has order %d, above the degree",
                Arrays.toString(functional),
                functional.length - 1);
        for (double eigenvalue : new double[] {3, 50, 700}) {
            double[] u = derivatives(eigenvalue);
            double sum = 0;
            double magnitude = 0;
            for (int k = 0; k < functional.length; k++) {
                double term = functional[k] * Math.pow(elementSize(), k) * u[k];
                sum += term;
                magnitude += Math.abs(term);
            }
            require(
                    Math.abs(sum) <= TOLERANCE * magnitude,
                    "the functional %s must vanish on true eigenfunctions, but gives %.3g on one at %s; build it from"
                            + " end.identities()",
                    Arrays.toString(functional),
                    sum,
                    this);
        }
    }

    private double[] derivatives(double eigenvalue) {
        double[] u = new double[degree + 1];
        u[0] = value;
        u[1] = slope;
        for (int k = 0; k + 2 <= degree; k++) {
            double tilted = k == 0 ? 0 : k * tilt * u[k - 1];
            u[k + 2] = ((potential() - eigenvalue * density()) * u[k] + tilted) / diffusion();
        }
        return u;
    }

    @Override
    public String toString() {
        return "a " + condition + " end with a " + (tilt == 0 ? "constant" : "varying") + " potential";
    }
}
