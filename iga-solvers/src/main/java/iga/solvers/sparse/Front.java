package iga.solvers.sparse;

import iga.solvers.block.Tiles;
import java.util.ArrayList;
import java.util.List;

/**
 * A group of unknowns that are eliminated together, the pivots, and the later unknowns that they couple to, the
 * border. Their dense matrix lists the border first and is eliminated from its last row up, so each row of its lower
 * triangle is an array that starts at index 0 and becomes a row of the factor as it stands. Both parts are padded to
 * whole tiles with unknowns that couple to nothing.
 */
final class Front {
    /** Stands in {@link #unknowns} for padding. */
    static final int PADDING = -1;

    final int number;
    final int[] unknowns;

    /** The size of the border without its padding. */
    final int border;

    final int firstPivot;

    /** The end of the pivots without their padding. */
    final int endOfPivots;

    /** The fronts whose eliminations leave a remainder that is added to this one. */
    final List<Front> children = new ArrayList<>();

    /** The place of each unknown of the border in the parent's front; they ascend. */
    final int[] placesInParent;

    Front(int number, int border, int pivots) {
        this.number = number;
        this.border = border;
        firstPivot = Tiles.padded(border);
        endOfPivots = firstPivot + pivots;
        unknowns = new int[Tiles.padded(endOfPivots)];
        placesInParent = new int[border];
    }

    int size() {
        return unknowns.length;
    }

    /** How many entries of the factor it holds. */
    double entries() {
        return ((double) size() * size() - (double) firstPivot * firstPivot) / 2;
    }

    /** How many multiplications its elimination takes. */
    double work() {
        return ((double) size() * size() * size() - (double) firstPivot * firstPivot * firstPivot) / 6;
    }
}
