package org.mimcanvas.app.editor.tools;

import java.util.Optional;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.edit.Lines;

/** Puts the in-trans mark on a line, or takes it off. */
public final class InTransTool extends AimedTool {
    public InTransTool(Workspace workspace) {
        super(workspace);
    }

    @Override
    public String hint() {
        return "Click a binding, a cleavage or a contingency to put the in-trans mark on it, or to take it off.";
    }

    @Override
    Optional<String> whyNot(Element start) {
        return Lines.takesInTrans(start)
                ? Optional.empty()
                : Optional.of("The in-trans mark goes on a binding, a cleavage or a contingency.");
    }

    @Override
    boolean takesLines() {
        return true;
    }

    @Override
    Tracker start(Hit hit, Pointer pointer) {
        Line line = (Line) workspace.diagram().get(hit.id());
        Line changed = Lines.withInTrans(line, !Lines.isInTrans(line));
        String reason = Lines.whyNot(workspace.diagram(), changed);
        if (reason == null) {
            workspace.put("In-trans mark", changed);
        } else {
            workspace.tell(reason);
        }
        return Tracker.NONE;
    }
}
