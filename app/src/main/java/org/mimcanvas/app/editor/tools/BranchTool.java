package org.mimcanvas.app.editor.tools;

import java.util.Optional;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.edit.Branches;

/** Draws a side line off a trunk. Off a conversion, that is a further product. */
public final class BranchTool extends AimedTool {
    public BranchTool(Workspace workspace) {
        super(workspace);
    }

    @Override
    public String hint() {
        return "Drag from the place on a line where the branch leaves it to the branch's other end.";
    }

    @Override
    Optional<String> whyNot(Element start) {
        return Optional.ofNullable(Branches.whyNoTrunk(start));
    }

    @Override
    boolean takesLines() {
        return true;
    }

    @Override
    Tracker start(Hit hit, Pointer pointer) {
        Line trunk = (Line) workspace.diagram().get(hit.id());
        Connection connection = trunk instanceof Reaction line && line.kind() == ReactionKind.CONVERSION
                ? new FurtherProduct(line)
                : new NewBranch(
                        trunk,
                        RoutePinning.along(workspace, trunk.id(), pointer).fraction());
        return new ConnectTracker(workspace, connection, hit);
    }
}
