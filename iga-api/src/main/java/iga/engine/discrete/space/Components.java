package iga.engine.discrete.space;

import iga.api.problem.Face;
import iga.engine.form.FixedDirections;
import iga.engine.form.Functional;
import iga.engine.geometry.Sides;
import iga.linalg.RowSpace;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The unknowns of an equation with several components. All components lie in one scalar space, which vanishes on the faces
 * that hold them all. Each of its unknowns is a node, and carries one unknown for each direction that is free there: one
 * for each component, or fewer on a face that fixes some {@link FixedDirections}.
 */
public final class Components {
    /** A function with a smaller value than this at an end vanishes there. */
    private static final double VANISHES = 1e-12;

    private final int count;
    private final DofMap scalar;

    /** From the unknowns to the components at the nodes, with the component running fastest. */
    private final DofMap nodes;

    private Components(int count, DofMap scalar, DofMap nodes) {
        this.count = count;
        this.scalar = scalar;
        this.nodes = nodes;
    }

    /** One component, whose nodes are the unknowns. */
    static Components single(DofMap scalar) {
        return new Components(1, scalar, DofMap.identity(scalar.size()));
    }

    /** The components of the patches' equation, in a scalar space. */
    static Components of(List<DiscretePatch> patches, DofMap scalar) {
        int count = patches.get(0).components();
        Map<Integer, RowSpace> fixed = new HashMap<>();
        for (int patch = 0; patch < patches.size(); patch++) {
            for (Face face : Sides.faces(patches.get(patch).dimension())) {
                Optional<RowSpace> directions =
                        FixedDirections.uniform(patches.get(patch).problem(), face);
                for (int node :
                        directions.isEmpty() ? List.<Integer>of() : nodesOn(face, patches.get(patch), patch, scalar)) {
                    RowSpace atNode = fixed.computeIfAbsent(node, key -> new RowSpace(count));
                    directions.orElseThrow().basis().forEach(row -> atNode.add(row, FixedDirections.PARALLEL));
                }
            }
        }
        int size = Math.multiplyExact(count, scalar.size());
        return new Components(
                count, scalar, fixed.isEmpty() ? DofMap.identity(size) : freeDirections(size, count, fixed));
    }

    private static List<Integer> nodesOn(Face face, DiscretePatch space, int patch, DofMap scalar) {
        AxisSpace across = space.space(face.axis());
        SparseRow value = across.combination(Functional.atEnd(across.mesh(), Sides.isUpper(face), 1));
        int[] layers = IntStream.range(0, value.size())
                .filter(term -> Math.abs(value.weight(term)) > VANISHES)
                .map(value::unknown)
                .toArray();
        if (layers.length != 1) {
            throw new IllegalArgumentException("this basis cannot fix some components on a face and leave others free:"
                    + " all its functions but one must vanish at each end; use basis bspline");
        }
        int stride = 1;
        for (int axis = 0; axis < face.axis(); axis++) {
            stride *= space.space(axis).size();
        }
        List<Integer> nodes = new ArrayList<>();
        for (int index = 0; index < space.size(); index++) {
            if (index / stride % across.size() == layers[0]
                    && scalar.coefficient(patch, index).size() > 0) {
                nodes.add(scalar.coefficient(patch, index).unknown(0));
            }
        }
        return nodes;
    }

    private static DofMap freeDirections(int values, int count, Map<Integer, RowSpace> fixed) {
        SparseRow[] rows = new SparseRow[values];
        Arrays.fill(rows, SparseRow.EMPTY);
        List<double[]> everyDirection = new RowSpace(count).nullSpace();
        int size = 0;
        for (int node = 0; node < values / count; node++) {
            RowSpace atNode = fixed.get(node);
            for (double[] direction : atNode == null ? everyDirection : atNode.nullSpace()) {
                for (int component = 0; component < count; component++) {
                    rows[node * count + component] = rows[node * count + component].plus(size, direction[component]);
                }
                size++;
            }
        }
        if (size == 0) {
            throw new IllegalArgumentException(
                    "no unknowns are left once the boundary conditions are imposed; use more elements");
        }
        return new DofMap(new int[] {0, values}, size, rows);
    }

    /** The map from the unknowns to the coefficients of the patches, among which the component runs fastest. */
    DofMap dofs(List<DiscretePatch> patches) {
        if (count == 1 && nodes.isIdentity()) {
            return scalar;
        }
        if (scalar.isIdentity()) {
            return nodes;
        }
        int[] offsets = new int[patches.size() + 1];
        List<SparseRow> rows = new ArrayList<>();
        for (int patch = 0; patch < patches.size(); patch++) {
            for (int index = 0; index < patches.get(patch).size() * count; index++) {
                SparseRow ofNodes = scalar.coefficient(patch, index / count);
                SparseRow row = SparseRow.EMPTY;
                for (int term = 0; term < ofNodes.size(); term++) {
                    row = row.plus(
                            ofNodes.weight(term), nodes.coefficient(0, ofNodes.unknown(term) * count + index % count));
                }
                rows.add(row);
            }
            offsets[patch + 1] = rows.size();
        }
        return new DofMap(offsets, nodes.size(), rows.toArray(new SparseRow[0]));
    }

    public int count() {
        return count;
    }

    /** The map from the nodes to one component's coefficients on the patches. */
    public DofMap scalar() {
        return scalar;
    }

    /** Each component at the nodes, given the unknowns. A single one may be the given array. */
    public double[][] split(double[] unknowns) {
        double[] values = nodes.restrict(0, unknowns);
        if (count == 1) {
            return new double[][] {values};
        }
        double[][] components = Tensors.zeros(count, scalar.size());
        for (int n = 0; n < values.length; n++) {
            components[n % count][n / count] = values[n];
        }
        return components;
    }

    /** The transpose of {@link #split}. The free directions are orthonormal, so it also drops what a face does not allow. */
    public double[] join(double[][] components) {
        if (count == 1 && nodes.isIdentity()) {
            return components[0];
        }
        double[] values = new double[count * scalar.size()];
        Arrays.setAll(values, n -> components[n % count][n / count]);
        double[] unknowns = new double[nodes.size()];
        nodes.addLoads(0, values, unknowns);
        return unknowns;
    }
}
