package org.mimcanvas.app.editor.tools;

import java.util.Objects;
import java.util.Optional;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Element;

/** A tool that starts on an element. It lights the one under the pointer, or says why that will not do. */
abstract class AimedTool implements Tool {
    final Workspace workspace;
    private @Nullable String lit;

    AimedTool(Workspace workspace) {
        this.workspace = workspace;
    }

    abstract Optional<String> whyNot(Element start);

    abstract Tracker start(Hit hit, Pointer pointer);

    /** A press on nothing selects, as the Select tool would. */
    Tracker startInTheOpen(Pointer pointer) {
        return new BandTracker(workspace, pointer);
    }

    /** Whether the tool acts on a line as a whole, as opposed to its bullet. */
    boolean takesLines() {
        return false;
    }

    @Override
    public final Cursor hover(Pointer pointer) {
        DropTargets starts = starts();
        Hit hit = starts.at(pointer.at());
        light(hit != null && starts.whyNot(hit.id()).isEmpty() ? hit.id() : null);
        return Cursor.CROSSHAIR;
    }

    @Override
    public final Tracker press(Pointer pointer) {
        DropTargets starts = starts();
        Hit hit = starts.at(pointer.at());
        if (hit == null) {
            return startInTheOpen(pointer);
        }
        Optional<String> reason = starts.whyNot(hit.id());
        reason.ifPresent(workspace::tell);
        return reason.isPresent() ? Tracker.NONE : start(hit, pointer);
    }

    @Override
    public final void leave() {
        light(null);
    }

    @Override
    public final void decorate(Pen pen) {
        if (lit != null) {
            DropTargets.mark(pen, lit, takesLines(), Pen.Tone.CHOSEN);
        }
    }

    final DropTargets starts() {
        return new DropTargets(workspace, id -> whyNot(workspace.diagram().get(id)));
    }

    private void light(@Nullable String id) {
        if (!Objects.equals(id, lit)) {
            lit = id;
            workspace.canvas().redecorate();
        }
    }
}
