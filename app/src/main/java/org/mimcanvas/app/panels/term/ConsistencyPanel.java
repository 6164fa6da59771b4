package org.mimcanvas.app.panels.term;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** The three consistencies of a term, with their witnesses. */
public final class ConsistencyPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public ConsistencyPanel(TextDocument document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }
}
