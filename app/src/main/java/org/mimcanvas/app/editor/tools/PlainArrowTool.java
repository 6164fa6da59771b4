package org.mimcanvas.app.editor.tools;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Route;

/** Draws an arrow that is no reaction. An end that is put on a box stays attached to it. */
public final class PlainArrowTool implements Tool {
    private static final Annotation SOLID =
            Annotation.NONE.withAppearance(Appearance.USUAL.withLineStyle(LineStyle.SOLID));

    private final Workspace workspace;

    public PlainArrowTool(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public String hint() {
        return "Drag from a box or an empty place to another. The inspector then offers other heads, or none.";
    }

    @Override
    public Tracker press(Pointer press) {
        return new Tracker() {
            @Override
            public void drag(Pointer pointer) {
                workspace.canvas().preview(workspace.diagram().with(arrow(press, pointer)));
            }

            @Override
            public void drop(Pointer pointer) {
                workspace.put("Add plain arrow", arrow(press, pointer));
            }
        };
    }

    private InertLine arrow(Pointer tail, Pointer head) {
        String from = boxAt(tail, null);
        String to = boxAt(head, from);
        Route route = Route.AUTOMATIC
                .withStraight(true)
                .withStart(from == null ? new Pin.Free(workspace.snap(tail)) : null)
                .withEnd(to == null ? new Pin.Free(workspace.snap(head)) : null);
        return new InertLine(
                workspace.diagram().freshId("arrow"), from, to, Head.NONE, Head.CONVERSION, "", null, route, SOLID);
    }

    private @Nullable String boxAt(Pointer pointer, @Nullable String except) {
        Hit hit = workspace
                .drawing()
                .hit(
                        pointer.at(),
                        workspace.reach(),
                        id -> !id.equals(except)
                                && !(workspace.diagram().get(id) instanceof Line)
                                && !BoxFigures.isScenery(workspace.diagram().get(id)));
        return hit == null ? null : hit.id();
    }
}
