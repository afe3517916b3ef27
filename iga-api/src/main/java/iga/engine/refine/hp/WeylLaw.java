package iga.engine.refine.hp;

import iga.api.problem.Interval;
import iga.api.spi.Quadrature;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Formulation;
import iga.engine.geometry.Patch;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The wavelength of a mode, from its index and the size of the domain, as if the coefficients were constant. */
final class WeylLaw {
    /** The wave number is found to within this factor. */
    private static final double STEP = 1.02;

    private WeylLaw() {}

    /** For each shared axis, the wave number of a mode times the greatest length of the axis in any patch. */
    static double[] phases(Topology topology, long mode) {
        int patches = topology.patches().size();
        DoubleSummaryStatistics[][] lines = new DoubleSummaryStatistics[patches][];
        Arrays.setAll(lines, patch -> lengths(topology.patches().get(patch)));
        double[][] lengths = new double[patches][];
        Arrays.setAll(
                lengths,
                patch -> Arrays.stream(lines[patch])
                        .mapToDouble(DoubleSummaryStatistics::getAverage)
                        .toArray());
        double longest =
                Arrays.stream(lengths).flatMapToDouble(Arrays::stream).max().orElseThrow();
        // A Dirichlet boundary takes away about so many modes of Weyl's count.
        Formulation form = Formulation.of(topology.patches().get(0).problem().declaration());
        double perComponent = (double) mode / form.components();
        double[][] carriers =
                form.terms().stream().anyMatch(DeclaredTerm::inMass) ? lengths : facesWithMass(topology, lengths);
        double count = perComponent + 2 * Math.pow(perComponent, 1 - 1.0 / carriers[0].length);
        double waveNumber = 1 / longest / patches;
        for (double step : new double[] {Math.pow(STEP, 64), Math.pow(STEP, 8)}) {
            while (modesBelow(waveNumber * step, carriers) < count) {
                waveNumber *= step;
            }
        }
        while (modesBelow(waveNumber, carriers) < count) {
            waveNumber *= STEP;
        }
        double[] phases = new double[topology.sharedAxes().size()];
        for (int patch = 0; patch < patches; patch++) {
            for (int axis = 0; axis < topology.dimension(); axis++) {
                int shared = topology.axis(patch, axis);
                phases[shared] = Math.max(phases[shared], waveNumber * lines[patch][axis].getMax());
            }
        }
        return phases;
    }

    /** The lengths along each face that has mass. Where M has no other, the modes are waves on those faces. */
    private static double[][] facesWithMass(Topology topology, double[][] lengths) {
        return Sides.all(lengths.length, topology.dimension()).stream()
                .filter(side -> Sides.condition(
                                topology.patches().get(side.patch()).problem(), side.face())
                        .hasMass())
                .map(side -> Arrays.stream(Sides.along(side.face(), topology.dimension()))
                        .mapToDouble(axis -> lengths[side.patch()][axis])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A direction that is too thin for a wave does not count, so that a strip has the modes of a line. */
    private static double modesBelow(double waveNumber, double[][] lengths) {
        double count = 0;
        for (double[] patch : lengths) {
            double inBox = patch.length == 1 ? 1 : patch.length == 2 ? Math.PI / 4 : Math.PI / 6;
            double most = Tensors.largestSize(patch) * waveNumber / Math.PI;
            for (double length : patch) {
                inBox *= Math.max(length * waveNumber / Math.PI, Math.min(1, most));
            }
            count += inBox;
        }
        return count;
    }

    /** The length that each axis of a patch would have if the map stretched it everywhere as it does at some points. */
    private static DoubleSummaryStatistics[] lengths(Patch patch) {
        List<Interval> box = patch.problem().box();
        Quadrature rule = Quadrature.gaussLegendre(4);
        double[][] grid = new double[box.size()][];
        for (int axis = 0; axis < grid.length; axis++) {
            Interval interval = box.get(axis);
            grid[axis] = Arrays.stream(rule.nodes())
                    .map(t -> interval.start() + t * interval.length())
                    .toArray();
        }
        Pullback points = new Pullback(patch.problem(), grid);
        double[] volume = points.volume();
        DoubleSummaryStatistics[] lengths = new DoubleSummaryStatistics[grid.length];
        for (int axis = 0; axis < grid.length; axis++) {
            // The distance between two faces across the axis is the volume between them over their area.
            double[] area = points.surface(axis);
            double length = box.get(axis).length();
            lengths[axis] = IntStream.range(0, area.length)
                    .mapToDouble(n -> length * volume[n] / area[n])
                    .summaryStatistics();
        }
        return lengths;
    }
}
