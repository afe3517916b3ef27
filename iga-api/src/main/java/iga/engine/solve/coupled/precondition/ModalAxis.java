package iga.engine.solve.coupled.precondition;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.api.spi.Workers;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.linalg.AxisOperator;
import iga.linalg.LinePencil;
import iga.linalg.SparseRow;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.Arrays;

/**
 * A basis of a shared axis in which its fitted matrices are almost diagonal, after Brubeck and Farrell (SIAM J. Sci.
 * Comput. 44, 2022). The inner functions are the eigenfunctions that vanish at both ends. Each of the two end functions is
 * 1 at its own end and 0 at the other, and is orthogonal in the mass to the inner ones. So the mass is diagonal, but for
 * one small entry that is dropped, and the stiffness is diagonal but for its first and last rows.
 *
 * <p>The axis is taken to have length 1. Functions are numbered as the splines are, with the end functions first and last.
 */
final class ModalAxis {
    /** The coefficients of each function in the splines. */
    private final double[][] functions;

    /** The eigenvalue of each inner function. */
    private final double[] eigenvalues;

    /** For each end, the share of each inner function in the harmonic function that is 1 there and 0 at the other. */
    private final double[][] harmonics;

    private final double[] endMasses;

    /** The energy of either harmonic function. */
    private final double conductance;

    private ModalAxis(
            double[][] functions, double[] eigenvalues, double[][] harmonics, double[] endMasses, double conductance) {
        this.functions = functions;
        this.eigenvalues = eigenvalues;
        this.harmonics = harmonics;
        this.endMasses = endMasses;
        this.conductance = conductance;
    }

    /** The weights are those of the slopes and of the values, one for each element. */
    static ModalAxis of(AxisSpace space, double[] slopeWeights, double[] valueWeights, Workers workers) {
        int size = space.functions();
        SymmetricBand stiffness = matrix(space, AxisTable.SLOPES, slopeWeights);
        SymmetricBand mass = matrix(space, AxisTable.VALUES, valueWeights);
        double[][] functions = Tensors.zeros(size, size);
        double[] eigenvalues = new double[size];
        if (size > 2) {
            double[][] inner = new LinePencil(stiffness.withoutEnds(), mass.withoutEnds()).eigenvectors(workers);
            for (int i = 1; i < size - 1; i++) {
                System.arraycopy(inner[i - 1], 0, functions[i], 1, size - 2);
                eigenvalues[i] = Tensors.dot(functions[i], stiffness.times(functions[i]));
            }
        }
        double[][] harmonics = Tensors.zeros(2, size);
        double[] endMasses = new double[2];
        for (int end = 0; end < 2; end++) {
            double[] loads = mass.times(extension(stiffness, end));
            for (int i = 1; i < size - 1; i++) {
                harmonics[end][i] = Tensors.dot(functions[i], loads);
            }
            double[] function = extension(mass, end);
            functions[end * (size - 1)] = function;
            endMasses[end] = Tensors.dot(function, mass.times(function));
        }
        double resistance = 0;
        for (int element = 0; element < slopeWeights.length; element++) {
            resistance += share(space.mesh(), element) / slopeWeights[element];
        }
        return new ModalAxis(functions, eigenvalues, harmonics, endMasses, 1 / resistance);
    }

    private static double share(Mesh mesh, int element) {
        return mesh.width(element) / (mesh.point(mesh.elements()) - mesh.point(0));
    }

    /** A matrix of all splines, whatever the conditions at the ends. */
    private static SymmetricBand matrix(AxisSpace space, int order, double[] weights) {
        SymmetricBand matrix = new SymmetricBand(space.functions(), space.degree());
        Quadrature rule = Quadrature.gaussLegendre(space.degree() + 1);
        double[] nodes = rule.nodes();
        double[] shares = rule.weights();
        for (int element = 0; element < weights.length; element++) {
            double scale = weights[element] * Math.pow(share(space.mesh(), element), 1 - 2 * order);
            for (int q = 0; q < nodes.length; q++) {
                double[] values = space.space().evaluate(element, nodes[q], order)[order];
                SparseRow combination = SparseRow.EMPTY;
                for (int i = 0; i < values.length; i++) {
                    combination = combination.plus(space.space().firstFunction(element) + i, values[i]);
                }
                matrix.addOuter(scale * shares[q], combination);
            }
        }
        return matrix;
    }

    /** The function that is 1 at one end and 0 at the other, and orthogonal in a matrix to all that vanish at both. */
    private static double[] extension(SymmetricBand matrix, int end) {
        int last = matrix.size() - 1;
        double[] function = new double[last + 1];
        for (int i = 1; i < last; i++) {
            function[i] = -matrix.entry(i, end * last);
        }
        matrix.withoutEnds().factored().solve(function, 1, 1);
        function[end * last] = 1;
        return function;
    }

    /** The same basis for a patch that runs the other way. Numbers are mirrored too, so gluing pairs them as before. */
    ModalAxis reversed() {
        double[][] mirrored = new double[size()][];
        Arrays.setAll(mirrored, i -> reversed(functions[size() - 1 - i]));
        return new ModalAxis(
                mirrored,
                reversed(eigenvalues),
                new double[][] {reversed(harmonics[1]), reversed(harmonics[0])},
                reversed(endMasses),
                conductance);
    }

    private static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
        return reversed;
    }

    int size() {
        return functions.length;
    }

    /** Takes the loads on a range of the splines to those on the same range of these functions. */
    AxisOperator analysis(int from, int to) {
        double[][] rows = new double[to - from][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(functions[from + i], from, to));
        return AxisOperator.dense(rows);
    }

    boolean isInner(int function) {
        return function > 0 && function < size() - 1;
    }

    double mass(int function) {
        return isInner(function) ? 1 : endMasses[function == 0 ? 0 : 1];
    }

    double eigenvalue(int inner) {
        return eigenvalues[inner];
    }

    /** The stiffness between an inner function and an end function. It is what makes the harmonic ones harmonic. */
    double coupling(int inner, int end) {
        return -eigenvalues[inner] * harmonics[end][inner];
    }

    /** The stiffness between two end functions. Taken from the other entries, it cannot make the matrix indefinite. */
    double endStiffness(int end, int other) {
        double sum = end == other ? conductance : -conductance;
        for (int i = 1; i < size() - 1; i++) {
            sum += eigenvalues[i] * harmonics[end][i] * harmonics[other][i];
        }
        return sum;
    }

    /** The stiffness and the mass of a function. */
    record Energies(double stiffness, double mass) {}

    /** Those of the solution of -u'' + decay u = 0 that is 1 at one end and 0 at the other. */
    Energies layer(int end, double decay) {
        double stiffness = conductance;
        double mass = endMasses[end];
        for (int i = 1; i < size() - 1; i++) {
            double share = harmonics[end][i] / (eigenvalues[i] + decay);
            stiffness += eigenvalues[i] * (share * decay) * (share * decay);
            mass += (share * eigenvalues[i]) * (share * eigenvalues[i]);
        }
        return new Energies(stiffness, mass);
    }
}
