package iga.cli.output;

import java.io.IOException;

/** The reader of the results has gone, as {@code head} does. That ends a run and is no error. */
public final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1L;

    ClosedPipeException(IOException cause) {
        super(cause);
    }
}
