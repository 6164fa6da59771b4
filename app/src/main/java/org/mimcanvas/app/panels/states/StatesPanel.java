package org.mimcanvas.app.panels.states;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** Explores the state space. */
public final class StatesPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public StatesPanel(Document<?> document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }
}
