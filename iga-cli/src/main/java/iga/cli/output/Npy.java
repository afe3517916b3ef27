package iga.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes an array of doubles in NumPy's format, version 1.0, a part at a time. */
public final class Npy {
    /** NumPy ends its own headers with one space fewer, which tells a user's data from a result. */
    static final String LAST_WORDS = "),  }";

    private static final int PREFIX_BYTES = 10;
    private static final int ALIGNMENT = 64;
    private static final int BLOCK_BYTES = 1 << 18;

    private final OutputStream out;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    /** Writes the header of a vector that will have so many entries. */
    public Npy(OutputStream out, long length) throws IOException {
        this(out, "False", length + ",");
    }

    /** Writes the header of a matrix whose entries will come column by column. */
    public Npy(OutputStream out, long rows, long columns) throws IOException {
        this(out, "True", rows + ", " + columns);
    }

    private Npy(OutputStream out, String byColumn, String shape) throws IOException {
        this.out = out;
        String fields = "{'descr': '<f8', 'fortran_order': " + byColumn + ", 'shape': (" + shape + LAST_WORDS;
        String header = fields + " ".repeat(Math.floorMod(-(PREFIX_BYTES + fields.length() + 1), ALIGNMENT)) + "\n";
        out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) header.length(), 0});
        out.write(header.getBytes(StandardCharsets.US_ASCII));
    }

    /** Writes the first {@code count} values as the next entries. */
    public void write(double[] values, int count) throws IOException {
        int block = bytes.capacity() / Double.BYTES;
        for (int from = 0; from < count; from += block) {
            int length = Math.min(block, count - from);
            bytes.asDoubleBuffer().put(values, from, length);
            out.write(bytes.array(), 0, length * Double.BYTES);
        }
    }
}
