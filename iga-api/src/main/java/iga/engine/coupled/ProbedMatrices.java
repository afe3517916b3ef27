package iga.engine.coupled;

import iga.api.result.Matrices;
import iga.engine.operator.CoupledOperator;
import iga.engine.operator.Discretisation;
import iga.engine.space.AxisTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The entries of K and M, read off products with the operator. Columns that share no row have one colour and are
 * probed by one vector, so about (2p + 1)^d products give every entry, however fine the mesh.
 */
final class ProbedMatrices implements Matrices {
    private final CoupledOperator operator;
    private final Discretisation space;

    /** Entry [axis][colour][row] is the one column of that colour that the row meets, or -1. */
    private final int[][][] partners;

    private final long entries;

    ProbedMatrices(CoupledOperator operator) {
        this.operator = operator;
        space = operator.space();
        partners = new int[space.dimension()][][];
        long places = 1;
        for (int axis = 0; axis < partners.length; axis++) {
            List<NavigableSet<Integer>> neighbours = neighbours(space.axes().get(axis));
            partners[axis] = colour(neighbours);
            places *= neighbours.stream().mapToLong(NavigableSet::size).sum();
        }
        entries = (places + space.size()) / 2;
    }

    private static List<NavigableSet<Integer>> neighbours(AxisTable table) {
        List<NavigableSet<Integer>> neighbours = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            neighbours.add(new TreeSet<>());
        }
        for (int q = 0; q < table.points().length; q += table.pointsPerElement()) {
            for (int row : table.unknownsAt(q)) {
                for (int column : table.unknownsAt(q)) {
                    neighbours.get(row).add(column);
                }
            }
        }
        return neighbours;
    }

    private static int[][] colour(List<NavigableSet<Integer>> neighbours) {
        List<int[]> colours = new ArrayList<>();
        for (int column = 0; column < neighbours.size(); column++) {
            BitSet taken = new BitSet();
            for (int row : neighbours.get(column)) {
                for (int colour = 0; colour < colours.size(); colour++) {
                    taken.set(colour, taken.get(colour) || colours.get(colour)[row] >= 0);
                }
            }
            int free = taken.nextClearBit(0);
            if (free == colours.size()) {
                colours.add(new int[neighbours.size()]);
                Arrays.fill(colours.get(free), -1);
            }
            for (int row : neighbours.get(column)) {
                colours.get(free)[row] = column;
            }
        }
        return colours.toArray(new int[0][]);
    }

    @Override
    public long size() {
        return space.size();
    }

    @Override
    public long entries() {
        return entries;
    }

    @Override
    public void forEach(Visitor visitor) {
        int colours = 1;
        for (int[][] axis : partners) {
            colours *= axis.length;
        }
        double[] probe = new double[space.size()];
        double[] stiffness = new double[probe.length];
        double[] mass = new double[probe.length];
        for (int colour = 0; colour < colours; colour++) {
            int[] columns = columns(colour);
            for (int row = 0; row < probe.length; row++) {
                probe[row] = columns[row] == row ? 1 : 0;
            }
            operator.apply(probe, stiffness, mass);
            for (int row = 0; row < probe.length; row++) {
                if (columns[row] >= 0 && columns[row] <= row) {
                    visitor.entry(row, columns[row], stiffness[row], mass[row]);
                }
            }
        }
    }

    /** For each row, the column of a colour that it meets, or -1. */
    private int[] columns(int colour) {
        int[] columns = {0};
        int rest = colour;
        for (int[][] axis : partners) {
            int[] along = axis[rest % axis.length];
            rest /= axis.length;
            int[] before = columns;
            columns = new int[before.length * along.length];
            for (int n = 0; n < columns.length; n++) {
                int low = before[n % before.length];
                int high = along[n / before.length];
                columns[n] = low < 0 || high < 0 ? -1 : low + high * before.length;
            }
        }
        return columns;
    }
}
