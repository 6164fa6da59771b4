package org.mimcanvas.translator.combinatorial;

import java.util.List;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Problem;

/** A network has too many species or reactions to be listed. It can still be run on demand. */
public final class TooLargeException extends LimitException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> causes;

    TooLargeException(String message, List<Problem> causes) {
        super(message);
        this.causes = causes;
    }

    /** The lines to blame, with a fix where there is one. */
    public List<Problem> causes() {
        return causes;
    }
}
