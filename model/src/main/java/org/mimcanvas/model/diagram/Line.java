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

    @Nullable
    Branch branch();

    Route route();

    Line withEnds(@Nullable String from, @Nullable String to);

    Line withBranch(@Nullable Branch branch);

    Line withRoute(Route route);
}
