package org.mimcanvas.app.panels.problems;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Panel;

/** A panel. */
public final class ProblemsPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public ProblemsPanel(DiagramDocument document) {}

    public Node badge() {
        return new Pane();
    }

    @Override
    public Node createView() {
        return new Pane();
    }
}
