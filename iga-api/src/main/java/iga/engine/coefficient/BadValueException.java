package iga.engine.coefficient;

/** A coefficient took a value that its role does not allow, which no other mesh or method would mend. */
public final class BadValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadValueException(String message) {
        super(message);
    }
}
