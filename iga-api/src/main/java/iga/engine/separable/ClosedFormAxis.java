package iga.engine.separable;

import iga.api.problem.Boundary;
import iga.engine.axis.AxisProblem;

/** The sines and cosines that solve an axis with constant coefficients and no Robin end. */
final class ClosedFormAxis implements AxisModes {
    private final AxisProblem axis;

    ClosedFormAxis(AxisProblem axis) {
        this.axis = axis;
    }

    static boolean solves(AxisProblem axis) {
        return axis.hasConstantCoefficients()
                && axis.lower().kind() != Boundary.Kind.ROBIN
                && axis.upper().kind() != Boundary.Kind.ROBIN;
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
            values[j] = (axis.diffusion().at(0) * k * k + axis.potential().at(0))
                    / axis.density().at(0);
        }
        return values;
    }

    @Override
    public Shape shape(int index, int rangeStart, int rangeEnd) {
        double k = wavenumber(index);
        boolean sine = axis.isPeriodic() ? index > 0 && index % 2 == 0 : isFixed(false);
        double amplitude = Math.sqrt(
                (k == 0 ? 1 : 2) / (axis.density().at(0) * axis.interval().length()));
        return (x, order) -> {
            double phase = k * (x - axis.interval().start());
            if (order == 0) {
                return amplitude * (sine ? Math.sin(phase) : Math.cos(phase));
            }
            return amplitude * k * (sine ? Math.cos(phase) : -Math.sin(phase));
        };
    }
}
