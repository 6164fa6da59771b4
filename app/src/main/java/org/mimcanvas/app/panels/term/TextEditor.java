package org.mimcanvas.app.panels.term;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** The editor of a term. */
public final class TextEditor implements Panel {
    @SuppressWarnings("UnusedVariable")
    public TextEditor(TextDocument document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }
}
