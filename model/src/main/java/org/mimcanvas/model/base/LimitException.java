package org.mimcanvas.model.base;

/** Sound input outgrew one of the {@link Limits}. The message names the limit, and the flag that raises it. */
public class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }
}
