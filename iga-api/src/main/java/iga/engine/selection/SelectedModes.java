package iga.engine.selection;

import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;

/** A run of the modes in a window, which may be empty, or too long for an array. */
class SelectedModes implements Eigenmodes {
    private final Eigenmodes window;
    private final long first;
    private final long last;

    SelectedModes(Eigenmodes window, long first, long last) {
        this.window = window;
        this.first = first;
        this.last = last;
    }

    @Override
    public final long first() {
        return first;
    }

    @Override
    public final long last() {
        return last;
    }

    @Override
    public final double eigenvalue(long mode) {
        return window.eigenvalue(ModeRange.require(this, mode));
    }

    @Override
    public final Reader reader() {
        Reader whole = window.reader();
        if (first > window.first()) {
            whole.read(new double[Math.toIntExact(first - window.first())]);
        }
        return new Reader() {
            private long left = count();

            @Override
            public int read(double[] buffer) {
                int filled = left == 0 ? 0 : (int) Math.min(left, whole.read(buffer));
                left -= filled;
                return filled;
            }
        };
    }

    @Override
    public final Eigenfunction eigenfunction(long mode) {
        return window.eigenfunction(ModeRange.require(this, mode));
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
