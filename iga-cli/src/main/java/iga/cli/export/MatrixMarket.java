package iga.cli.export;

import iga.api.result.Matrices;
import iga.api.spi.Workers;
import iga.cli.output.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes K and M in the Matrix Market format: symmetric, the lower triangle, numbered from 1. */
public final class MatrixMarket {
    private static final int BLOCK_CHARS = 1 << 15;

    private final OutputStream out;
    private final StringBuilder lines = new StringBuilder();

    private MatrixMarket(OutputStream out, Matrices matrices, String comment) {
        this.out = out;
        lines.append("%%MatrixMarket matrix coordinate real symmetric\n% ").append(comment);
        lines.append('\n').append(matrices.size()).append(' ').append(matrices.size());
        lines.append(' ').append(matrices.entries()).append('\n');
    }

    /** Writes both matrices in one pass over their entries. */
    public static void write(OutputStream stiffnessOut, OutputStream massOut, Matrices matrices, Workers workers)
            throws IOException {
        MatrixMarket stiffness = new MatrixMarket(stiffnessOut, matrices, "stiffness matrix K of K u = lambda M u");
        MatrixMarket mass = new MatrixMarket(massOut, matrices, "mass matrix M of K u = lambda M u");
        double entries = (double) matrices.entries();
        long[] done = {0};
        try {
            matrices.forEach((row, column, stiffnessEntry, massEntry) -> {
                if (done[0]++ % BLOCK_CHARS == 0) {
                    workers.report("writing matrices", done[0] / entries);
                }
                stiffness.add(row, column, stiffnessEntry);
                mass.add(row, column, massEntry);
            });
            stiffness.flush();
            mass.flush();
        } catch (UncheckedIOException e) {
            throw new IOException(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
        }
    }

    private void add(long row, long column, double value) {
        lines.append(row + 1).append(' ').append(column + 1).append(' ');
        lines.append(Numbers.shortest(value)).append('\n');
        if (lines.length() > BLOCK_CHARS) {
            flush();
        }
    }

    private void flush() {
        try {
            out.write(lines.toString().getBytes(StandardCharsets.US_ASCII));
            out.flush();
            lines.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
