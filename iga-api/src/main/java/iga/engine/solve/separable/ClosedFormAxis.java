package iga.engine.solve.separable;

import iga.api.problem.Boundary;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.Role;
import iga.engine.form.EquationTerms;
import iga.engine.form.Matrix;
import iga.engine.form.Term;
import java.util.List;

/** The sines and cosines that solve an axis with constant coefficients, if a mode is odd or even about each end. */
final class ClosedFormAxis implements AxisModes {
    private static final List<Boundary> MIRRORS = List.of(
            Boundary.dirichlet(),
            Boundary.neumann(),
            Boundary.periodic(),
            Boundary.simplySupported(),
            Boundary.sliding());

    private final AxisProblem axis;

    private final EquationTerms equation;

    ClosedFormAxis(AxisProblem axis, EquationTerms equation) {
        this.equation = equation;
        this.axis = axis;
    }

    static boolean solves(AxisProblem axis) {
        // A foundation lets short waves buckle before long ones, so the waves would not be in order.
        boolean ordered =
                axis.mass().role() != Role.SLOPE_MASS || axis.potential().unchecked(0) == 0;
        return ordered
                && axis.hasConstantCoefficients()
                && MIRRORS.contains(axis.lower())
                && MIRRORS.contains(axis.upper());
    }

    /** What a matrix makes of the wave with some wavenumber, beside the integral of its square. */
    private double symbol(Matrix matrix, double k) {
        double sum = 0;
        for (Term term : equation.cellTerms()) {
            if (term.matrix() == matrix) {
                double value = axis.profile(term.role()).at(0);
                for (int power = 0; power < 2 * term.orderOnAxis(); power++) {
                    value *= k;
                }
                sum += value;
            }
        }
        return sum;
    }

    @Override
    public int size() {
        return Integer.MAX_VALUE;
    }

    private boolean isFixed(boolean upper) {
        return axis.boundary(upper).kind() == Boundary.Kind.DIRICHLET;
    }

    private double wavenumber(int index) {
        double halfWaves =
                axis.isPeriodic() ? index + index % 2 : index + (isFixed(false) ? 0.5 : 0) + (isFixed(true) ? 0.5 : 0);
        return halfWaves * (Math.PI / axis.interval().length());
    }

    @Override
    public double[] values(int first, int count) {
        double[] values = new double[count];
        for (int j = 0; j < count; j++) {
            double k = wavenumber(first + j);
            values[j] = symbol(Matrix.STIFFNESS, k) / symbol(Matrix.MASS, k);
        }
        return values;
    }

    @Override
    public Shape shape(int index, int rangeStart, int rangeEnd) {
        double k = wavenumber(index);
        boolean sine = axis.isPeriodic() ? index > 0 && index % 2 == 0 : isFixed(false);
        double amplitude = Math.sqrt(
                (k == 0 ? 1 : 2) / (symbol(Matrix.MASS, k) * axis.interval().length()));
        return (x, order) -> {
            double phase = k * (x - axis.interval().start());
            if (order == 0) {
                return amplitude * (sine ? Math.sin(phase) : Math.cos(phase));
            }
            return amplitude * k * (sine ? Math.cos(phase) : -Math.sin(phase));
        };
    }
}
