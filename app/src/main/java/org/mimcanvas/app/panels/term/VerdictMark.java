package org.mimcanvas.app.panels.term;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.model.calculus.consistency.Verdict;

/** A tick, a cross or a question mark, with words. */
final class VerdictMark extends Label {
    VerdictMark() {
        getStyleClass().add("verdict");
        setMinWidth(USE_PREF_SIZE);
    }

    void show(Verdict verdict, String words) {
        setText(words);
        setAccessibleText(words);
        setGraphic(new FontIcon(
                verdict.holds() ? Feather.CHECK_CIRCLE : verdict.fails() ? Feather.X_CIRCLE : Feather.HELP_CIRCLE));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("holds"), verdict.holds());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("fails"), verdict.fails());
    }

    void clear() {
        setText("");
        setGraphic(null);
    }
}
