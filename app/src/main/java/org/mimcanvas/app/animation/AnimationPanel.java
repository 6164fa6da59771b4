package org.mimcanvas.app.animation;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** Steps the reductions of a document. */
public final class AnimationPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public AnimationPanel(Document<?> document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }
}
