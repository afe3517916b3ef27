package iga.engine.solve.plan;

import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Patch;
import java.util.List;

/** How much memory each kind of operator needs, so that a mesh that is too large is refused before any work is done. */
public final class Memory {
    /** The pencil, its factors and a solver's vectors, for each entry of a band. */
    private static final int BYTES_PER_BAND_ENTRY = 88;

    /** Two values and a column, and as much again twice over while they are assembled. */
    private static final int BYTES_PER_SPARSE_ENTRY = 60;

    /** About how many vectors an iterative solver and the pencil hold for each mode, spare modes included. */
    private static final int VECTORS_PER_MODE = 15;

    private static final int NUMBERS_PER_TABLE_POINT = 80;

    private static final int SPARE_MODES = 4;

    /** The share of the heap that can be filled without the collector giving up. */
    private static final double USABLE_HEAP = 0.85;

    private Memory() {}

    /** Refuses an axis whose band matrices have too many entries. */
    public static void requireBands(Mesh mesh, int degree, long rows, int bandwidth) {
        double entries = rows * (bandwidth + 1.0);
        require(
                entries * BYTES_PER_BAND_ENTRY,
                entries,
                mesh.elements() + " elements of degree " + degree + " on one axis need");
    }

    /** Refuses a problem that does not separate if its coefficients at the points, and a solver's vectors, do not fit. */
    public static void requireProducts(Plan plan, List<Patch> patches, double unknowns, int modes) {
        double numbers = Math.min(VECTORS_PER_MODE * (modes + (double) SPARE_MODES), 10 * unknowns) * unknowns;
        for (int p = 0; p < patches.size(); p++) {
            Problem problem = patches.get(p).problem();
            double points = 1;
            for (int axis = p * problem.dimension(); axis < (p + 1) * problem.dimension(); axis++) {
                points *= (double) plan.meshes().get(axis).elements()
                        * plan.rule(axis).size();
            }
            numbers +=
                    points * MatrixFreeOperator.numbersPerPoint(plan.equation().cellTerms(), problem);
        }
        require(
                Double.BYTES * numbers / USABLE_HEAP,
                unknowns,
                "this problem does not separate, and on this mesh needs");
    }

    /** Refuses to assemble sparse matrices that do not fit. */
    public static void requireSparse(Discretisation space) {
        double entries = 0;
        for (DiscretePatch patch : space.patches()) {
            double whole = (double) patch.size() * patch.components() * patch.components();
            for (AxisTable axis : patch.axes()) {
                whole *= Math.min(axis.size(), 2 * axis.space().degree() + 1);
            }
            entries += whole / 2;
        }
        require(entries * BYTES_PER_SPARSE_ENTRY / USABLE_HEAP, entries, "the sparse matrices of this mesh need");
    }

    /** Refuses a wave whose data at the Gauss points, and whose vectors, do not fit. */
    public static void requireWave(Plan plan, int dimension, boolean keepsPoints) {
        double points = 0;
        for (int first = 0; first < plan.meshes().size(); first += dimension) {
            double onPatch = 1;
            for (int axis = first; axis < first + dimension; axis++) {
                onPatch *= plan.meshes().get(axis).elements() * (plan.degrees().get(axis) + 1.0);
            }
            points += onPatch;
        }
        // On one axis the table of the basis is as long as the data, and far wider.
        double numbers = dimension == 1 ? NUMBERS_PER_TABLE_POINT : keepsPoints ? dimension + 4 : 3;
        require(Double.BYTES * numbers * points / USABLE_HEAP, points, "a wave on this mesh needs");
    }

    private static void require(double bytes, double longestArray, String whatNeeds) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap || longestArray > Integer.MAX_VALUE / 2.0) {
            throw new IllegalArgumentException(whatNeeds + " about " + (long) (bytes / (1 << 20))
                    + " MB of memory, and the Java heap has " + (heap >> 20)
                    + " MB; use fewer elements or modes, or a larger -Xmx");
        }
    }
}
