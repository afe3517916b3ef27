package iga.cli.output;

import iga.cli.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes rows of text in columns for people to read, aligned to the right. */
public final class Table {
    private final OutputStream out;
    private final int[] widths;

    /** Writes rows as they come, in columns of the given widths. A negative width aligns its column to the left. */
    public Table(OutputStream out, int... widths) {
        this.out = out;
        this.widths = widths.clone();
    }

    /** Writes all rows, the header first, in columns that fit. The first {@code labels} columns align to the left. */
    public static void write(OutputStream out, int labels, List<List<String>> rows) throws IOException {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (int column = 0; column < labels; column++) {
            widths[column] = -widths[column];
        }
        Table table = new Table(out, widths);
        for (List<String> row : rows) {
            table.row(row);
        }
    }

    /** Writes a line of prose above or below a table. */
    public static void line(OutputStream out, String text) throws IOException {
        out.write((Messages.oneLine(text).stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Writes one row. */
    public void row(List<String> cells) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(Math.max(0, Math.abs(widths[column]) - cell.length()));
            line.append(column == 0 ? "" : "  ").append(widths[column] < 0 ? cell + padding : padding + cell);
        }
        line(out, line.toString());
    }
}
