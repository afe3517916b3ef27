package iga.engine.result;

import iga.api.result.Eigenmodes;

/** Reads eigenvalues that are all at hand. */
public final class ArrayReader implements Eigenmodes.Reader {
    private final double[] values;
    private int next;

    public ArrayReader(double[] values) {
        this.values = values;
    }

    @Override
    public int read(double[] buffer) {
        int count = Math.min(buffer.length, values.length - next);
        System.arraycopy(values, next, buffer, 0, count);
        next += count;
        return count;
    }
}
