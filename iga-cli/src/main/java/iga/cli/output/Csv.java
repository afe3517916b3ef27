package iga.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes comma-separated values, cell by cell, in UTF-8 with line feeds. */
public final class Csv {
    private final OutputStream out;
    private final StringBuilder row = new StringBuilder();
    private boolean started;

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
        cell().append(Double.isFinite(value) ? Numbers.shortest(value) : "");
        return this;
    }

    /** Ends the row and writes it. */
    public void endRow() throws IOException {
        out.write(row.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        row.setLength(0);
        started = false;
    }

    private StringBuilder cell() {
        if (started) {
            row.append(',');
        }
        started = true;
        return row;
    }
}
