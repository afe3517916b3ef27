package iga.cli.table;

import java.util.OptionalInt;

/**
 * The columns of a file that the user has chosen, counted from 1.
 *
 * @param abscissas by default the first column that does not just number the rows
 * @param values needed if more than one column follows the abscissas
 */
public record Columns(OptionalInt abscissas, OptionalInt values) {
    /** No choice. */
    public static final Columns DEFAULT = new Columns(OptionalInt.empty(), OptionalInt.empty());

    /** Refuses a column that cannot hold what it was chosen for. */
    public Columns {
        if (abscissas.orElse(1) < 1 || values.orElse(1) < 1) {
            throw new IllegalArgumentException("columns are counted from 1, got 0");
        }
        if (values.orElse(0) == abscissas.orElse(1)) {
            throw new IllegalArgumentException("column " + values.orElse(0)
                    + " holds the abscissas, so the values are in another; choose other abscissas as in :abscissa=2");
        }
    }

    boolean isChosen() {
        return abscissas.isPresent() || values.isPresent();
    }

    /** So many cells of a row must be numbers. */
    int leastWidth() {
        return Math.max(abscissas.orElse(1), values.orElse(abscissas.orElse(1) + 1));
    }
}
