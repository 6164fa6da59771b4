package org.mimcanvas.app.panels.inspector;

import javafx.scene.layout.VBox;
import org.mimcanvas.app.document.DiagramDocument;

/** The fields of what is selected. */
public final class Inspector extends VBox {
    @SuppressWarnings("UnusedVariable")
    public Inspector(DiagramDocument document) {}
}
