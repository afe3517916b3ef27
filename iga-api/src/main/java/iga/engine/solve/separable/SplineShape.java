package iga.engine.solve.separable;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.discrete.space.AxisSpace;
import iga.linalg.Tensors;

/**
 * The function that an eigenvector stands for. Neither a blended nor a penalised M gives the integral of density u^2,
 * so the function is normalised again with a Gauss rule. In buckling that integral is of load u'^2.
 */
final class SplineShape implements AxisModes.Shape {
    /** Points beyond those that a constant density needs. */
    private static final int EXTRA_POINTS = 6;

    /** A lobe counts for the sign once it reaches this share of the largest value. */
    private static final double SIZEABLE = 1e-3;

    private final AxisSpace space;
    private final double[] vector;
    private final double[] coefficients;
    private final double scale;

    /** The order is that of the derivative in M. */
    SplineShape(AxisSpace space, double[] vector, AxisCoefficient density, int order) {
        this.space = space;
        this.vector = vector;
        coefficients = space.coefficients(vector);
        Mesh mesh = space.mesh();
        Quadrature gauss = Quadrature.gaussLegendre(space.degree() + 1 + (density.isConstant() ? 0 : EXTRA_POINTS));
        double[] nodes = gauss.nodes();
        double[] weights = gauss.weights();
        double[][][] table = new double[nodes.length][][];
        double[] values = new double[Math.multiplyExact(mesh.elements(), nodes.length)];
        double integral = 0;
        double largest = 0;
        for (int e = 0; e < mesh.elements(); e++) {
            double sum = 0;
            for (int q = 0; q < nodes.length; q++) {
                if (e == 0 || !space.space().repeatsPrevious(e)) {
                    table[q] = space.space().evaluate(e, nodes[q], order);
                }
                double value = combine(e, table[q][0]);
                double normed = order == 0 ? value : combine(e, table[q][1]) / mesh.width(e);
                values[e * nodes.length + q] = value;
                largest = Math.max(largest, Math.abs(value));
                sum += weights[q] * density.at(mesh.point(e) + nodes[q] * mesh.width(e)) * normed * normed;
            }
            integral += sum * mesh.width(e);
        }
        int first = 0;
        while (Math.abs(values[first]) < SIZEABLE * largest) {
            first++;
        }
        scale = Math.signum(values[first]) / Math.sqrt(integral);
    }

    /** The eigenvector, with the sign of this shape. */
    double[] vector() {
        double[] signed = vector.clone();
        Tensors.scale(Math.signum(scale), signed);
        return signed;
    }

    private double combine(int element, double[] functions) {
        int first = space.space().firstFunction(element);
        double sum = 0;
        for (int i = 0; i < functions.length; i++) {
            sum += coefficients[first + i] * functions[i];
        }
        return sum;
    }

    @Override
    public double at(double x, int order) {
        Mesh mesh = space.mesh();
        int element = mesh.elementAt(x);
        double h = mesh.width(element);
        double t = x >= mesh.point(element + 1) ? 1 : Math.max(0, Math.min(1, (x - mesh.point(element)) / h));
        double value = scale * combine(element, space.space().evaluate(element, t, order)[order]);
        return (order == 0 ? value : value / h) + 0.0;
    }
}
