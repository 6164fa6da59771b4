package org.mimcanvas.app.editor.tools;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCombination;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.edit.LineEnd;
import org.mimcanvas.model.diagram.edit.Routes;

/** Selects, and drags whatever part of a figure is pressed. */
public final class SelectTool implements Tool {
    private final Workspace workspace;
    private final Handles handles;

    public SelectTool(Workspace workspace) {
        this.workspace = workspace;
        handles = new Handles(workspace);
    }

    @Override
    public String hint() {
        return "Click to select, drag to move, double-click to add a species. Scroll to pan; "
                + KeyCombination.valueOf("Shortcut+A").getDisplayText().replaceAll("\\+?A$", "")
                + " and scroll to zoom.";
    }

    @Override
    public Cursor hover(Pointer pointer) {
        Optional<Handle> handle = handles.at(pointer.at());
        Hit hit = workspace.hit(pointer.at());
        if (hit != null) {
            workspace.hint(Names.of(workspace.diagram(), hit.id()) + ": " + advice(hit));
            workspace
                    .document()
                    .lineActionsProperty()
                    .get()
                    .explain(hit.id())
                    .ifPresent(text -> workspace.explain(text, pointer));
        }
        if (handle.isPresent()) {
            return handle.get().cursor();
        }
        return hit == null ? Cursor.DEFAULT : cursor(hit);
    }

    @Override
    public Tracker press(Pointer pointer) {
        Hit hit = workspace.hit(pointer.at());
        Optional<Handle> handle = pointer.extendsSelection() ? Optional.empty() : handles.at(pointer.at());
        if (handle.isPresent()) {
            return new PickTracker(workspace, hit, () -> handle.get().track(workspace));
        }
        return hit == null
                ? new BandTracker(workspace, pointer)
                : new PickTracker(workspace, hit, () -> trackerFor(hit, pointer));
    }

    @Override
    public void decorate(Pen pen) {
        handles.all().forEach(handle -> handle.paint(pen));
    }

    private Tracker trackerFor(Hit hit, Pointer pointer) {
        DiagramDocument document = workspace.document();
        if (!document.selection().contains(hit.id())) {
            Stream<String> kept = pointer.extendsSelection() ? document.selection().stream() : Stream.of();
            document.select(Stream.concat(kept, Stream.of(hit.id())).toList());
        }
        if (document.selection().size() == 1
                && workspace.diagram().get(hit.id()) instanceof Shape state
                && state.owner() != null) {
            return StateTool.slide(workspace, state);
        }
        if (document.selection().size() > 1 || !(workspace.diagram().get(hit.id()) instanceof Line line)) {
            return new MoveTracker(workspace, hit.id(), pointer);
        }
        return switch (hit.part()) {
            case BULLET -> BulletTracker.of(workspace, line, hit.point());
            case MARK -> new MarkTracker(workspace, line);
            case GLYPH, END -> new EndHandle(new LineEnd(line, hit.path(), hit.end()), hit.point()).track(workspace);
            case SEGMENT, BOX -> segmentTracker(line, hit, pointer);
        };
    }

    private Tracker segmentTracker(Line line, Hit hit, Pointer pointer) {
        if (line.links().isEmpty()) {
            return new MoveTracker(workspace, line.id(), pointer);
        }
        Route route = Routes.of(line, hit.path());
        if (route.curved()) {
            return CurveTracker.of(workspace, line, hit);
        }
        return route.straight()
                ? new BendTracker(workspace, workspace.drawing(), line, hit)
                : new SegmentTracker(workspace, workspace.drawing(), line, hit);
    }

    private Cursor cursor(Hit hit) {
        if (hit.part() != Hit.Part.SEGMENT) {
            return hit.part() == Hit.Part.BOX ? Cursor.MOVE : Cursor.HAND;
        }
        Polyline path = workspace.drawing().figure(hit.id()).paths().get(hit.path());
        return path.direction(hit.segment()).isHorizontal() ? Cursor.V_RESIZE : Cursor.H_RESIZE;
    }

    private static String advice(Hit hit) {
        return switch (hit.part()) {
            case BOX -> "drag to move, double-click to rename, right-click for more.";
            case BULLET -> "drag the bullet along its line.";
            case MARK -> "drag the mark along its line.";
            case GLYPH -> "drag to move, right-click for more.";
            case END -> "drag this end to another place, or onto something else.";
            case SEGMENT -> "drag to move this part of the line, right-click for more.";
        };
    }
}
