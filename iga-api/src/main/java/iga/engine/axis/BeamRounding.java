package iga.engine.axis;

import iga.api.spi.Mesh;
import iga.engine.coefficient.Role;

/**
 * What narrow elements cost a beam's lowest eigenvalues. An element of width h puts entries of the size rigidity / h^3
 * into K. They cancel on a mode, but their rounding does not: even with 32 digits, an element of 1e-9 leaves two.
 * For the second-order equation that never matters, and this class answers 0.
 */
public final class BeamRounding {
    /** The relative error is at most this times p^4 / h^3, as measured on a uniform cantilever of length 1. */
    private static final double UNIT = 2e-32;

    private static final int SAMPLES = 64;

    private final AxisProblem axis;

    /** The error that an element as long as the beam would cause, per unit of its rigidity. */
    private final double factor;

    public BeamRounding(AxisProblem axis, int degree) {
        this.axis = axis;
        factor = axis.stiffness().role() == Role.CURVATURE_STIFFNESS
                ? UNIT * Math.pow(degree, 4) * flexibility(axis)
                : 0;
    }

    /** The mean of 1 / rigidity, weighted so that a tip, which carries no moment, does not count. */
    private static double flexibility(AxisProblem axis) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double s = (i + 0.5) / SAMPLES;
            double rigidity = axis.stiffness()
                    .unchecked(axis.inside(false, s * axis.interval().length()));
            double weight = Math.pow(s * (1 - s), 4);
            sum += rigidity > 0 ? weight / rigidity : 0;
            weights += weight;
        }
        return sum / weights;
    }

    /** The relative error on a mesh. The elements round independently, so their squares add up. */
    public double on(Mesh mesh) {
        double squares = 0;
        for (int element = 0; element < mesh.elements() && factor > 0; element++) {
            double error = of(mesh.point(element) + mesh.width(element) / 2, mesh.width(element));
            squares += error * error;
        }
        return Math.sqrt(squares);
    }

    /** The width below which an element at a point causes more than some relative error. */
    public double leastWidth(double x, double error) {
        return factor == 0 ? 0 : Math.cbrt(of(x, 1) / error);
    }

    private double of(double x, double width) {
        double length = axis.interval().length();
        double deflection = 1;
        for (boolean upper : new boolean[] {false, true}) {
            Support support = Support.of(axis.boundary(upper));
            double distance = Math.abs(x - axis.end(upper)) / length;
            deflection *= support.holdsDeflection() ? support.holdsSlope() ? distance * distance : distance : 1;
        }
        double error = factor * axis.stiffness().unchecked(x) * deflection * deflection * Math.pow(length / width, 3);
        return error > 0 ? error : 0;
    }
}
