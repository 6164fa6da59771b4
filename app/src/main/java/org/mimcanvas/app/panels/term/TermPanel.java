package org.mimcanvas.app.panels.term;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** The live term of a diagram. */
public final class TermPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public TermPanel(DiagramDocument document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }

    /** Asks for a file and writes the term to it. The panel need not have been shown. */
    public void export() {}
}
