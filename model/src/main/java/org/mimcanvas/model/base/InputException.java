package org.mimcanvas.model.base;

/** The user's input is at fault. The message is shown as it is, so it names the place, the cause and the fix. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
