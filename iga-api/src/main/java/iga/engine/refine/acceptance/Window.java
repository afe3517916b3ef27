package iga.engine.refine.acceptance;

import iga.api.method.Modes;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.engine.result.ArrayReader;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import java.util.Arrays;

/** A range within some modes. */
class Window implements Eigenmodes {
    private final Eigenmodes wider;
    private final Modes range;

    Window(Eigenmodes wider, Modes range) {
        this.wider = wider;
        this.range = range;
    }

    @Override
    public final long first() {
        return range.first();
    }

    @Override
    public final long last() {
        return range.last();
    }

    @Override
    public final double eigenvalue(long mode) {
        return wider.eigenvalue(ModeRange.require(this, mode));
    }

    @Override
    public final Reader reader() {
        int skipped = (int) (first() - wider.first());
        return new ArrayReader(Arrays.copyOfRange(wider.eigenvalues(), skipped, skipped + (int) count()));
    }

    @Override
    public final Eigenfunction eigenfunction(long mode) {
        return wider.eigenfunction(ModeRange.require(this, mode));
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
