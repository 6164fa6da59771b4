package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A line that is drawn and saved but has no effect, such as one with a loose end in a published map.
 *
 * @param reason why it could not be given a meaning
 */
public record InertLine(
        String id,
        @Nullable String from,
        @Nullable String to,
        Head fromHead,
        Head toHead,
        String reason,
        @Nullable Branch branch,
        Route route,
        Annotation annotation)
        implements Line {
    /** The reason of a line that is meant to have no effect, and is no cause for a warning. */
    public static final String SHOWS_FORMULA = "it only shows what the formula of the line's rate depends on";

    @Override
    public List<Link> links() {
        return Links.of(this);
    }

    @Override
    public InertLine mapIds(UnaryOperator<String> ids) {
        return new InertLine(
                ids.apply(id),
                Links.map(from, ids),
                Links.map(to, ids),
                fromHead,
                toHead,
                reason,
                Links.map(branch, ids),
                route,
                annotation);
    }

    @Override
    public InertLine withEnds(@Nullable String from, @Nullable String to) {
        return new InertLine(id, from, to, fromHead, toHead, reason, branch, route, annotation);
    }

    @Override
    public InertLine withBranch(@Nullable Branch branch) {
        return new InertLine(id, from, to, fromHead, toHead, reason, branch, route, annotation);
    }

    @Override
    public InertLine withRoute(Route route) {
        return new InertLine(id, from, to, fromHead, toHead, reason, branch, route, annotation);
    }

    @Override
    public InertLine withAnnotation(Annotation annotation) {
        return new InertLine(id, from, to, fromHead, toHead, reason, branch, route, annotation);
    }

    public InertLine withHeads(Head fromHead, Head toHead) {
        return new InertLine(id, from, to, fromHead, toHead, reason, branch, route, annotation);
    }
}
