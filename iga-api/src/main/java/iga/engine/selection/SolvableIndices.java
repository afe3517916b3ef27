package iga.engine.selection;

import iga.api.spi.ComputationException;
import org.jspecify.annotations.Nullable;

/**
 * How high an index a given mesh can be solved for. Where a density is 0 there are fewer modes than unknowns, and only
 * the solver's failure shows it. A guess that went too far is then taken back by bisection.
 */
final class SolvableIndices {
    private long solved;
    private long failed = Long.MAX_VALUE;
    private @Nullable ComputationException failure;
    private boolean exhausted;

    /** The index to ask for in place of one that is wanted. Once no higher one is left, asking again is the failure. */
    long instead(long wanted) {
        if (failure == null || wanted < failed) {
            return wanted;
        }
        if (exhausted) {
            throw failure;
        }
        exhausted = failed == solved + 1;
        return solved + (failed - solved) / 2;
    }

    void solved(long index) {
        solved = Math.max(solved, index);
    }

    /** Notes a failure, or throws it if the index cannot be its cause. */
    void failed(long index, ComputationException cause) {
        if (index <= solved || index == 1) {
            throw cause;
        }
        failed = index;
        failure = cause;
    }
}
