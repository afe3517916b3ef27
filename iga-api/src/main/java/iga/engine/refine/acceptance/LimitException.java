package iga.engine.refine.acceptance;

import iga.engine.coefficient.BadValueException;
import java.util.function.Supplier;

/** Refinement can go no further. */
public final class LimitException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    /** The reason completes the sentence that says why a tolerance was not met. */
    public LimitException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public static LimitException tooLarge() {
        return new LimitException("a finer mesh would be too large");
    }

    /** Solves on a finer mesh. Its refusal ends the refinement, unless a coefficient has a bad value at a new point. */
    public static <T> T unlessRefused(Supplier<T> solve) throws LimitException {
        try {
            return solve.get();
        } catch (BadValueException atNewPoint) {
            throw atNewPoint;
        } catch (IllegalArgumentException refusal) {
            throw new LimitException("the next mesh was refused: " + refusal.getMessage());
        }
    }

    String reason() {
        return reason;
    }
}
