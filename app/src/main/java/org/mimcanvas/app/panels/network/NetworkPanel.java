package org.mimcanvas.app.panels.network;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** Lists the species and reactions of a document. */
public final class NetworkPanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public NetworkPanel(Document<?> document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }
}
