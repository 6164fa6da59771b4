package org.mimcanvas.model.diagram.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;

/** The symbols that join one molecule to a glyph of their own. */
public enum Stub {
    MODIFICATION(End.FROM),
    DEGRADATION(End.TO),
    SOURCE(End.FROM),
    HOMODIMER(End.TO);

    private final End glyphEnd;

    Stub(End glyphEnd) {
        this.glyphEnd = glyphEnd;
    }

    /**
     * A line with a fresh id, which need not be legal.
     *
     * @param glyph null leaves its place to the router
     */
    public Reaction on(Diagram diagram, String node, @Nullable Point glyph) {
        String id = diagram.freshId(Keywords.of(this));
        Reaction line = switch (this) {
            case MODIFICATION -> Reaction.modification(id, Naming.freshModifier(diagram, node), node);
            case DEGRADATION -> Reaction.of(id, ReactionKind.DEGRADATION, node, null);
            case SOURCE -> Reaction.of(id, ReactionKind.PRODUCTION, null, null).withProducts(List.of(node));
            case HOMODIMER -> Reaction.of(id, ReactionKind.BINDING, node, node);
        };
        return glyph == null ? line : line.withRoute(Route.AUTOMATIC.withPin(glyphEnd, new Pin.Free(glyph)));
    }
}
