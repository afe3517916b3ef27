package iga.engine.operator;

import iga.engine.algebra.RowMap;
import iga.engine.algebra.Tensors;
import iga.engine.operator.QuadratureTerm.Operands;
import iga.engine.operator.QuadratureTerm.Tile;
import iga.engine.space.AxisTable;
import java.util.Arrays;
import java.util.List;

/**
 * Sum factorisation on one slab, with one thread's work space. Going down, one axis after another turns from unknowns
 * into points, which gives u and its derivatives there. They are multiplied by the coefficients, and going up the
 * transposed steps test the results against every basis function. This costs O(p) for each point, not O(p^d).
 */
final class SumFactorisation {
    /** Going down, u. Going up, what multiplies v in K. */
    private static final int VALUE = 0;

    /** Going up, what multiplies v in M. */
    private static final int MASS = 1;

    /** Plus an axis: the derivative of u along it, and what multiplies that of v. */
    private static final int SLOPE = 2;

    private final BasisBlock[][] panels;
    private final Tile[] tiles;
    private final int dimension;
    private final int[] sizes;
    private final boolean hasPotential;
    private final boolean hasDensity;
    private final boolean hasGradient;

    /** These four are indexed by the axis whose turn it is, the field, the row and the lane. */
    private final double[][][][] unknownsDown;

    private final double[][][][] pointsDown;
    private final double[][][][] pointsUp;
    private final double[][][][] unknownsUp;

    private int nextTile;

    SumFactorisation(List<AxisTable> axes, BasisBlock[][] panels, Tile[] tiles) {
        this.panels = panels;
        this.tiles = tiles;
        dimension = axes.size();
        hasPotential = tiles[0].potential().length > 0;
        hasDensity = tiles[0].density().length > 0;
        hasGradient = tiles[0].metric().length > 0;
        sizes = new int[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            sizes[axis] = axes.get(axis).size();
        }
        unknownsDown = new double[dimension][][][];
        pointsDown = new double[dimension][][][];
        pointsUp = new double[dimension][][][];
        unknownsUp = new double[dimension][][][];
        for (int axis = 0; axis < dimension; axis++) {
            int lanes = 1;
            for (int other = 0; other < dimension; other++) {
                lanes *= other < axis ? sizes[other] : other > axis ? panels[other][0].count() : 1;
            }
            int rows = axis == dimension - 1 ? 0 : sizes[axis];
            unknownsDown[axis] = fields(rows, lanes, axis + 1, false);
            pointsDown[axis] = fields(panels[axis][0].count(), lanes, axis, false);
            pointsUp[axis] = fields(panels[axis][0].count(), lanes, axis, true);
            unknownsUp[axis] = fields(rows, lanes, axis + 1, true);
        }
    }

    /** Fields that are not needed have no rows. The derivative along an axis exists from that axis's turn on. */
    private double[][][] fields(int rows, int lanes, int firstSlope, boolean up) {
        double[][][] fields = new double[SLOPE + dimension][][];
        boolean hasValue = hasPotential || (hasGradient && firstSlope > 0) || (hasDensity && !up);
        fields[VALUE] = Tensors.zeros(hasValue ? rows : 0, lanes);
        fields[MASS] = Tensors.zeros(hasDensity && up ? rows : 0, lanes);
        for (int axis = 0; axis < dimension; axis++) {
            fields[SLOPE + axis] = Tensors.zeros(hasGradient && axis >= firstSlope ? rows : 0, lanes);
        }
        return fields;
    }

    void add(int slab, Operands operands) {
        int last = dimension - 1;
        unknownsDown[last][VALUE] = operands.vector();
        unknownsUp[last][VALUE] = operands.stiffness();
        unknownsUp[last][MASS] = operands.mass();
        nextTile = slab * (tiles.length / panels[last].length);
        visit(last, panels[last][slab], operands.vector()[0].length);
    }

    private void visit(int axis, BasisBlock panel, int lanes) {
        for (int field = 0; field < SLOPE + dimension; field++) {
            if (pointsDown[axis][field].length > 0) {
                boolean own = field == SLOPE + axis;
                RowMap map = own ? panel.slopes() : panel.values();
                map.set(unknownsDown[axis][own ? VALUE : field], pointsDown[axis][field], lanes);
            }
        }
        if (axis == 0) {
            multiply(panel, tiles[nextTile], lanes);
        } else {
            descend(axis, panel.count(), lanes / sizes[axis - 1]);
        }
        for (int field = 0; field < SLOPE + dimension; field++) {
            if (pointsUp[axis][field].length > 0) {
                boolean own = field == SLOPE + axis;
                RowMap map = own ? panel.slopesBack() : panel.valuesBack();
                map.add(pointsUp[axis][field], unknownsUp[axis][own ? VALUE : field], lanes);
            }
        }
    }

    private void descend(int axis, int points, int rest) {
        for (int field = 0; field < SLOPE + dimension; field++) {
            if (pointsDown[axis][field].length > 0) {
                Tensors.rotate(pointsDown[axis][field], points, rest, unknownsDown[axis - 1][field]);
            }
            for (double[] row : unknownsUp[axis - 1][field]) {
                Arrays.fill(row, 0);
            }
        }
        for (BasisBlock panel : panels[axis - 1]) {
            visit(axis - 1, panel, rest * points);
        }
        nextTile += axis == 1 ? 1 : 0;
        for (int field = 0; field < SLOPE + dimension; field++) {
            if (pointsUp[axis][field].length > 0) {
                Tensors.rotateBack(unknownsUp[axis - 1][field], points, rest, pointsUp[axis][field]);
            }
        }
    }

    private void multiply(BasisBlock panel, Tile tile, int lanes) {
        double[][][] u = pointsDown[0];
        double[][][] result = pointsUp[0];
        for (int q = 0; q < panel.count(); q++) {
            int point = panel.first() + q;
            if (hasPotential) {
                Tensors.multiply(tile.potential()[point], u[VALUE][q], result[VALUE][q], lanes);
            }
            if (hasDensity) {
                Tensors.multiply(tile.density()[point], u[VALUE][q], result[MASS][q], lanes);
            }
            for (int a = 0; a < tile.metric().length; a++) {
                double[][][] metric = tile.metric()[a];
                Tensors.multiply(metric[a][point], u[SLOPE + a][q], result[SLOPE + a][q], lanes);
                for (int b = 0; b < dimension; b++) {
                    if (b != a && metric[b].length > 0) {
                        Tensors.addProduct(metric[b][point], u[SLOPE + b][q], result[SLOPE + a][q], lanes);
                    }
                }
            }
        }
    }
}
