package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.Role;
import iga.linalg.PowerSeries;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The operator at one end of an axis, as penalties and bases see it. */
public final class AxisEnd implements OperatorEnd {
    private final EquationTerms equation;
    private final AxisProblem axis;
    private final boolean upper;
    private final int degree;
    private final double h;

    public AxisEnd(EquationTerms equation, AxisProblem axis, Mesh mesh, int degree, boolean upper) {
        this.equation = equation;
        this.axis = axis;
        this.upper = upper;
        this.degree = degree;
        this.h = mesh.width(upper ? mesh.elements() - 1 : 0);
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public double elementSize() {
        return h;
    }

    @Override
    public double length() {
        return axis.interval().length();
    }

    @Override
    public double diffusion() {
        return valueOf(axis.stiffness()) * onShortestWave(equation.order() - 1);
    }

    @Override
    public double potential() {
        return valueOf(axis.potential());
    }

    @Override
    public double density() {
        return valueOf(axis.mass())
                * onShortestWave(equation.isScalar() ? equation.mass().orderOnAxis() : 0);
    }

    /** The factor that so many more derivatives on both u and v bring on the shortest wave of the mesh, sin(pi x / h). */
    private double onShortestWave(int derivatives) {
        return Math.pow(Math.PI / h, 2 * derivatives);
    }

    boolean hasConstantCoefficients() {
        return axis.hasConstantCoefficients();
    }

    private double valueOf(AxisCoefficient profile) {
        requireSmooth();
        return profile.at(axis.end(upper));
    }

    private void requireSmooth() {
        if (!axis.hasConstantCoefficients() && !axis.isSmoothAt(upper, h)) {
            throw new IllegalArgumentException("a penalty or an outlier-free basis needs smooth coefficients, and a"
                    + " positive " + axis.stiffness().name() + " and "
                    + axis.mass().name() + ", at each end, but at "
                    + axis.potential().point(axis.end(upper)) + " they are not; use bspline with penalty none or auto");
        }
    }

    @Override
    public List<double[]> identities() {
        return EndIdentities.of(equation, this);
    }

    @Override
    public String conditionName() {
        return nameOf(condition());
    }

    /** A condition's name as plugins hear it, which leaves out its number. */
    public static String nameOf(Boundary condition) {
        return condition.name();
    }

    @Override
    public boolean isUpper() {
        return upper;
    }

    Boundary condition() {
        return axis.boundary(upper);
    }

    /** A coefficient's series in s = (x - end) / h. */
    PowerSeries series(Role role) {
        requireSmooth();
        return new PowerSeries(axis.smoothness().series(axis.profile(role), upper, h, degree));
    }

    /**
     * A condition on some power of an operator, as weights of h^k u^(k) up to an order, of which the last is 1. The
     * weight of h^k u^(k) is the condition's value for u = s^k / k!.
     */
    double[] identity(
            int order, UnaryOperator<PowerSeries> operator, int power, ToDoubleFunction<PowerSeries> condition) {
        double[] identity = new double[order + 1];
        double factorial = 1;
        for (int k = 0; k <= order; k++) {
            double[] monomial = new double[degree + 1];
            monomial[k] = 1 / factorial;
            factorial *= k + 1;
            PowerSeries u = new PowerSeries(monomial);
            for (int m = 0; m < power; m++) {
                u = operator.apply(u);
            }
            identity[k] = condition.applyAsDouble(u);
        }
        for (int k = 0; k <= order; k++) {
            identity[k] /= identity[order];
        }
        return identity;
    }
}
