package iga.cli.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises what pandas and R add to the data when they save a table: row numbers, and numbers as column names. */
final class DataFrames {
    /** The names of an index column: none, or what it gets when the file is read and saved again. */
    private static final Pattern INDEX = Pattern.compile("(?i)|Unnamed: ?\\d+|\\.\\.\\.\\d+|index|level_0|id");

    private static final Pattern COORDINATE = Pattern.compile("(?i)[xyz]" + Sheet.UNIT);
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");

    private DataFrames() {}

    /** Whether a column has the name of an index. R's is X, which is that of the abscissas unless x follows. */
    static boolean namesIndex(List<String> header, int column) {
        return column + 1 < header.size()
                && (INDEX.matcher(header.get(column)).matches()
                        || (header.get(column).equals("X")
                                && header.get(column + 1).equals("x")));
    }

    static boolean namesCoordinate(String name) {
        return COORDINATE.matcher(name).matches();
    }

    static boolean areWhole(List<String> cells) {
        return cells.stream().allMatch(cell -> WHOLE.matcher(cell).matches());
    }

    /** Whether the cells are 0, 1, 2 and so on, or with another start. */
    static boolean countFrom(int start, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).equals(Integer.toString(start + k)));
    }

    /** Whether pandas could have written a column: it gives every number of a column of reals a point or an exponent. */
    static boolean haveOneType(List<String> cells) {
        return areWhole(cells)
                || cells.stream().noneMatch(cell -> WHOLE.matcher(cell).matches());
    }

    /** Whether a whole number is written as pandas writes it among reals. */
    static boolean holdPaddedWhole(List<String> cells) {
        return cells.stream().anyMatch(cell -> cell.endsWith(".0") || cell.endsWith(",0"));
    }
}
