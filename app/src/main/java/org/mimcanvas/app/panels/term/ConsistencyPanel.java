package org.mimcanvas.app.panels.term;

import javafx.scene.Node;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** The three consistencies of a term, with their witnesses. */
public final class ConsistencyPanel implements Panel {
    private final TextDocument document;
    private final Workbench workbench;

    public ConsistencyPanel(TextDocument document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
    }

    @Override
    public Node createView() {
        ConsistencyView view = new ConsistencyView(workbench.show(TextEditor.class), workbench);
        view.setAccessibleText("The consistencies of " + document.name());
        return view;
    }
}
