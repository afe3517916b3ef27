package iga.engine.refine.hp;

import iga.engine.discrete.space.Components;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.EquationTerms;
import iga.engine.geometry.Topology;
import iga.engine.solve.coupled.CoupledSpectrum;
import iga.linalg.Tensors;
import java.util.Arrays;

/** Where the error of the coarse space lies: its share in each coarse element of each shared axis, for each mode. */
final class Indicators {
    /** By mode, counted from the first of the spectrum, then by shared axis and element. */
    private final double[][][] errors;

    /** By shared axis and element: the most that the phase of a mode could change across it. */
    private final double[][] phases;

    private final SpacePair resolution;

    Indicators(
            Topology topology,
            EquationTerms equation,
            SpacePair resolution,
            CoupledSpectrum fine,
            Discretisation coarse) {
        this.resolution = resolution;
        errors = new double[(int) fine.count()][][];
        Arrays.setAll(errors, mode -> zeros(resolution));
        phases = zeros(resolution);
        Discretisation space = fine.space();
        Components components = space.components();
        double[][][] vectors = new double[errors.length][][];
        Arrays.setAll(vectors, mode -> components.split(fine.roughVector(fine.first() + mode)));
        for (int piece = 0; piece < space.patches().size() * components.count(); piece++) {
            int patch = piece / components.count();
            int component = piece % components.count();
            double[][] modes = new double[errors.length][];
            for (int mode = 0; mode < modes.length; mode++) {
                modes[mode] = components.scalar().restrict(patch, vectors[mode][component]);
            }
            for (int axis = 0; axis < topology.dimension(); axis++) {
                AxisProjection projection = new AxisProjection(
                        equation,
                        component,
                        space.patches().get(patch),
                        coarse.patches().get(patch).space(axis),
                        axis);
                int shared = topology.axis(patch, axis);
                int[] elements = resolution.elementsOf(projection.points(), patch, axis);
                space.workers()
                        .forEach(
                                modes.length,
                                mode -> add(projection.losses(modes[mode]), elements, errors[mode][shared]));
                double[] onPatch = new double[phases[shared].length];
                add(projection.phases(fine.lambdaMin(), fine.eigenvalue(fine.last())), elements, onPatch);
                Arrays.setAll(phases[shared], element -> Math.max(phases[shared][element], onPatch[element]));
            }
        }
    }

    /** An entry for each coarse element of each shared axis. */
    static double[][] zeros(SpacePair resolution) {
        return resolution.axes().stream()
                .map(axis -> new double[axis.coarse().elements()])
                .toArray(double[][]::new);
    }

    private static void add(double[] atPoints, int[] elements, double[] sums) {
        for (int q = 0; q < atPoints.length; q++) {
            sums[elements[q]] += atPoints[q];
        }
    }

    double[][] phases() {
        return phases;
    }

    double total(int mode) {
        return Arrays.stream(errors[mode]).flatMapToDouble(Arrays::stream).sum();
    }

    /** The sum of a mode's errors, each times the weight of its element. */
    double total(int mode, double[][] weights) {
        double total = 0;
        for (int axis = 0; axis < weights.length; axis++) {
            total += Tensors.dot(weights[axis], errors[mode][axis]);
        }
        return total;
    }

    /** In each element, the greatest error of any mode, measured in a unit for each mode. */
    double[][] worst(double[] units) {
        double[][] worst = zeros(resolution);
        for (int mode = 0; mode < errors.length; mode++) {
            for (int axis = 0; axis < worst.length; axis++) {
                for (int element = 0; element < worst[axis].length; element++) {
                    worst[axis][element] = Math.max(worst[axis][element], errors[mode][axis][element] / units[mode]);
                }
            }
        }
        return worst;
    }
}
