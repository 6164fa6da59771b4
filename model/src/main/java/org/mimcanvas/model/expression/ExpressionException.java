package org.mimcanvas.model.expression;

import org.mimcanvas.model.base.InputException;

/** A mistake in the text of an expression. */
public final class ExpressionException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int offset;
    private final String reason;

    ExpressionException(int offset, String reason) {
        super("At character " + (offset + 1) + ", " + reason);
        this.offset = offset;
        this.reason = reason;
    }

    /** Where in the text, from 0. */
    public int offset() {
        return offset;
    }

    /** The message without its place; it starts in lower case. */
    public String reason() {
        return reason;
    }
}
