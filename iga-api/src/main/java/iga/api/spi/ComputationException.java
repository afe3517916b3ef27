package iga.api.spi;

/** The input was acceptable but no trustworthy result came of it. Bad input is an {@link IllegalArgumentException}. */
public class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Reports a failure.
     *
     * @param message one line that names the cause
     */
    public ComputationException(String message) {
        super(message);
    }

    /**
     * Reports a failure that another exception caused.
     *
     * @param message one line that names the cause
     * @param cause what was thrown
     */
    public ComputationException(String message, Throwable cause) {
        super(message, cause);
    }
}
