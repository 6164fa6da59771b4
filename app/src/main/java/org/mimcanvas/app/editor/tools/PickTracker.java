package org.mimcanvas.app.editor.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.editor.canvas.Pen;

/** A press on a figure: a click selects it, and only a drag makes the tracker that edits it. */
final class PickTracker implements Tracker {
    private final Workspace workspace;
    private final @Nullable Hit hit;
    private final Supplier<Tracker> maker;
    private @Nullable Tracker dragged;

    PickTracker(Workspace workspace, @Nullable Hit hit, Supplier<Tracker> maker) {
        this.workspace = workspace;
        this.hit = hit;
        this.maker = maker;
    }

    @Override
    public void click(Pointer pointer) {
        if (hit == null) {
            return;
        }
        DiagramDocument document = workspace.document();
        if (pointer.extendsSelection()) {
            Set<String> toggled = new LinkedHashSet<>(document.selection());
            if (!toggled.remove(hit.id())) {
                toggled.add(hit.id());
            }
            document.select(toggled);
        } else if (pointer.clicks() == 2 && (hit.part() == Hit.Part.BOX || hit.part() == Hit.Part.GLYPH)) {
            document.lineActionsProperty().get().withdrawClick();
            workspace.nameField().rename(hit.id());
        } else {
            document.lineActionsProperty().get().click(hit.id());
            document.select(List.of(hit.id()));
        }
    }

    @Override
    public void drag(Pointer pointer) {
        if (dragged == null) {
            dragged = maker.get();
        }
        dragged.drag(pointer);
    }

    @Override
    public void drop(Pointer pointer) {
        if (dragged != null) {
            dragged.drop(pointer);
        }
    }

    @Override
    public void decorate(Pen pen) {
        if (dragged != null) {
            dragged.decorate(pen);
        }
    }
}
