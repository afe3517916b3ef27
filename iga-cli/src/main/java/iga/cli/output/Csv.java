package iga.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes comma-separated values, cell by cell, in UTF-8 with line feeds. */
public final class Csv {
    private static final int REMEMBERED_COLUMNS = 8;

    private final OutputStream out;
    private final StringBuilder row = new StringBuilder();
    private int column;

    // Most eigenvalues of a cube come six times, and finding a number's digits is the cost of a row.
    private final long[] bitsAbove = new long[REMEMBERED_COLUMNS];
    private final @Nullable String[] digitsAbove = new String[REMEMBERED_COLUMNS];

    /** Writes to a stream, which it neither flushes nor closes. */
    public Csv(OutputStream out) {
        this.out = out;
    }

    /** Writes a whole row of texts, such as the header. */
    public void row(Iterable<String> cells) throws IOException {
        for (String cell : cells) {
            text(cell);
        }
        endRow();
    }

    /** Adds a text. One that a spreadsheet would run as a formula gets an apostrophe in front. */
    public Csv text(String text) {
        String start = text.stripLeading();
        String inert = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = true;
        for (int i = 0; i < inert.length(); i++) {
            plain &= ",;\"\t\r\n".indexOf(inert.charAt(i)) < 0;
        }
        cell().append(plain ? inert : '"' + inert.replace("\"", "\"\"") + '"');
        return this;
    }

    /** Adds a whole number. */
    public Csv integer(long value) {
        cell().append(value);
        return this;
    }

    /** Adds a number that reads back to the same double, or an empty cell if it is not finite. */
    public Csv number(double value) {
        int slot = column % REMEMBERED_COLUMNS;
        long bits = Double.doubleToRawLongBits(value);
        if (digitsAbove[slot] == null || bits != bitsAbove[slot]) {
            bitsAbove[slot] = bits;
            digitsAbove[slot] = Double.isFinite(value) ? Numbers.shortest(value) : "";
        }
        cell().append(digitsAbove[slot]);
        return this;
    }

    /** Ends the row and writes it. */
    public void endRow() throws IOException {
        out.write(row.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        row.setLength(0);
        column = 0;
    }

    private StringBuilder cell() {
        if (column++ > 0) {
            row.append(',');
        }
        return row;
    }
}
