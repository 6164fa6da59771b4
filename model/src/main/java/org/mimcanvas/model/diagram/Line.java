package org.mimcanvas.model.diagram;

import org.jspecify.annotations.Nullable;

/** An element drawn as a line. */
public sealed interface Line extends Element permits Reaction, Contingency, InertLine {
    /** What the tail is attached to; null where it has a glyph of its own, such as a modifier, or is loose. */
    @Nullable
    String from();

    /** What the head is attached to; null for a line that ends on products or on a sink, or is loose. */
    @Nullable
    String to();

    /** What an end is attached to: {@link #from} or {@link #to}, or for the head the first product if there is one. */
    default @Nullable String hostAt(End end) {
        if (end == End.FROM) {
            return from();
        }
        return this instanceof Reaction reaction && !reaction.products().isEmpty()
                ? reaction.products().get(0)
                : to();
    }

    @Nullable
    Branch branch();

    Route route();

    Line withEnds(@Nullable String from, @Nullable String to);

    Line withBranch(@Nullable Branch branch);

    Line withRoute(Route route);
}
