package iga.engine.solve.coupled.precondition;

import iga.api.spi.SparseMatrix;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import iga.linalg.Lazy;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Approximate inverses of K - sigma M and of M for a whole discretisation, each built when first used. Each is the sum
 * over the patches of the inverse of that patch's {@link SeparableFit}, except that patches are
 * joined by a {@link GluedDiagonalisation} in K wherever that applies.
 */
public final class Preconditioners {
    private final Discretisation space;
    private final Lazy<List<SeparableFit>> fits;
    private final Lazy<List<FastDiagonalisation>> stiffness;
    private final @Nullable Lazy<GluedDiagonalisation> glued;
    private final Lazy<List<KroneckerMass>> mass;
    private final Lazy<MassInverse> treatedMass;

    /** The shift sigma suits a search for so many of the lowest modes. */
    public Preconditioners(Topology topology, Discretisation space, int wanted) {
        this.space = space;
        fits = new Lazy<>(() -> space.patches().stream().map(SeparableFit::of).toList());
        stiffness = new Lazy<>(() -> fits.get().stream()
                .map(fit -> new FastDiagonalisation(fit, wanted))
                .toList());
        glued = GluedDiagonalisation.applies(topology)
                ? new Lazy<>(() -> new GluedDiagonalisation(topology, space.dofs(), fits.get(), wanted))
                : null;
        mass = new Lazy<>(() -> fits.get().stream().map(KroneckerMass::new).toList());
        treatedMass = new Lazy<>(() -> inverseOf(Objects.requireNonNull(space.treatedMass())));
    }

    /**
     * Whether iterations hardly grow with the mesh. They do on patches that cannot be glued, and where a map is singular
     * at a point or on an edge: unlike a collapsed face, that has no separable fit.
     */
    public static boolean suit(Topology topology) {
        return (topology.patches().size() == 1 || GluedDiagonalisation.applies(topology))
                && topology.patches().stream()
                        .allMatch(patch -> !patch.hasSingularPoints()
                                || Sides.faces(topology.dimension()).stream().anyMatch(patch.map()::isCollapsed));
    }

    /** The result may be the array of the residual. */
    public void divideByStiffness(double[] residual, double[] result) {
        if (glued != null) {
            glued.get().apply(residual, result);
            return;
        }
        sum(residual, result, (patch, part) -> stiffness.get().get(patch).apply(part, part));
    }

    /** The arrays must differ. A treated M can be far from the fit, and is inverted exactly. */
    public void divideByMass(double[] residual, double[] result) {
        if (space.treatedMass() == null) {
            divideByFittedMass(residual, result);
        } else {
            treatedMass.get().solve(residual, result);
        }
    }

    /** The exact inverse of this discretisation's M, once that is assembled. */
    public MassInverse inverseOf(SparseMatrix matrix) {
        double[] reciprocals = new double[matrix.size()];
        Arrays.setAll(reciprocals, row -> 1 / matrix.value(matrix.rowStart(row)));
        MassInverse.Operator jacobi = (vector, result) -> Tensors.multiply(reciprocals, vector, result, result.length);
        boolean diagonal = matrix.rowStart(matrix.size()) == matrix.size();
        return new MassInverse(
                        matrix.size(),
                        matrix::multiply,
                        diagonal ? List.of(jacobi) : List.of(this::divideByFittedMass, jacobi),
                        space.workers())
                .orFactored(matrix);
    }

    private void divideByFittedMass(double[] residual, double[] result) {
        sum(residual, result, (patch, part) -> mass.get().get(patch).solve(part));
    }

    private void sum(double[] residual, double[] result, BiConsumer<Integer, double[]> solve) {
        if (space.dofs().isIdentity()) {
            System.arraycopy(residual, 0, result, 0, residual.length);
            solve.accept(0, result);
            return;
        }
        double[] sums = new double[residual.length];
        for (int patch = 0; patch < space.patches().size(); patch++) {
            double[] part = space.dofs().restrict(patch, residual);
            solve.accept(patch, part);
            space.dofs().addLoads(patch, part, sums);
        }
        System.arraycopy(sums, 0, result, 0, sums.length);
    }

    /** Rough versions of a range of the lowest modes, counted from 0. Only the fit of a single patch has any. */
    public List<double[]> modes(int from, int to) {
        return space.dofs().isIdentity() ? stiffness.get().get(0).modes(from, to) : List.of();
    }
}
