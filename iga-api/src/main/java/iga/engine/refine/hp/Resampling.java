package iga.engine.refine.hp;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Topology;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.solve.coupled.CoupledSpectrum;
import iga.engine.solve.plan.Planner;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A second look at the coefficients, on far more points. Two meshes cannot show a narrow well, or a jump just beside a
 * mesh line, that the quadrature points of both miss.
 */
final class Resampling {
    /** About 1400 along an axis in 2D, and 125 in 3D. */
    private static final double POINTS = 2e6;

    /** A pencil with more points than this looks closely enough by itself. */
    private static final double ENOUGH_POINTS = 4e6;

    /** A change this small beside the eigenvalues, or beside an integral, is rounding. */
    private static final double ROUNDING = 1e-13;

    /** If no integral over a cell changes by this share of the tolerance, no eigenvalue changes by much of it. */
    private static final double UNCHANGED = 1e-2;

    private final double[] errors;

    /** By shared axis and coarse element: how much the integrals of the coefficients change there. */
    private final double[][] mismatches;

    private final Topology topology;
    private final SpacePair resolution;

    Resampling(Planner planner, SpacePair resolution, CoupledSpectrum spectrum) {
        this.resolution = resolution;
        topology = planner.topology();
        mismatches = Indicators.zeros(resolution);
        double[] values = spectrum.eigenvalues();
        errors = new double[values.length];
        Discretisation space = spectrum.space();
        if (space.gaussPoints(0) <= ENOUGH_POINTS) {
            int parts = (int) Math.pow(
                    POINTS / space.gaussPoints(0), 1.0 / planner.problem().dimension());
            IntFunction<Quadrature> dense =
                    degree -> parts < 2 ? Quadrature.gaussLegendre(degree + 2) : repeated(degree + 1, parts);
            double scale = IntStream.range(0, values.length)
                    .mapToDouble(mode -> ErrorEstimate.scale(values, mode))
                    .min()
                    .orElseThrow();
            double change = 0;
            for (int patch = 0; patch < space.patches().size(); patch++) {
                change = Math.max(change, compareIntegrals(space.patches().get(patch), patch, dense, scale));
            }
            if (change > Math.max(ROUNDING, UNCHANGED * resolution.strategy().tolerance())) {
                addChanges(spectrum, space.with(patch -> patch.with(patch.terms(), dense)));
            }
        }
    }

    /** About how far an eigenvalue is off for what lies between the quadrature points. */
    double error(int mode) {
        return errors[mode];
    }

    /** By shared axis and coarse element: the share of those errors that lies there. All are 0 if that is not known. */
    double[][] shares() {
        double total = Arrays.stream(mismatches).flatMapToDouble(Arrays::stream).sum() + Double.MIN_NORMAL;
        return Arrays.stream(mismatches)
                .map(axis ->
                        Arrays.stream(axis).map(mismatch -> mismatch / total).toArray())
                .toArray(double[][]::new);
    }

    /**
     * The greatest relative change in the integral of a coefficient over a cell, from Gauss's rule to a denser one. This
     * costs one evaluation at each point, where a Rayleigh quotient costs hundreds of operations there for each mode.
     *
     * @param scale the size of the eigenvalues; a potential is measured against that times the density too
     */
    private double compareIntegrals(DiscretePatch patch, int number, IntFunction<Quadrature> dense, double scale) {
        IntFunction<Quadrature> gauss = degree -> Quadrature.gaussLegendre(degree + 1);
        double most = 0;
        List<CoefficientEntry> entries = CoefficientEntry.allIn(patch.problem());
        for (CoefficientEntry entry : entries) {
            if (entry.values().isConstant()) {
                continue;
            }
            double[] before = cellMeans(patch, entry, gauss);
            double[] after = cellMeans(patch, entry, dense);
            double[] density = entries.stream()
                    .filter(other -> entry.role() == Role.POTENTIAL && other.role() == Role.MASS)
                    .findFirst()
                    .map(other -> cellMeans(patch, other, gauss))
                    .orElse(new double[after.length]);
            double[] volumes = {1};
            for (int axis = 0; axis < patch.dimension(); axis++) {
                Mesh mesh = patch.space(axis).mesh();
                volumes = Tensors.outer(
                        volumes,
                        IntStream.range(0, mesh.elements())
                                .mapToDouble(mesh::width)
                                .toArray());
            }
            double[] changes = new double[after.length];
            double whole = 0;
            for (int cell = 0; cell < after.length; cell++) {
                double size = Math.abs(after[cell]) + scale * density[cell] + Double.MIN_NORMAL;
                most = Math.max(most, Math.abs(after[cell] - before[cell]) / size);
                changes[cell] = volumes[cell] * Math.abs(after[cell] - before[cell]);
                whole += volumes[cell] * size;
            }
            addMismatches(patch, number, changes, 1 / (whole + Double.MIN_NORMAL));
        }
        return most;
    }

    /** Adds a multiple of each cell's change to the elements that the cell lies in, one on each axis. */
    private void addMismatches(DiscretePatch patch, int number, double[] changes, double factor) {
        for (int axis = 0, stride = 1; axis < patch.dimension(); axis++) {
            Mesh mesh = patch.space(axis).mesh();
            double[] centres = IntStream.range(0, mesh.elements())
                    .mapToDouble(element -> mesh.point(element) + mesh.width(element) / 2)
                    .toArray();
            int[] elements = resolution.elementsOf(centres, number, axis);
            for (int cell = 0; cell < changes.length; cell++) {
                mismatches[topology.axis(number, axis)][elements[cell / stride % centres.length]] +=
                        factor * changes[cell];
            }
            stride *= centres.length;
        }
    }

    /** The mean of a coefficient over each cell of the parametric box, taken one slab of cells at a time. */
    private static double[] cellMeans(DiscretePatch patch, CoefficientEntry entry, IntFunction<Quadrature> rule) {
        int last = patch.dimension() - 1;
        double[][] points = new double[last + 1][];
        AxisOperator[] means = new AxisOperator[last + 1];
        for (int axis = 0; axis <= last; axis++) {
            Quadrature onElement = rule.apply(patch.space(axis).degree());
            Mesh mesh = patch.space(axis).mesh();
            double[] nodes = onElement.nodes();
            int count = nodes.length;
            points[axis] = IntStream.range(0, count * mesh.elements())
                    .mapToDouble(q -> mesh.point(q / count) + mesh.width(q / count) * nodes[q % count])
                    .toArray();
            int[][] sources = new int[axis == last ? 1 : mesh.elements()][];
            Arrays.setAll(
                    sources,
                    element -> IntStream.range(element * count, (element + 1) * count)
                            .toArray());
            double[][] weights =
                    Collections.nCopies(sources.length, onElement.weights()).toArray(double[][]::new);
            means[axis] = AxisOperator.of(sources.length * count, sources, weights);
        }
        double[][] slabs = new double[patch.space(last).mesh().elements()][];
        int count = means[last].columns();
        patch.workers().forEach(slabs.length, element -> {
            double[][] grid = points.clone();
            grid[last] = Arrays.copyOfRange(points[last], element * count, (element + 1) * count);
            Pullback slab = new Pullback(patch.problem(), grid);

            slabs[element] = Tensors.joined(Tensors.mapped(means, Tensors.split(slab.checked(entry), count)));
        });
        return Tensors.joined(slabs);
    }

    /** Adds to each error the most that the mode's Rayleigh quotient or a lower one moves: a missed well can add a mode below. */
    private void addChanges(CoupledSpectrum spectrum, Discretisation resampled) {
        MatrixFreeOperator dense = new MatrixFreeOperator(resampled);
        double[] values = spectrum.eigenvalues();
        double noise = ROUNDING * Tensors.largestSize(values);
        double most = 0;
        for (int mode = 0; mode < values.length; mode++) {
            double quotient = dense.rayleighQuotient(spectrum.roughVector(spectrum.first() + mode));
            most = Math.max(most, Math.abs(quotient - values[mode]) - noise);
            errors[mode] += most;
        }
    }

    /** Gauss's rule on each of some equal parts of an element. */
    private static Quadrature repeated(int points, int parts) {
        Quadrature gauss = Quadrature.gaussLegendre(points);
        double[] nodes = gauss.nodes();
        double[] weights = gauss.weights();
        double[] allNodes = new double[points * parts];
        double[] allWeights = new double[allNodes.length];
        for (int q = 0; q < allNodes.length; q++) {
            int part = q / points;
            allNodes[q] = (part + nodes[q % points]) / parts;
            allWeights[q] = weights[q % points] / parts;
        }
        return Quadrature.of(allNodes, allWeights, gauss.exactness());
    }
}
