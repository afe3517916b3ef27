package iga.engine.solve.plan;

import iga.api.problem.Problem;
import iga.engine.declaration.Formulation;
import iga.engine.form.EquationTerms;
import iga.engine.form.PrincipalPart;
import iga.engine.geometry.Patch;
import iga.engine.geometry.Topology;
import iga.engine.solve.coupled.precondition.Preconditioners;
import java.util.List;

/**
 * About how many seconds each way of solving a problem that does not separate will take. Only the ratios matter. The
 * rates were fitted to runs on one core, and are constants so that the choice is the same on every machine.
 */
final class SolverCost {
    /** Seconds for each entry of K that is assembled, ordered and copied. */
    private static final double PER_ENTRY = 8e-8;

    /** Seconds for a multiplication in a dense block, and for one that streams its matrix from memory. */
    private static final double PER_BLOCK_PRODUCT = 1.6e-10;

    private static final double PER_STREAMED_PRODUCT = 5e-10;

    /** Seconds to apply the operator and its preconditioner, for each quadrature point and axis. */
    private static final double PER_POINT = 4e-9;

    /** A solid box with a constant diffusion needs no gradients at the points, which leaves this share of that time. */
    private static final double SHARE_WITHOUT_GRADIENTS = 0.35;

    /** Nested dissection takes about this many times the cube of its first separator (George, 1973). */
    private static final double DISSECTION_WORK = 6;

    /** One factorisation to solve with, one to count, and one to check M. */
    private static final double FACTORISATIONS = 3;

    /** The modes that a Lanczos run finds before it moves its shift. */
    private static final double SLICE = 100;

    /** A block method takes 10 to 15 where the problem nearly separates on each patch, and 20 to 40 elsewhere. */
    private static final double ITERATIONS = 17;

    /** The same on a domain that the preconditioner does not suit, such as the triangles of a polygon. */
    private static final double ITERATIONS_UNSUITED = 200;

    /** However few the points are, the preconditioner of a solid costs as much as so many for each unknown. */
    private static final double LEAST_POINTS_IN_3D = 15;

    private final boolean preconditioned;
    private final int dimension;
    private final int patches;
    private double unknowns;
    private double entries;
    private double points;

    /** The unknowns in the widest of the cuts that halve a patch. */
    private double separator;

    /** The lists have an item for each axis of each patch in turn. */
    SolverCost(Topology topology, List<Integer> degrees, double[] sizes, int[] elements) {
        dimension = topology.dimension();
        preconditioned = Preconditioners.suit(topology);
        patches = sizes.length / dimension;
        for (int first = 0; first < sizes.length; first += dimension) {
            Patch patch = topology.patches().get(first / dimension);
            Problem problem = patch.problem();
            Formulation form = Formulation.of(problem.declaration());
            double size = form.components();
            double row = form.components();
            boolean plain = dimension == 3
                    && problem.geometry().isEmpty()
                    && form.isIsotropic()
                    && new PrincipalPart(EquationTerms.of(problem).cellTerms(), 0).isConstantIn(problem, true);
            double pointsOfPatch = plain ? SHARE_WITHOUT_GRADIENTS : form.components();
            double thinnest = 1;
            for (int axis = first; axis < first + dimension; axis++) {
                size *= sizes[axis];
                row *= Math.min(sizes[axis], 2 * degrees.get(axis) + 1);
                boolean condensed = dimension == 3 && patch.isUniformAlong(axis - first);
                pointsOfPatch *= condensed ? sizes[axis] : elements[axis] * (degrees.get(axis) + 1.0);
                thinnest = Math.min(thinnest, degrees.get(axis) / sizes[axis]);
            }
            unknowns += size;
            entries += size * row;
            points += dimension == 3 ? Math.max(pointsOfPatch, LEAST_POINTS_IN_3D * size) : pointsOfPatch;
            separator = Math.max(separator, size * thinnest);
        }
    }

    double unknowns() {
        return unknowns;
    }

    /** Shift-invert Lanczos on a sparse factorisation, for any so many modes. */
    double factoring(double modes) {
        double vectors = 2.5 * modes + 30;
        double basis = 2.5 * Math.min(modes, SLICE) + 30;
        return PER_ENTRY * entries
                + PER_BLOCK_PRODUCT * factorWork() * (FACTORISATIONS + modes / SLICE)
                + vectors
                        * (PER_STREAMED_PRODUCT * (2 * factorEntries() + entries)
                                + PER_BLOCK_PRODUCT * 2 * basis * unknowns);
    }

    /** The bytes of the matrices, twice, and of two factors. */
    double factoringMemory() {
        return 50 * entries + 20 * factorEntries();
    }

    /** The least of what a dense matrix, a band and a dissection take. */
    private double factorWork() {
        double cubes =
                Math.max(patches, unknowns / (separator * separator) * Math.pow(entries / unknowns, 1.0 / dimension));
        double dissected = DISSECTION_WORK * Math.pow(separator, 3) * (dimension == 2 ? cubes : patches);
        return Math.min(Math.min(Math.pow(unknowns, 3) / 6, unknowns * separator * separator / 2), dissected);
    }

    /** A band with the same work has this many entries. */
    private double factorEntries() {
        return Math.sqrt(2 * unknowns * factorWork());
    }

    /** A preconditioned block iteration, for so many of the lowest modes. */
    double iterating(double modes) {
        return (preconditioned ? ITERATIONS : ITERATIONS_UNSUITED) * oneIteration(modes);
    }

    /** How many iterations take as long as factoring does. */
    double iterationsLikeFactoring(double modes) {
        return factoring(modes) / oneIteration(modes);
    }

    private double oneIteration(double modes) {
        double block = 1.2 * modes + 4;
        return block * (PER_POINT * dimension * points + PER_BLOCK_PRODUCT * 20 * block * unknowns);
    }
}
