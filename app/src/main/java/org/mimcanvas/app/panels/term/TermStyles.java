package org.mimcanvas.app.panels.term;

import javafx.scene.text.TextFlow;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Text;
import org.mimcanvas.model.diagram.Keywords;

/** The colours of a term. */
public final class TermStyles {
    static final String SHEET = Controls.stylesheet(TermStyles.class, "term.css");

    private TermStyles() {}

    /** For a few lines. Anything longer needs a {@link TermView}. */
    public static TextFlow flow(Text text) {
        TextFlow flow = new TextFlow();
        flow.getStylesheets().add(SHEET);
        flow.getStyleClass().add("term-flow");
        flow.setAccessibleText(text.string());
        for (Span span : text.spans()) {
            var piece = new javafx.scene.text.Text(text.string().substring(span.start(), span.end()));
            piece.getStyleClass().add(styleClass(span.kind()));
            flow.getChildren().add(piece);
        }
        return flow;
    }

    static String styleClass(Span.Kind kind) {
        return "term-" + Keywords.of(kind);
    }
}
