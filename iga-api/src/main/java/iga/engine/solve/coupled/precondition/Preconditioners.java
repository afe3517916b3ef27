package iga.engine.solve.coupled.precondition;

import iga.api.spi.SparseMatrix;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import iga.linalg.Lazy;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Approximate inverses of K - sigma M and of M for a whole discretisation, each built when first used. Each is the sum
 * over the patches of the inverse of that patch's {@link SeparableFit}, except that patches are
 * joined by a {@link GluedDiagonalisation} in K wherever that applies. Each component has its own, and what couples the
 * components is left out.
 */
public final class Preconditioners {
    private final Discretisation space;
    private final List<OfComponent> components = new ArrayList<>();
    private final Lazy<MassInverse> treatedMass;

    /** The shift sigma suits a search for so many of the lowest modes. */
    public Preconditioners(Topology topology, Discretisation space, int wanted) {
        this.space = space;
        for (int component = 0; component < space.components().count(); component++) {
            components.add(new OfComponent(topology, space.scalar(), component, wanted));
        }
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
        byComponents(residual, result, OfComponent::divideByStiffness);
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
        byComponents(residual, result, OfComponent::divideByMass);
    }

    private void byComponents(double[] residual, double[] result, BiConsumer<OfComponent, double[]> solve) {
        System.arraycopy(residual, 0, result, 0, residual.length);
        double[][] parts = space.components().split(result);
        for (int component = 0; component < parts.length; component++) {
            solve.accept(components.get(component), parts[component]);
        }
        System.arraycopy(space.components().join(parts), 0, result, 0, result.length);
    }

    /** Rough versions of a range of the lowest modes, counted from 0. Only the fit of a scalar on a single patch has any. */
    public List<double[]> modes(int from, int to) {
        return space.dofs().isIdentity() && components.size() == 1
                ? components.get(0).stiffness.get().get(0).modes(from, to)
                : List.of();
    }

    /** The inverses of one component's diagonal block. They work in place. */
    private static final class OfComponent {
        private final Discretisation scalar;
        private final Lazy<List<FastDiagonalisation>> stiffness;
        private final @Nullable Lazy<GluedDiagonalisation> glued;
        private final Lazy<List<KroneckerMass>> mass;

        OfComponent(Topology topology, Discretisation scalar, int component, int wanted) {
            this.scalar = scalar;
            Lazy<List<SeparableFit>> fits = new Lazy<>(() -> scalar.patches().stream()
                    .map(patch -> SeparableFit.of(patch, component))
                    .toList());
            stiffness = new Lazy<>(() -> fits.get().stream()
                    .map(fit -> new FastDiagonalisation(fit, wanted))
                    .toList());
            glued = GluedDiagonalisation.applies(topology)
                    ? new Lazy<>(() -> new GluedDiagonalisation(topology, scalar.dofs(), fits.get(), wanted))
                    : null;
            mass = new Lazy<>(() -> fits.get().stream().map(KroneckerMass::new).toList());
        }

        void divideByStiffness(double[] vector) {
            if (glued != null) {
                glued.get().apply(vector, vector);
            } else {
                sum(vector, (patch, part) -> stiffness.get().get(patch).apply(part, part));
            }
        }

        void divideByMass(double[] vector) {
            sum(vector, (patch, part) -> mass.get().get(patch).solve(part));
        }

        private void sum(double[] vector, BiConsumer<Integer, double[]> solve) {
            if (scalar.dofs().isIdentity()) {
                solve.accept(0, vector);
                return;
            }
            double[] sums = new double[vector.length];
            for (int patch = 0; patch < scalar.patches().size(); patch++) {
                double[] part = scalar.dofs().restrict(patch, vector);
                solve.accept(patch, part);
                scalar.dofs().addLoads(patch, part, sums);
            }
            System.arraycopy(sums, 0, vector, 0, sums.length);
        }
    }
}
