package iga.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes one vector of doubles in NumPy's format, version 1.0, a part at a time. */
public final class Npy {
    private static final int PREFIX_BYTES = 10;
    private static final int ALIGNMENT = 64;

    private final OutputStream out;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    /** Writes the header of a vector that will have so many entries. */
    public Npy(OutputStream out, long length) throws IOException {
        this.out = out;
        String fields = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + length + ",), }";
        String header = fields + " ".repeat(Math.floorMod(-(PREFIX_BYTES + fields.length() + 1), ALIGNMENT)) + "\n";
        out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) header.length(), 0});
        out.write(header.getBytes(StandardCharsets.US_ASCII));
    }

    /** Writes the first {@code count} values as the vector's next entries. */
    public void write(double[] values, int count) throws IOException {
        if (bytes.capacity() < count * Double.BYTES) {
            bytes = ByteBuffer.wrap(new byte[count * Double.BYTES]).order(ByteOrder.LITTLE_ENDIAN);
        }
        bytes.asDoubleBuffer().put(values, 0, count);
        out.write(bytes.array(), 0, count * Double.BYTES);
    }
}
