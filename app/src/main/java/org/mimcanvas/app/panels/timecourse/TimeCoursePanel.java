package org.mimcanvas.app.panels.timecourse;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** Plots stochastic runs. */
public final class TimeCoursePanel implements Panel {
    @SuppressWarnings("UnusedVariable")
    public TimeCoursePanel(Document<?> document, Workbench workbench) {}

    @Override
    public Node createView() {
        return new Pane();
    }
}
