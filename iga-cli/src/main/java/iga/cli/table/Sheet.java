package iga.cli.table;

import iga.cli.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the abscissas and the values in a file, below any title and header, and works out how they are written. */
public final class Sheet {
    /** The size limit of a file. */
    public static final int MAX_BYTES = 32 << 20;

    /** A table of more rows than this was probably not typed. */
    private static final int TYPED_ROWS = 10;

    /** A comma may also mark decimals and a space may also pad, so these two are tried last. */
    private static final String SEPARATORS = ";\t|, ";

    /** A comment begins with # or %. A spreadsheet's #N/A or #DIV/0! is a missing value instead. */
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)(%|#(?!N/A|[A-Z/0]+[!?])).*");

    /** It stands above and below a table that was copied from a page in Markdown. */
    private static final String FENCE = "```";

    /** A word, as in a header or a remark. The words for a missing number are not among them. */
    private static final Pattern LABEL = Pattern.compile("(?i)(?!(nan|inf|infinity|na|n/a|null|none)$)\\p{L}.*");

    /** What may follow the name in a column's label. */
    static final String UNIT = "\\s*([(\\[/].*)?";

    private final Path file;
    private final String name;
    private final Columns chosen;

    /** How the table of a function is named on the command line, for advice. It is empty for points. */
    private final String source;

    private final List<String> lines;

    /** A row of the table, and the line of the file that holds it. */
    public record Row(int line, double abscissa, double value) {}

    /**
     * The rows in the file's order.
     *
     * @param doubt why the first may be a header, if it is 0,1 and nothing in the file settles that
     */
    public record Content(List<Row> rows, Optional<Doubt> doubt) {}

    /**
     * A first row that holds 0,1, as pandas names two columns that have no names.
     *
     * @param message says so, with the line and the remedy
     * @param wholeNumbers whether all the other rows hold only whole numbers, so that it looks like them
     */
    public record Doubt(String message, boolean wholeNumbers) {}

    private record Cells(int line, List<String> texts) {}

    private Sheet(Path file, String text, String name, Columns chosen, String source) {
        this.chosen = chosen;
        this.file = file;
        this.name = name;
        this.source = source;
        this.lines = text.lines().toList();
    }

    /** Reads the table of a function. Unless a column is chosen, the function's name may head the values. */
    static Content ofFunction(Path file, String text, String name, Columns chosen) {
        return new Sheet(file, text, name, chosen, name + "=" + file.getFileName()).content();
    }

    /** Reads points in any order, with x as the abscissa and y as the value. */
    public static Content ofPoints(Path file, String text) {
        return new Sheet(file, text, "y", Columns.DEFAULT, "").content();
    }

    private boolean isFunction() {
        return !source.isEmpty();
    }

    private Content content() {
        for (int index = 0; index < lines.size(); index++) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                char separator = SEPARATORS.charAt(i);
                List<String> cells = cells(index, separator);
                if (cells.size() >= 2
                        && cells.stream().allMatch(Notation::isNumber)
                        && !isNumberedHeader(index, separator)) {
                    return contentFrom(top(index, separator), separator);
                }
            }
        }
        throw new IllegalArgumentException(file + ": no row holds two numbers and nothing else; a table has full"
                + " columns, separated by commas, semicolons, tabs or spaces");
    }

    /** Whether a line is ",0,1" above rows that start with their index, as pandas heads columns that have no names. */
    private boolean isNumberedHeader(int index, char separator) {
        List<String> fields = fields(index, separator);
        return fields.size() >= 2
                && fields.get(0).isEmpty()
                && DataFrames.countFrom(0, fields.subList(1, fields.size()))
                && index + 1 < lines.size()
                && margin(index + 1, separator) == 0
                && header(index, separator).isEmpty();
    }

    /**
     * Rows just above the first complete one are faulty data, and no title, if they hold a number and no label, or hold
     * a number and stand below a header.
     */
    private int top(int firstComplete, char separator) {
        int top = firstComplete;
        for (int index = firstComplete - 1; index >= 0; index--) {
            List<String> cells = cells(index, separator);
            if (!cells.isEmpty()) {
                boolean titled =
                        isLabel(cells.get(0)) && header(index, separator).isEmpty();
                if (titled
                        || isNumberedHeader(index, separator)
                        || cells.stream().noneMatch(Notation::isNumber)) {
                    break;
                }
                top = index;
            }
        }
        return top;
    }

    /** Returns the index of the last line above another that holds anything, or -1. */
    private int above(int line, char separator) {
        int index = line - 1;
        while (index >= 0 && cells(index, separator).isEmpty()) {
            index--;
        }
        return index;
    }

    /** Returns the labels that stand just above a line, or none. */
    private List<String> header(int line, char separator) {
        int index = above(line, separator);
        List<String> cells = index < 0 ? List.of() : cells(index, separator);
        // Spaces also part the words of a title.
        return separator != ' ' && cells.size() >= 2 && cells.stream().allMatch(Sheet::isLabel) ? cells : List.of();
    }

    /** Returns what stands above each column of the table, with an empty name where there is nothing. */
    private List<String> names(List<Cells> table, char separator) {
        int top = table.get(0).line() - 1;
        int index = above(top, separator);
        List<String> names = headings(index, top, separator);
        // A row of units may stand between the names and the numbers.
        List<String> higher = headings(above(index, separator), top, separator);
        if (higher.size() == names.size()
                && DataFrames.namesIndex(higher, 0)
                && higher.get(1).equals("x")) {
            return higher;
        }
        if (names.size() >= 2 && names.size() == table.get(0).texts().size() - 1) {
            // R's write.table quotes its row names and gives them no heading, and neither does a printed data frame.
            boolean quotesOnlyFirst = lines.get(top).matches("\"\\d+\"[^\"]*");
            boolean printed = Character.isWhitespace(separator)
                    && DataFrames.namesCoordinate(names.get(0))
                    && countsRows(column(table, 0));
            if (quotesOnlyFirst || printed) {
                names.add(0, "");
            }
        }
        return names;
    }

    /** Returns the fields of a line, or none for line -1, without the margin that a row of the table has. */
    private List<String> headings(int index, int row, char separator) {
        List<String> fields = index < 0 ? List.of() : fields(index, separator);
        return new ArrayList<>(fields.stream().skip(margin(row, separator)).toList());
    }

    private static List<String> column(List<Cells> table, int index) {
        return table.stream()
                .map(row -> index < row.texts().size() ? row.texts().get(index) : "")
                .toList();
    }

    private static boolean countsRows(List<String> cells) {
        return DataFrames.countFrom(0, cells) || DataFrames.countFrom(1, cells);
    }

    /** Returns how many columns at the left only number the rows. */
    private int indexColumns(List<Cells> table, List<String> names) {
        int width = table.stream().mapToInt(row -> row.texts().size()).max().orElseThrow();
        int count = 0;
        while (DataFrames.namesIndex(names, count)) {
            boolean beforeX = names.get(count + 1).matches("x" + UNIT);
            if (!beforeX && (count + 2 >= width || !DataFrames.areWhole(column(table, count)))) {
                break;
            }
            // After rows were dropped or sorted an index has gaps, and looks like abscissas that nobody has named.
            if (chosen.isChosen()
                    && !countsRows(column(table, count))
                    && !DataFrames.namesCoordinate(names.get(count + 1))) {
                throw refusal(
                        table.get(0).line(),
                        "column " + (count + 1) + " may number the rows or hold the abscissas; add :abscissa="
                                + (count + 2) + " or :abscissa=" + (count + 1));
            }
            count++;
        }
        return count;
    }

    /** Tells whether the header says that the values come first, as "v (eV), x (nm)" does for a function v. */
    private boolean valuesComeFirst(List<String> names) {
        return names.size() >= 2
                && names.get(0).matches("(?i)" + Pattern.quote(name) + UNIT)
                && DataFrames.namesCoordinate(names.get(1));
    }

    private Content contentFrom(int top, char separator) {
        List<Cells> table = new ArrayList<>();
        for (int index = top; index < lines.size(); index++) {
            List<String> cells = cells(index, separator);
            if (!cells.isEmpty()) {
                table.add(new Cells(index + 1, cells));
            }
        }
        List<String> names = names(table, separator);
        int first = chosen.abscissas().isPresent() ? chosen.abscissas().getAsInt() - 1 : indexColumns(table, names);
        table.forEach(row -> requireWidth(row, table.get(0), first));
        boolean swapped = !chosen.isChosen()
                && valuesComeFirst(first > 0 ? names.subList(first, names.size()) : header(top, separator));
        int abscissa = swapped ? first + 1 : first;
        int value = swapped ? first : chosen.values().orElse(first + 2) - 1;
        if (value <= abscissa && !swapped && chosen.abscissas().isEmpty()) {
            throw refusal(
                    top + 1,
                    "column 1 numbers the rows, so column " + (first + 1) + " holds the abscissas and the values come"
                            + " after it; add :abscissa=1 if the row numbers are the abscissas");
        }
        Notation notation = notation(table, separator);
        List<Row> rows = new ArrayList<>();
        for (Cells cells : table) {
            // A gap further left may be a missing value or only padding, which leaves the count in doubt.
            for (int before = 1; before < Math.max(abscissa, value); before++) {
                number(cells, before, notation);
            }
            rows.add(new Row(cells.line(), number(cells, abscissa, notation), number(cells, value, notation)));
        }
        return above(top, separator) < 0 ? withoutNumberedHeader(table, rows) : new Content(rows, Optional.empty());
    }

    /**
     * A first row of 0,1 is a header if the rest is written as pandas would write it, and two of three signs say so: a
     * whole number that ends in .0, more rows than one would type, and abscissas that are only sorted without it. Points
     * have no order, so for them the first sign decides.
     */
    private Content withoutNumberedHeader(List<Cells> table, List<Row> rows) {
        List<String> first = table.get(0).texts();
        if (table.size() < 3 || !DataFrames.countFrom(0, first)) {
            return new Content(rows, Optional.empty());
        }
        List<List<String>> columns = IntStream.range(0, first.size())
                .mapToObj(index -> column(table.subList(1, table.size()), index))
                .toList();
        if (!columns.stream().allMatch(DataFrames::haveOneType)) {
            return new Content(rows, Optional.empty());
        }
        boolean padded = columns.stream().anyMatch(DataFrames::holdPaddedWhole);
        int signs = (padded ? 1 : 0) + (startsSorted(rows) ? 0 : 1) + (rows.size() > TYPED_ROWS ? 1 : 0);
        if (isFunction() ? signs >= 2 : padded) {
            return new Content(rows.subList(1, rows.size()), Optional.empty());
        }
        String message = file + ":" + table.get(0).line() + ": the row "
                + Messages.quote(lines.get(table.get(0).line() - 1))
                + " may be the header that pandas gives to unnamed columns; delete it if so, and else write 0.0 for its 0";
        return new Content(rows, Optional.of(new Doubt(message, columns.stream().allMatch(DataFrames::areWhole))));
    }

    /** Whether the first three abscissas ascend or descend. */
    static boolean startsSorted(List<Row> rows) {
        double middle = rows.get(1).abscissa();
        return Math.signum(middle - rows.get(0).abscissa())
                        * Math.signum(rows.get(2).abscissa() - middle)
                > 0;
    }

    /** All rows must be equally long, or a missing cell would put its neighbour in its place. */
    private void requireWidth(Cells row, Cells first, int abscissa) {
        int width = row.texts().size();
        String fault;
        String remedy = "";
        if (width == 1
                || (chosen.values().isEmpty()
                        && width < abscissa + 2
                        && chosen.abscissas().isEmpty())) {
            fault = Notation.isNumber(row.texts().get(0)) ? "a value is missing" : "expected two numbers";
        } else if (chosen.values().isEmpty() && width > abscissa + 2) {
            fault = "a table has two columns" + (abscissa > 0 ? " after its row numbers" : "") + ", got "
                    + (width - abscissa);
            remedy = isFunction()
                    ? "; choose the column of the values, as in " + source + ":column=" + width + ", and add :abscissa="
                            + (abscissa + 2) + " if column " + (abscissa + 1) + " does not hold the abscissas"
                    : "";
        } else if (width < chosen.leastWidth()) {
            fault = "there is no column " + chosen.leastWidth();
        } else if (width != first.texts().size()) {
            fault = "line " + first.line() + " has " + first.texts().size() + " columns, but there are " + width;
        } else {
            return;
        }
        throw refusal(row.line(), fault + " in " + Messages.quote(lines.get(row.line() - 1)) + remedy);
    }

    /** The first cell that fits only one notation decides. Failing that, 1.234 and 1,234 go by the separator. */
    private Notation notation(List<Cells> table, char separator) {
        for (Cells cells : table) {
            for (String cell : cells.texts()) {
                if (Notation.POINT.fits(cell) != Notation.COMMA.fits(cell)) {
                    return Notation.POINT.fits(cell) ? Notation.POINT : Notation.COMMA;
                }
            }
        }
        for (Cells cells : table) {
            for (String cell : cells.texts()) {
                if (Notation.isNumber(cell) && cell.contains(separator == ';' ? "." : ",")) {
                    throw refusal(
                            cells.line(),
                            Messages.quote(cell) + " may have decimals or grouped thousands; write the numbers"
                                    + " without grouping, or with another count of decimals");
                }
            }
        }
        return separator == ';' ? Notation.COMMA : Notation.POINT;
    }

    private double number(Cells cells, int index, Notation notation) {
        String cell = cells.texts().get(index);
        if (!notation.fits(cell)) {
            throw refusal(
                    cells.line(),
                    Notation.isNumber(cell)
                            ? "the table mixes decimal points and decimal commas at " + Messages.quote(cell)
                            : "a value is missing: " + Messages.quote(cell) + " is not a number");
        }
        double value = notation.parse(cell);
        if (Double.isInfinite(value)) {
            throw refusal(cells.line(), Messages.quote(cell) + " is too large for a double");
        }
        return value;
    }

    /**
     * Returns a line's fields without the remarks at its end. Empty ones are left out, but for those between others where
     * columns are counted.
     */
    private List<String> cells(int index, char separator) {
        List<String> cells = new ArrayList<>();
        for (String field : fields(index, separator)) {
            if (!field.isEmpty() || (chosen.isChosen() && separator != ' ' && !cells.isEmpty())) {
                cells.add(field);
            }
        }
        int end = cells.size();
        while (end > 0
                && (cells.get(end - 1).isEmpty() || (end > chosen.leastWidth() && isLabel(cells.get(end - 1))))) {
            end--;
        }
        return cells.subList(0, end);
    }

    /** Returns how many empty fields a line starts with. */
    private int margin(int index, char separator) {
        return (int)
                fields(index, separator).stream().takeWhile(String::isEmpty).count();
    }

    /** Returns what the separators part in a line, without quotes, padding or a comment. A run of spaces is one. */
    private List<String> fields(int index, char separator) {
        String line = lines.get(index).startsWith(FENCE) ? "" : lines.get(index);
        if (line.indexOf('#') >= 0 || line.indexOf('%') >= 0) {
            line = COMMENT.matcher(line).replaceFirst("");
        }
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            char next = i < line.length() ? line.charAt(i) : separator;
            boolean space = next == '\t' || Character.isSpaceChar(next);
            // Columns that are lined up by hand mix tabs and spaces.
            boolean separates = next == separator || (separator == ' ' && space);
            if (next == '"') {
                quoted = !quoted;
            } else if (i == line.length() || (separates && !quoted)) {
                String text = cell.toString().strip();
                if (!text.isEmpty() || separator != ' ') {
                    cells.add(text);
                }
                cell.setLength(0);
            } else {
                cell.append(space ? ' ' : next);
            }
        }
        return cells;
    }

    private static boolean isLabel(String cell) {
        return LABEL.matcher(cell).matches();
    }

    private IllegalArgumentException refusal(int line, String fault) {
        return new IllegalArgumentException(file + ":" + line + ": " + fault);
    }
}
