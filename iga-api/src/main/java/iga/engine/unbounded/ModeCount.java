package iga.engine.unbounded;

import iga.api.method.Modes;
import iga.api.spi.ComputationException;
import iga.engine.refine.extrapolation.SeparableRefinement;
import iga.engine.unbounded.endpoint.Continuum;

/** What a user is told about the number of eigenvalues below a continuous spectrum, whether or not the problem separates. */
final class ModeCount {
    /** Two meshes must agree on the number, after so many refinements at most. */
    static final int MAX_STEPS = 3;

    private ModeCount() {}

    static ComputationException unsteady() {
        return new ComputationException(
                "the number of eigenvalues below the continuous spectrum changes with the mesh");
    }

    /** Refuses to list all the modes of a problem that has very many. */
    static void requireFewEnough(Modes modes) {
        if (modes.equals(Modes.all())) {
            throw new IllegalArgumentException(
                    "modes all: this problem has infinitely many eigenvalues, or hundreds at least; name those wanted");
        }
        SeparableRefinement.requireFewEnough(modes);
    }

    /** The sentence for a continuous spectrum whose start is known. */
    static String belowContinuum(long count, double start) {
        return counted(count) + " below the continuous spectrum, which begins at " + Continuum.text(start);
    }

    /** The sentence for one whose start is not known, for some reason. */
    static String belowLevel(long count, double level, String reason) {
        return counted(count) + " below " + Continuum.text(level)
                + ", and higher ones cannot be told from the continuous spectrum, since " + reason;
    }

    private static String counted(long count) {
        return (count == 0 ? "no" : "only " + count) + (count == 1 ? " eigenvalue lies" : " eigenvalues lie");
    }

    /** Such a sentence as a warning, if fewer modes will do. Otherwise it is a refusal. */
    static String warningOrRefusal(Modes modes, String shortage) {
        if (!modes.equals(Modes.atMost(modes.last()))) {
            throw new IllegalArgumentException("modes " + modes + " go past the last: " + shortage);
        }
        return shortage;
    }

    /** The warning for modes that lie higher than the search for wells has come. */
    static String unsearched(double level) {
        return "the bounds of the coefficients cannot rule out a distant well that is as deep as "
                + Continuum.text(level) + ", whose modes would be missing";
    }
}
