package org.mimcanvas.model.calculus.text;

import org.mimcanvas.model.base.InputException;

/** Text that is no term. The message starts with the line and column. */
public final class SyntaxException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    SyntaxException(String message, Range range) {
        super(message);
        start = range.start();
        end = range.end();
    }

    public Range range() {
        return new Range(start, end);
    }
}
