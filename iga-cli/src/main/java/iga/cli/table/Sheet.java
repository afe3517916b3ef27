package iga.cli.table;

import iga.cli.text.Messages;
import iga.cli.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Finds the abscissas and the values in a file, below any title and header, and works out how they are written. */
final class Sheet {
    private static final int MAX_BYTES = 32 << 20;

    /** A comma may also mark decimals and a space may also pad, so these two are tried last. */
    private static final String SEPARATORS = ";\t|, ";

    /** A comment begins with # or %. A spreadsheet's #N/A or #DIV/0! is a missing value instead. */
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)(%|#(?!N/A|[A-Z/0]+[!?])).*");

    /** A word, as in a header or a remark. The words for a missing number are not among them. */
    private static final Pattern LABEL = Pattern.compile("(?i)(?!(nan|inf|infinity|na|n/a|null|none)$)\\p{L}.*");

    /** What may follow the name in a column's label. */
    private static final String UNIT = "\\s*([(\\[/].*)?";

    private final Path file;
    private final String name;
    private final OptionalInt column;
    private final List<String> lines;

    /** A row of the table, and the line of the file that holds it. */
    record Row(int line, double abscissa, double value) {}

    private record Cells(int line, List<String> texts) {}

    private Sheet(Path file, String name, OptionalInt column) {
        this.column = column;
        this.file = file;
        this.name = name;
        this.lines = TextFile.lines(file, MAX_BYTES);
    }

    /** Returns the rows in the file's order. Unless their column is given, the function's name may head the values. */
    static List<Row> read(Path file, String name, OptionalInt column) {
        return new Sheet(file, name, column).rows();
    }

    private List<Row> rows() {
        for (int index = 0; index < lines.size(); index++) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                char separator = SEPARATORS.charAt(i);
                List<String> cells = cells(index, separator);
                if (cells.size() >= 2 && cells.stream().allMatch(Notation::isNumber)) {
                    return rowsFrom(top(index, separator), separator);
                }
            }
        }
        throw new IllegalArgumentException(file + ": no row holds two numbers and nothing else; a table has full"
                + " columns, separated by commas, semicolons, tabs or spaces");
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
                if (titled || cells.stream().noneMatch(Notation::isNumber)) {
                    break;
                }
                top = index;
            }
        }
        return top;
    }

    /** Returns the labels that stand just above a line, or none. */
    private List<String> header(int line, char separator) {
        List<String> cells = List.of();
        for (int index = line - 1; index >= 0 && cells.isEmpty(); index--) {
            cells = cells(index, separator);
        }
        // Spaces also part the words of a title.
        return separator != ' ' && cells.size() >= 2 && cells.stream().allMatch(Sheet::isLabel) ? cells : List.of();
    }

    /** Tells whether the header says that the values come first, as "v (eV), x (nm)" does for a function v. */
    private boolean valuesComeFirst(List<String> header) {
        return !header.isEmpty()
                && header.get(0).matches("(?i)" + Pattern.quote(name) + UNIT)
                && header.get(1).matches("(?i)[xyz]" + UNIT);
    }

    private List<Row> rowsFrom(int top, char separator) {
        List<Cells> table = new ArrayList<>();
        for (int index = top; index < lines.size(); index++) {
            List<String> cells = cells(index, separator);
            if (!cells.isEmpty()) {
                table.add(new Cells(index + 1, cells));
                requireWidth(table.get(table.size() - 1), table.get(0));
            }
        }
        Notation notation = notation(table, separator);
        int abscissa = column.isEmpty() && valuesComeFirst(header(top, separator)) ? 1 : 0;
        int value = column.orElse(2) - 1 - abscissa;
        List<Row> rows = new ArrayList<>();
        for (Cells cells : table) {
            // A gap further left may be a missing value or only padding, which leaves the count in doubt.
            for (int before = 1; before < value; before++) {
                number(cells, before, notation);
            }
            rows.add(new Row(cells.line(), number(cells, abscissa, notation), number(cells, value, notation)));
        }
        return rows;
    }

    /** All rows must be equally long, or a missing cell would put its neighbour in its place. */
    private void requireWidth(Cells row, Cells first) {
        int width = row.texts().size();
        String fault;
        String advice = "";
        if (width == 1) {
            fault = Notation.isNumber(row.texts().get(0)) ? "a value is missing" : "expected two numbers";
        } else if (column.isEmpty() && width > 2) {
            fault = "a table has two columns, got " + width;
            advice = "; choose the column of the values, as in " + name + "=" + file.getFileName() + ":column=" + width;
        } else if (width < column.orElse(2)) {
            fault = "there is no column " + column.orElse(2);
        } else if (width != first.texts().size()) {
            fault = "line " + first.line() + " has " + first.texts().size() + " columns, but there are " + width;
        } else {
            return;
        }
        throw refusal(row.line(), fault + " in " + Messages.quote(lines.get(row.line() - 1)) + advice);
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
     * Returns a line's cells without their quotes and padding, and without the remarks at its end. Empty cells are left
     * out, but for those between others where columns are counted.
     */
    private List<String> cells(int index, char separator) {
        String line = lines.get(index);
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
                if (!text.isEmpty() || (column.isPresent() && separator != ' ' && !cells.isEmpty())) {
                    cells.add(text);
                }
                cell.setLength(0);
            } else {
                cell.append(space ? ' ' : next);
            }
        }
        int end = cells.size();
        while (end > 0 && (cells.get(end - 1).isEmpty() || (end > column.orElse(2) && isLabel(cells.get(end - 1))))) {
            end--;
        }
        return cells.subList(0, end);
    }

    private static boolean isLabel(String cell) {
        return LABEL.matcher(cell).matches();
    }

    private IllegalArgumentException refusal(int line, String fault) {
        return new IllegalArgumentException(file + ":" + line + ": " + fault);
    }
}
