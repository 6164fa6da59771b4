package org.mimcanvas.api;

/** The input has errors, or has outgrown a limit. The message is fit to show to the user. */
public final class MimException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean limit;

    MimException(String message, RuntimeException cause, boolean limit) {
        super(message, cause);
        this.limit = limit;
    }

    /** Whether the input is sound, but too large. */
    public boolean isLimit() {
        return limit;
    }
}
