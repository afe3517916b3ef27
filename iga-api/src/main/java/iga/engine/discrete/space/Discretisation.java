package iga.engine.discrete.space;

import iga.api.spi.SparseMatrix;
import iga.api.spi.Workers;
import iga.linalg.SparseRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem that does not separate, on one mesh: its patches, and how their coefficients follow from the unknowns.
 *
 * @param dofs the map to the coefficients of the patches, and then to those of the strips
 * @param components how the unknowns divide into the components, each of which is a function of a scalar space
 * @param strips for each term on an interface, a patch of no thickness whose coefficients are read from both sides
 * @param treatedMass the matrix that a mass treatment put in the place of M, if any
 */
public record Discretisation(
        List<DiscretePatch> patches,
        DofMap dofs,
        Components components,
        List<DiscretePatch> strips,
        @Nullable SparseMatrix treatedMass) {
    /** Every component of the patches' equation in a scalar space, with the directions that its faces fix taken out. */
    public static Discretisation of(List<DiscretePatch> patches, DofMap scalar) {
        Components components = Components.of(patches, scalar);
        return new Discretisation(patches, components.dofs(patches), components, List.of(), null);
    }

    /** The space of one component, in which to evaluate, transfer or precondition it. */
    public Discretisation scalar() {
        DofMap scalar = components.scalar();
        return new Discretisation(patches, scalar, Components.single(scalar), List.of(), null);
    }

    public Discretisation withStrip(DiscretePatch strip, SparseRow[] coefficients) {
        List<DiscretePatch> more = new ArrayList<>(strips);
        more.add(strip);
        return new Discretisation(patches, dofs.plus(coefficients), components, more, treatedMass);
    }

    public Discretisation withMass(SparseMatrix treated) {
        return new Discretisation(patches, dofs, components, strips, treated);
    }

    /** All that has terms, in the order of the {@link DofMap}. */
    public List<DiscretePatch> pieces() {
        return Stream.concat(patches.stream(), strips.stream()).toList();
    }

    /** The number of unknowns. */
    public int size() {
        return dofs.size();
    }

    /** A product of one functional for each axis of a patch, applied to one component, in terms of the unknowns. */
    public SparseRow product(int patch, int component, SparseRow[] factors) {
        return product(patch, component, factors, factors.length - 1, 0);
    }

    /** The factors above an axis have led to an index. */
    private SparseRow product(int patch, int component, SparseRow[] factors, int axis, int index) {
        if (axis < 0) {
            return dofs.coefficient(patch, index * components.count() + component);
        }
        SparseRow sum = SparseRow.EMPTY;
        for (int term = 0; term < factors[axis].size(); term++) {
            int next = index * patches.get(patch).space(axis).size() + factors[axis].unknown(term);
            sum = sum.plus(factors[axis].weight(term), product(patch, component, factors, axis - 1, next));
        }
        return sum;
    }

    public Workers workers() {
        return patches.get(0).workers();
    }

    /** The same unknowns, with the terms or the rules of each patch changed. Other terms replace all, on interfaces too. */
    public Discretisation with(UnaryOperator<DiscretePatch> change) {
        List<DiscretePatch> changed = patches.stream().map(change).toList();
        boolean sameForm = changed.get(0).terms().equals(patches.get(0).terms());
        return sameForm
                ? new Discretisation(changed, dofs, components, strips, treatedMass)
                : new Discretisation(changed, dofs, components, List.of(), null);
    }

    /** The number of points of rules that have degree + 1 and so many more. */
    public double gaussPoints(int extra) {
        return patches.stream().mapToDouble(patch -> patch.gaussPoints(extra)).sum();
    }
}
