package org.mimcanvas.app.panels.values;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Panel;

/** A panel. */
public final class ValuesPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public ValuesPanel(DiagramDocument document) {}

    public Node badge() {
        return new Pane();
    }

    @Override
    public Node createView() {
        return new Pane();
    }
}
