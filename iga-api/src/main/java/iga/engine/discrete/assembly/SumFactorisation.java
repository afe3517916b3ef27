package iga.engine.discrete.assembly;

import iga.engine.discrete.assembly.TiledIntegral.Operands;
import iga.engine.form.Matrix;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sum factorisation on one slab, with one thread's work space. Going down, one axis after another turns from unknowns
 * into points, from the last to the first, which gives the derivatives of u there. They are multiplied by the
 * coefficients, and going up the transposed steps test the results against every basis function. This costs O(p) for
 * each point, not O(p^d).
 */
final class SumFactorisation {
    /** One derivative of u on its way down, or what multiplies one of v on its way up, during the turn of one axis. */
    private static final class Field {
        /** The order of the derivative along this axis. */
        final int order;

        /** The field of the axis above, in which this axis is still indexed by unknowns. */
        final Field parent;

        /** Rows are this axis's points. */
        double[][] atPoints = {};

        /** The same, rotated so that the rows are the unknowns of the next axis down. */
        double[][] rotated = {};

        Field(int order, @Nullable Field parent) {
            this.order = order;
            this.parent = parent == null ? this : parent;
        }
    }

    private final BasisBlock[][] blocks;
    private final double[][][][] tiles;
    private final int[] sizes;
    private final Integral.Product[] products;
    private final Field vector = new Field(0, null);
    private final Field stiffness = new Field(0, null);
    private final Field mass = new Field(0, null);

    /** For each axis. Derivatives that agree on the axes so far share a field. */
    private final List<List<Field>> down = new ArrayList<>();

    private final List<List<Field>> up = new ArrayList<>();

    /** For each factor of the integral, its fields at the quadrature points. */
    private final Field[] trial;

    private final Field[] test;
    private int nextTile;

    SumFactorisation(Integral integral, BasisBlock[][] blocks, double[][][][] tiles) {
        this.blocks = blocks;
        this.tiles = tiles;
        products = integral.products().toArray(new Integral.Product[0]);
        sizes = new int[blocks.length];
        for (int axis = 0; axis < sizes.length; axis++) {
            sizes[axis] = integral.tables().get(axis).size();
            down.add(new ArrayList<>());
            up.add(new ArrayList<>());
        }
        trial = new Field[integral.factors().size()];
        test = new Field[trial.length];
        for (int f = 0; f < trial.length; f++) {
            Integral.Factor factor = integral.factors().get(f);
            trial[f] = vector;
            test[f] = factor.matrix() == Matrix.STIFFNESS ? stiffness : mass;
            for (int axis = sizes.length - 1; axis >= 0; axis--) {
                trial[f] = child(trial[f], axis, factor.orders().get(axis), down.get(axis));
                test[f] = child(test[f], axis, factor.orders().get(axis), up.get(axis));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // fields are buffers, told apart by identity
    private Field child(Field parent, int axis, int order, List<Field> known) {
        for (Field field : known) {
            if (field.parent == parent && field.order == order) {
                return field;
            }
        }
        Field field = new Field(order, parent);
        field.atPoints = Tensors.zeros(blocks[axis][0].count(), lanes(axis));
        field.rotated = axis == 0 ? field.rotated : Tensors.zeros(sizes[axis - 1], lanes(axis - 1));
        known.add(field);
        return field;
    }

    private int lanes(int axis) {
        int lanes = 1;
        for (int other = 0; other < sizes.length; other++) {
            lanes *= other < axis ? sizes[other] : other > axis ? blocks[other][0].count() : 1;
        }
        return lanes;
    }

    void add(int slab, Operands operands) {
        int last = sizes.length - 1;
        vector.rotated = operands.vector();
        stiffness.rotated = operands.stiffness();
        mass.rotated = operands.mass();
        nextTile = slab * (tiles.length / blocks[last].length);
        visit(last, blocks[last][slab], operands.vector()[0].length);
    }

    private void visit(int axis, BasisBlock block, int lanes) {
        for (Field field : down.get(axis)) {
            block.toPoints()[field.order].set(field.parent.rotated, field.atPoints, lanes);
        }
        if (axis == 0) {
            multiply(block, tiles[nextTile], lanes);
        } else {
            descend(axis, block.count(), lanes / sizes[axis - 1]);
        }
        for (Field field : up.get(axis)) {
            block.fromPoints()[field.order].add(field.atPoints, field.parent.rotated, lanes);
        }
    }

    private void descend(int axis, int points, int rest) {
        for (Field field : down.get(axis)) {
            Tensors.rotate(field.atPoints, points, rest, field.rotated);
        }
        for (Field field : up.get(axis)) {
            for (double[] row : field.rotated) {
                Arrays.fill(row, 0);
            }
        }
        for (BasisBlock block : blocks[axis - 1]) {
            visit(axis - 1, block, rest * points);
        }
        nextTile += axis == 1 ? 1 : 0;
        for (Field field : up.get(axis)) {
            Tensors.rotateBack(field.rotated, points, rest, field.atPoints);
        }
    }

    /** A factor's product with itself comes before its mixed ones, so that one sets the result and those add to it. */
    private void multiply(BasisBlock block, double[][][] tile, int lanes) {
        for (int q = 0; q < block.count(); q++) {
            for (int p = 0; p < products.length; p++) {
                double[] coefficient = tile[p][block.first() + q];
                int a = products[p].first();
                int b = products[p].second();
                if (a == b) {
                    Tensors.multiply(coefficient, trial[a].atPoints[q], test[a].atPoints[q], lanes);
                } else if (coefficient.length > 0) {
                    Tensors.addProduct(coefficient, trial[b].atPoints[q], test[a].atPoints[q], lanes);
                    Tensors.addProduct(coefficient, trial[a].atPoints[q], test[b].atPoints[q], lanes);
                }
            }
        }
    }
}
