package iga.engine.discrete.space;

import iga.api.problem.Domain.Side;
import iga.engine.geometry.GridPoints;
import iga.engine.geometry.Interface;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import iga.linalg.Partition;
import iga.linalg.SparseRow;
import java.util.Arrays;
import java.util.List;

/**
 * Makes functions continuous across the interfaces and on the collapsed faces of a domain. Both sides of an interface
 * have the same splines along it, and only one layer of each is not zero there, so their coefficients are simply equal.
 * Coefficients that are equal become one unknown, or none if a Dirichlet condition on any patch holds one of them.
 */
public final class Gluing {
    /** How nearly a basis must meet what gluing relies on. Meshes mirrored by rounded points differ a little. */
    private static final double SLACK = 1e-4;

    private static final int NONE = -1;

    private final List<DiscretePatch> patches;
    private final int[] offsets;

    private Gluing(List<DiscretePatch> patches) {
        this.patches = patches;
        offsets = new int[patches.size() + 1];
        for (int patch = 0; patch < patches.size(); patch++) {
            offsets[patch + 1] =
                    Math.addExact(offsets[patch], patches.get(patch).size());
        }
    }

    /**
     * A single patch with no interface keeps its tensor product: the energy of a jump on a collapsed face is so large
     * that it holds the coefficients there together by itself.
     */
    public static DofMap of(Topology topology, List<DiscretePatch> patches) {
        if (topology.interfaces().isEmpty()) {
            return DofMap.identity(patches.get(0).size());
        }
        Gluing gluing = new Gluing(patches);
        topology.interfaces().forEach(gluing::requireMatch);
        return gluing.number(topology);
    }

    private DofMap number(Topology topology) {
        GridPoints functions = new GridPoints(
                topology.patches(),
                topology.interfaces(),
                (patch, axis) -> patches.get(patch).space(axis).functions());
        int total = offsets[patches.size()];
        // The number after the last coefficient stands for zero.
        Partition equal = new Partition(total + 1);
        int[] firstSeen = new int[functions.size()];
        Arrays.fill(firstSeen, NONE);
        for (Side side : Sides.all(patches.size(), topology.dimension())) {
            functions.onFace(side, index -> {
                int coefficient = coefficient(side.patch(), index);
                int name = functions.name(side.patch(), index);
                firstSeen[name] = firstSeen[name] == NONE ? coefficient : firstSeen[name];
                equal.merge(firstSeen[name], coefficient);
            });
        }
        SparseRow[] coefficients = new SparseRow[total];
        int size = 0;
        for (int n = 0; n < total; n++) {
            int least = equal.least(n);
            coefficients[n] = least == equal.least(total)
                    ? SparseRow.EMPTY
                    : least == n ? SparseRow.EMPTY.plus(size++, 1) : coefficients[least];
        }
        if (size == 0) {
            throw new IllegalArgumentException(
                    "no unknowns are left once the boundary conditions are imposed; use more elements");
        }
        return new DofMap(offsets, size, coefficients);
    }

    /** The number of the coefficient of a product of functions, or the total if a condition makes it zero. */
    private int coefficient(int patch, int[] functions) {
        int number = 0;
        for (int axis = functions.length - 1; axis >= 0; axis--) {
            AxisSpace space = patches.get(patch).space(axis);
            SparseRow factor = space.coefficient(functions[axis]);
            if (factor.size() == 0) {
                return offsets[patches.size()];
            }
            if (factor.size() > 1 || Math.abs(factor.weight(0) - 1) > SLACK) {
                throw unfit();
            }
            number = number * space.size() + factor.unknown(0);
        }
        return offsets[patch] + number;
    }

    /** A basis is a plugin, so what gluing relies on is checked, on the end elements. */
    private void requireMatch(Interface joint) {
        for (Side side : List.of(joint.first(), joint.second())) {
            double[] values = atEnd(patches.get(side.patch()).space(side.face().axis()), Sides.isUpper(side.face()), 0);
            for (int i = 0; i < values.length; i++) {
                if (Math.abs(values[i] - (i == 0 ? 1 : 0)) > SLACK) {
                    throw unfit();
                }
            }
        }
        for (Interface.Pairing pairing : joint.along()) {
            AxisSpace one = patches.get(joint.first().patch()).space(pairing.axis());
            AxisSpace other = patches.get(joint.second().patch()).space(pairing.otherAxis());
            if (one.functions() != other.functions() || one.degree() != other.degree()) {
                throw new IllegalArgumentException(joint.first() + " and " + joint.second() + " are joined, but their"
                        + " meshes differ: " + one.mesh() + " and " + other.mesh());
            }
            double[] values = atEnd(one, false, 0.3);
            double[] others = atEnd(other, pairing.reversed(), 0.3);
            for (int i = 0; i < values.length; i++) {
                if (Math.abs(values[i] - others[i]) > SLACK
                        || Math.abs(Arrays.stream(values).sum() - 1) > SLACK) {
                    throw unfit();
                }
            }
        }
    }

    /** The functions of an end element, from the outermost inwards, at some share of it from the end. */
    private static double[] atEnd(AxisSpace space, boolean upper, double depth) {
        double[] values =
                space.space().evaluate(upper ? space.mesh().elements() - 1 : 0, upper ? 1 - depth : depth, 0)[0];
        double[] inwards = new double[values.length];
        Arrays.setAll(inwards, i -> values[upper ? values.length - 1 - i : i]);
        return inwards;
    }

    private static IllegalArgumentException unfit() {
        return new IllegalArgumentException(
                "this basis cannot be joined across patches: its functions must add up to 1,"
                        + " all but one must vanish at each end, and a mirrored mesh must give mirrored ones; use basis bspline");
    }
}
