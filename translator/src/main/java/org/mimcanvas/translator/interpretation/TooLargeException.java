package org.mimcanvas.translator.interpretation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Problem;

/** A network has too many species or reactions to be listed. It can still be run on demand. */
public final class TooLargeException extends LimitException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> causes;
    private final transient @Nullable Problem remedy;

    TooLargeException(String message, List<Problem> causes) {
        this(message, causes, null);
    }

    public TooLargeException(String message, List<Problem> causes, @Nullable Problem remedy) {
        super(message);
        this.remedy = remedy;
        this.causes = causes;
    }

    /** The lines to blame, with a fix where there is one. */
    public List<Problem> causes() {
        return causes;
    }

    /** The largest complex size at which the network can be listed, with the edit that sets it. */
    public Optional<Problem> remedy() {
        return Optional.ofNullable(remedy);
    }
}
