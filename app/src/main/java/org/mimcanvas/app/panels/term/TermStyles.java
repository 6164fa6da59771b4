package org.mimcanvas.app.panels.term;

import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.diagram.Keywords;

/** The colours of a term. */
final class TermStyles {
    static final String SHEET = Controls.stylesheet(TermStyles.class, "term.css");

    private TermStyles() {}

    static String styleClass(Span.Kind kind) {
        return "term-" + Keywords.of(kind);
    }
}
