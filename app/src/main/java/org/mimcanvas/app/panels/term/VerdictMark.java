package org.mimcanvas.app.panels.term;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.model.calculus.consistency.Verdict;

/** A verdict in words. One that holds gets no green tick, which would read as "this model is validated". */
final class VerdictMark extends Label {
    VerdictMark() {
        getStyleClass().add("verdict");
        setMinWidth(USE_PREF_SIZE);
    }

    void show(Verdict verdict, String words) {
        setText(words);
        setAccessibleText(words);
        setGraphic(new FontIcon(
                verdict.holds() ? Feather.INFO : verdict.fails() ? Feather.X_CIRCLE : Feather.HELP_CIRCLE));

        pseudoClassStateChanged(PseudoClass.getPseudoClass("fails"), verdict.fails());
    }

    void clear() {
        setText("");
        setGraphic(null);
    }
}
