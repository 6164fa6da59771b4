package org.mimcanvas.app.editor.tools;

import java.util.Optional;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.edit.Connector;

/** Draws one of the symbols that run from one thing to another. */
public final class ConnectTool extends AimedTool {
    private final Connector connector;

    public ConnectTool(Workspace workspace, Connector connector) {
        super(workspace);
        this.connector = connector;
    }

    @Override
    public String hint() {
        return switch (connector) {
            case BINDING, COVALENT_BINDING -> "Drag from a species, or the bullet of a complex, to its partner.";
            case CLEAVAGE -> "Drag from the enzyme to the modification or covalent binding that it cuts.";
            case CONVERSION, PRODUCTION, TEMPLATE_REACTION ->
                "Drag from a species to its product. For a further product, drag from the line.";
            case STATE_COMBINATION -> "Drag from one bullet to another.";
            default -> "Drag from a species or a bullet to the line that it governs.";
        };
    }

    @Override
    Optional<String> whyNot(Element start) {
        return workspace.diagram().isNode(start.id())
                        || Groups.holdsSpecies(workspace.diagram(), start.id())
                        || takesProduct(start)
                ? Optional.empty()
                : Optional.of("Start at a species, or on a line that has a bullet: a binding or a modification.");
    }

    @Override
    Tracker start(Hit hit, Pointer pointer) {
        Element start = workspace.diagram().get(hit.id());
        Connection connection = takesProduct(start)
                ? new FurtherProduct((Reaction) start)
                : new NewLine(workspace, connector, hit.id());
        return new ConnectTracker(workspace, connection, hit);
    }

    private boolean takesProduct(Element start) {
        return connector.hasProducts()
                && start instanceof Reaction line
                && line.kind().hasProducts();
    }
}
