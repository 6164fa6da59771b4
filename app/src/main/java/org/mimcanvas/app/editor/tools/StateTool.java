package org.mimcanvas.app.editor.tools;

import java.util.Optional;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Puts a state on the edge of a box. */
public final class StateTool extends AimedTool {
    /** A state rests on one of so many places from the middle of a side to its corner. */
    private static final double STEPS = 4;

    public StateTool(Workspace workspace) {
        super(workspace);
    }

    @Override
    public String hint() {
        return "Click a species near the edge where its state should sit.";
    }

    @Override
    Optional<String> whyNot(Element start) {
        return start instanceof Species ? Optional.empty() : Optional.of("A state sits on the box of a species.");
    }

    @Override
    Tracker start(Hit hit, Pointer press) {
        return new Tracker() {
            @Override
            public void drop(Pointer pointer) {
                click(pointer);
            }

            @Override
            public void click(Pointer pointer) {
                Shape state = Shape.state(workspace.diagram().freshId("state"), "P", hit.id());
                workspace.nameField().add("Add state", movedTo(workspace, state, pointer));
            }
        };
    }

    /** Slides a state around its box. */
    static Tracker slide(Workspace workspace, Shape state) {
        return new EditTracker(workspace, "Move state") {
            @Override
            Diagram result(Pointer pointer) {
                return workspace.diagram().with(movedTo(workspace, state, pointer));
            }
        };
    }

    private static Shape movedTo(Workspace workspace, Shape state, Pointer pointer) {
        Figure owner = workspace.drawing().find(state.owner());
        Rect box = owner == null ? null : owner.box();
        if (box == null) {
            return state;
        }
        Pin.OnBox side = RoutePinning.onBox(box, pointer.at(), pointer.at());
        double steps = workspace.snaps(pointer) ? STEPS : 100;
        return state.withPosition(
                new Point(Math.round(side.relX() * steps) / steps, Math.round(side.relY() * steps) / steps));
    }
}
