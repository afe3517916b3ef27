package iga.engine.solve.coupled.precondition;

import iga.api.problem.Interval;
import iga.engine.discrete.space.AxisSpace;
import iga.linalg.AxisOperator;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;

/**
 * The fit of one patch in the bases of its {@link ModalAxis}es: a sum over the axes of a constant times the stiffness of one
 * and the masses of the others, and a constant times the masses of all.
 */
final class ModalPatch {
    private final List<ModalAxis> axes;
    private final int[] firsts;
    private final int[] counts;
    private final AxisOperator[] analysis;
    private final AxisOperator[] synthesis;

    /** The constant of each axis's stiffness. */
    private final double[] diffusions;

    /** For each axis and end, what a Robin condition adds to the stiffness. A negative one is left out. */
    private final double[][] springs;

    /** For each axis, {@link ModalAxis#endStiffness} of the lower end, of the two, and of the upper end. */
    private final double[][] endStiffnesses;

    private final double density;

    ModalPatch(SeparableFit fit, List<ModalAxis> axes) {
        this.axes = axes;
        int dimension = axes.size();
        firsts = new int[dimension];
        counts = new int[dimension];
        analysis = new AxisOperator[dimension];
        synthesis = new AxisOperator[dimension];
        diffusions = new double[dimension];
        springs = new double[dimension][2];
        endStiffnesses = new double[dimension][3];
        List<Interval> box = fit.space().problem().box();
        double volume = box.stream().mapToDouble(Interval::length).reduce(1, (a, b) -> a * b);
        density = fit.mean(fit.density()) * volume;
        for (int axis = 0; axis < dimension; axis++) {
            AxisSpace space = fit.space().space(axis);
            ModalAxis modal = axes.get(axis);
            double length = box.get(axis).length();
            firsts[axis] = space.coefficient(0).size() == 0 ? 1 : 0;
            counts[axis] = space.size();
            analysis[axis] = modal.analysis(firsts[axis], firsts[axis] + counts[axis]);
            synthesis[axis] = analysis[axis].transposed();
            diffusions[axis] = fit.mean(axis) * volume / (length * length);
            SymmetricBand faces = fit.onFaces(axis);
            for (int end = 0; end < 2; end++) {
                int unknown = end * (counts[axis] - 1);
                springs[axis][end] = Math.max(0, faces.entry(unknown, unknown)) * volume / length;
            }
            Arrays.setAll(endStiffnesses[axis], pair -> modal.endStiffness(pair / 2, (pair + 1) / 2));
        }
    }

    /** The lengths of the axes, in the units in which a wave travels at speed 1, from the longest to the shortest. */
    double[] lengths() {
        return Arrays.stream(diffusions)
                .sorted()
                .map(diffusion -> Math.sqrt(density / diffusion))
                .toArray();
    }

    /** Takes loads on the splines to loads on the modal functions. */
    double[] analyse(double[] loads) {
        return Tensors.joined(Tensors.mapped(analysis, Tensors.split(loads, counts[counts.length - 1])));
    }

    /** Takes coefficients of the modal functions to those of the splines. */
    double[] synthesise(double[] coefficients) {
        return Tensors.joined(Tensors.mapped(synthesis, Tensors.split(coefficients, counts[counts.length - 1])));
    }

    /** For each coefficient, the number of axes on which its function is an inner one: 0 at a vertex, 1 on an edge. */
    int[] levels() {
        int[] levels = new int[Arrays.stream(counts).reduce(1, (a, b) -> a * b)];
        for (int n = 0; n < levels.length; n++) {
            int[] functions = functions(n);
            for (int axis = 0; axis < functions.length; axis++) {
                levels[n] += axes.get(axis).isInner(functions[axis]) ? 1 : 0;
            }
        }
        return levels;
    }

    private int[] functions(int coefficient) {
        int[] functions = new int[counts.length];
        for (int axis = 0, rest = coefficient; axis < functions.length; rest /= counts[axis++]) {
            functions[axis] = firsts[axis] + rest % counts[axis];
        }
        return functions;
    }

    /** Adds the row of one coefficient to a system, given the unknown of each coefficient, or a negative number for none. */
    void addRow(int coefficient, int[] unknowns, double shift, SkeletonSystem system) {
        int[] functions = functions(coefficient);
        double mass = 1;
        double tangential = shift * density;
        int level = 0;
        for (int axis = 0; axis < functions.length; axis++) {
            mass *= axes.get(axis).mass(functions[axis]);
            if (axes.get(axis).isInner(functions[axis])) {
                tangential += diffusions[axis] * axes.get(axis).eigenvalue(functions[axis]);
                level++;
            }
        }
        int unknown = unknowns[coefficient];
        Couplings row = system.startRow(unknown, level);
        double diagonal = tangential;
        double extendedMass = 1;
        double extendedQuotient = tangential;
        for (int axis = 0, stride = 1; axis < functions.length; stride *= counts[axis++]) {
            ModalAxis modal = axes.get(axis);
            int function = functions[axis];
            double factor = diffusions[axis] * mass / modal.mass(function);
            for (int end = 0; end < 2; end++) {
                int other = end * (modal.size() - 1);
                boolean exists = other >= firsts[axis] && other < firsts[axis] + counts[axis];
                int neighbour = exists ? unknowns[coefficient + (other - function) * stride] : -1;
                if (other == function) {
                    diagonal += (diffusions[axis] * endStiffnesses[axis][2 * end] + springs[axis][end])
                            / modal.mass(function);
                    ModalAxis.Energies layer = modal.layer(end, tangential / diffusions[axis]);
                    extendedMass *= layer.mass();
                    extendedQuotient += (diffusions[axis] * layer.stiffness() + springs[axis][end]) / layer.mass();
                } else if (neighbour >= 0 && modal.isInner(function)) {
                    row.add(neighbour, factor * modal.coupling(function, end));
                } else if (neighbour >= 0 && end == 0) {
                    system.addAcross(unknown, neighbour, factor * endStiffnesses[axis][1]);
                }
            }
        }
        system.addDiagonals(unknown, mass * diagonal, mass * tangential, extendedMass * extendedQuotient);
    }
}
