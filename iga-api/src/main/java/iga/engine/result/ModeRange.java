package iga.engine.result;

import iga.api.result.Eigenmodes;

/** The check that a mode is one of those in a result. */
public final class ModeRange {
    private ModeRange() {}

    public static long require(Eigenmodes modes, long mode) {
        if (mode < modes.first() || mode > modes.last()) {
            throw new IllegalArgumentException(
                    "mode must be one of those solved for, " + modes.first() + ".." + modes.last() + ", got " + mode);
        }
        return mode;
    }
}
