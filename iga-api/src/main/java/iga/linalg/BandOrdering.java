package iga.linalg;

import iga.api.spi.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An order of the unknowns in which a sparse matrix is a narrow band: their own, or else that of Cuthill and McKee. */
public final class BandOrdering {
    private final SparseMatrix matrix;

    /** The place of each unknown in the band. */
    private final int[] places;

    public BandOrdering(SparseMatrix matrix) {
        this.matrix = matrix;
        int[][] neighbours = neighbours(matrix);
        // The unknown that a search reaches last lies at a far end of the mesh, where the fronts of the next are short.
        int[] order = {0};
        for (int search = 0; search < 3; search++) {
            order = breadthFirst(neighbours, order[order.length - 1]);
        }
        int[] searched = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            searched[order[place]] = place;
        }
        int[] own = IntStream.range(0, matrix.size()).toArray();
        places = bandwidth(searched) < bandwidth(own) ? searched : own;
    }

    private static int[][] neighbours(SparseMatrix matrix) {
        int[] counts = new int[matrix.size()];
        forEachEntry(matrix, (row, column, entry) -> {
            counts[row]++;
            counts[column]++;
        });
        int[][] neighbours = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        Arrays.fill(counts, 0);
        forEachEntry(matrix, (row, column, entry) -> {
            neighbours[row][counts[row]++] = column;
            neighbours[column][counts[column]++] = row;
        });
        return neighbours;
    }

    private static int[] breadthFirst(int[][] neighbours, int start) {
        int[] order = new int[neighbours.length];
        boolean[] found = new boolean[order.length];
        int count = 0;
        for (int next = 0, root = start; next < order.length; next++) {
            if (next == count) {
                while (found[root]) {
                    root = (root + 1) % order.length;
                }
                found[root] = true;
                order[count++] = root;
            }
            for (int neighbour : neighbours[order[next]]) {
                if (!found[neighbour]) {
                    found[neighbour] = true;
                    order[count++] = neighbour;
                }
            }
        }
        return order;
    }

    private interface Visitor {
        void visit(int row, int column, int entry);
    }

    private static void forEachEntry(SparseMatrix matrix, Visitor visitor) {
        for (int row = 0; row < matrix.size(); row++) {
            for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
                visitor.visit(row, matrix.column(entry), entry);
            }
        }
    }

    public int bandwidth() {
        return bandwidth(places);
    }

    private int bandwidth(int[] place) {
        int[] widest = {0};
        forEachEntry(
                matrix, (row, column, entry) -> widest[0] = Math.max(widest[0], Math.abs(place[row] - place[column])));
        return widest[0];
    }

    /** The matrix in this order. */
    public SymmetricBand band() {
        SymmetricBand band = new SymmetricBand(matrix.size(), bandwidth());
        forEachEntry(matrix, (row, column, entry) -> band.add(places[row], places[column], matrix.value(entry)));
        return band;
    }

    /** Solves with the matrix, given the factors of its {@link #band}. */
    public void solve(SymmetricBand.Factors factors, double[] loads, double[] result) {
        double[] ordered = new double[places.length];
        for (int unknown = 0; unknown < places.length; unknown++) {
            ordered[places[unknown]] = loads[unknown];
        }
        factors.solve(ordered, 0, 1);
        Arrays.setAll(result, unknown -> ordered[places[unknown]]);
    }
}
