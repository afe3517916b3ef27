package iga.engine.solve.coupled.precondition;

import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.DofMap;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fast diagonalisation on several patches. Their separable fits are made to agree along each shared axis, so that one
 * {@link ModalAxis} serves all its members, and coefficients in those bases are glued just as those of the splines are. The
 * glued fit is then sparse enough to solve, as a {@link SkeletonSystem}. How near it is to K + sigma M depends on the maps
 * and the coefficients, and not on the degree, the mesh or its grading.
 */
final class GluedDiagonalisation {
    /** Sigma is this share of the highest eigenvalue that is wanted, which is estimated by Weyl's law. */
    private static final double MARGIN = 0.1;

    private final DofMap dofs;
    private final List<ModalPatch> patches = new ArrayList<>();

    /** For each unknown, 1 over the number of coefficients that it stands for. */
    private final double[] shares;

    /** The number that each unknown has in the system. */
    private final int[] places;

    private final SkeletonSystem system;

    /** A preconditioner for finding so many of the lowest modes. */
    GluedDiagonalisation(Topology topology, DofMap dofs, List<SeparableFit> fits, int wanted) {
        this.dofs = dofs;
        List<ModalAxis> shared = topology.sharedAxes().stream()
                .map(axis -> modalAxis(axis, fits))
                .toList();
        for (int patch = 0; patch < fits.size(); patch++) {
            List<ModalAxis> axes = new ArrayList<>();
            for (int axis = 0; axis < topology.dimension(); axis++) {
                ModalAxis common = shared.get(topology.axis(patch, axis));
                axes.add(topology.member(patch, axis).reversed() ? common.reversed() : common);
            }
            patches.add(new ModalPatch(fits.get(patch), axes));
        }
        shares = new double[dofs.size()];
        places = new int[dofs.size()];
        system = new SkeletonSystem(topology.dimension(), dofs.size(), number(topology.dimension()));
        double margin = MARGIN * highestWanted(topology.dimension(), wanted);
        double leastPotential =
                fits.stream().mapToDouble(SeparableFit::meanPotential).min().orElse(0);
        for (int patch = 0; patch < fits.size(); patch++) {
            int[] unknowns = unknowns(patch, fits.get(patch).space().size());
            Arrays.setAll(unknowns, n -> unknowns[n] < 0 ? -1 : places[unknowns[n]]);
            double shift = margin + (fits.get(patch).meanPotential() - leastPotential);
            for (int coefficient = 0; coefficient < unknowns.length; coefficient++) {
                if (unknowns[coefficient] >= 0) {
                    patches.get(patch).addRow(coefficient, unknowns, shift, system);
                }
            }
        }
    }

    /**
     * Whether a change of basis on each shared axis keeps the gluing. It does not on a collapsed face, whose coefficients
     * are all equal, nor on an axis that is its own mirror image. A periodic axis has no ends.
     */
    static boolean applies(Topology topology) {
        return !topology.interfaces().isEmpty()
                && topology.sharedAxes().stream()
                        .noneMatch(axis -> axis.isMirrored() || axis.spans().isPeriodic())
                && Sides.all(topology.patches().size(), topology.dimension()).stream()
                        .noneMatch(side ->
                                topology.patches().get(side.patch()).map().isCollapsed(side.face()));
    }

    /** Its weights are the geometric means of those of its members. */
    private static ModalAxis modalAxis(SharedAxis shared, List<SeparableFit> fits) {
        SharedAxis.Member first = shared.members().get(0);
        DiscretePatch space = fits.get(first.patch()).space();
        int elements = space.space(first.axis()).mesh().elements();
        double[][] weights = Tensors.zeros(2, elements);
        for (SharedAxis.Member member : shared.members()) {
            SeparableFit fit = fits.get(member.patch());
            double[][] shapes = {fit.slopeShape(member.axis()), fit.sharedShape(member.axis())};
            int each = shapes[0].length / elements;
            for (int q = 0; q < shapes[0].length; q++) {
                int element = member.reversed() ? elements - 1 - q / each : q / each;
                weights[0][element] +=
                        Math.log(shapes[0][q]) / (each * shared.members().size());
                weights[1][element] +=
                        Math.log(shapes[1][q]) / (each * shared.members().size());
            }
        }
        for (double[] logarithms : weights) {
            Arrays.setAll(logarithms, element -> Math.exp(logarithms[element]));
        }
        return ModalAxis.of(space.space(first.axis()), weights[0], weights[1], space.workers());
    }

    /** The unknown of each coefficient of a patch, or -1 where it is zero. */
    private int[] unknowns(int patch, int coefficients) {
        int[] unknowns = new int[coefficients];
        Arrays.setAll(
                unknowns,
                n -> dofs.coefficient(patch, n).size() == 0
                        ? -1
                        : dofs.coefficient(patch, n).unknown(0));
        return unknowns;
    }

    /** Fills in the shares and the places, with the skeleton first, and returns its size. */
    private int number(int dimension) {
        boolean[] inside = new boolean[places.length];
        for (int patch = 0; patch < patches.size(); patch++) {
            int[] levels = patches.get(patch).levels();
            int[] unknowns = unknowns(patch, levels.length);
            for (int n = 0; n < levels.length; n++) {
                if (unknowns[n] >= 0) {
                    shares[unknowns[n]]++;
                    inside[unknowns[n]] = levels[n] == dimension;
                }
            }
        }
        Arrays.setAll(shares, unknown -> 1 / shares[unknown]);
        int skeleton = (int) IntStream.range(0, inside.length)
                .filter(unknown -> !inside[unknown])
                .count();
        int[] next = {0, skeleton};
        Arrays.setAll(places, unknown -> next[inside[unknown] ? 1 : 0]++);
        return skeleton;
    }

    /** A thin domain follows the law of a lower dimension, which then gives the least estimate. */
    private double highestWanted(int dimension, int wanted) {
        double[] wavesInUnitCube = {Math.PI, 4 * Math.PI, 6 * Math.PI * Math.PI};
        double least = Double.POSITIVE_INFINITY;
        for (int axes = 1; axes <= dimension; axes++) {
            double measure = 0;
            for (ModalPatch patch : patches) {
                measure += Arrays.stream(patch.lengths(), 0, axes).reduce(1, (a, b) -> a * b);
            }
            least = Math.min(least, Math.pow(wavesInUnitCube[axes - 1] * wanted / measure, 2.0 / axes));
        }
        return least;
    }

    /** The result may be the array of the residual. */
    void apply(double[] residual, double[] result) {
        double[] shared = new double[residual.length];
        Tensors.multiply(shares, residual, shared, shared.length);
        double[] modal = new double[residual.length];
        for (int patch = 0; patch < patches.size(); patch++) {
            dofs.addLoads(patch, patches.get(patch).analyse(dofs.restrict(patch, shared)), modal);
        }
        double[] placed = shared;
        for (int unknown = 0; unknown < modal.length; unknown++) {
            placed[places[unknown]] = modal[unknown];
        }
        system.solve(placed);
        Arrays.setAll(modal, unknown -> placed[places[unknown]]);
        Arrays.fill(result, 0);
        for (int patch = 0; patch < patches.size(); patch++) {
            dofs.addLoads(patch, patches.get(patch).synthesise(dofs.restrict(patch, modal)), result);
        }
        Tensors.multiply(shares, result, result, result.length);
    }
}
