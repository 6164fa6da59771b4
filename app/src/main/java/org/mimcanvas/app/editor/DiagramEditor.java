package org.mimcanvas.app.editor;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** The canvas of one diagram, with its tools. */
public final class DiagramEditor implements Panel {
    @SuppressWarnings("UnusedVariable")
    public DiagramEditor(DiagramDocument document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }

    /** The column of tools, which stands at the left of the whole tab. Called once, after the view is made. */
    public Node createPalette() {
        return new Pane();
    }
}
