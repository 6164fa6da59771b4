package org.mimcanvas.app.editor.tools;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.mimcanvas.model.diagram.Point;

/** A few words beside the pointer, where the user is looking. */
final class HintBubble extends Label {
    private static final PseudoClass REFUSAL = PseudoClass.getPseudoClass("refusal");
    private static final double WIDEST = 320;
    private static final double GAP = 18;

    HintBubble() {
        getStyleClass().add("bubble");
        setManaged(false);
        setMouseTransparent(true);
        setWrapText(true);
        setVisible(false);
    }

    /** Below the point, or above it where there is no room. */
    void show(String text, boolean refusal, Point near, Region within) {
        pseudoClassStateChanged(REFUSAL, refusal);
        setText(text);
        setVisible(true);
        applyCss();
        double width = Math.ceil(Math.min(WIDEST, prefWidth(-1)));
        double height = Math.ceil(prefHeight(width));
        double x = Math.max(0, Math.min(near.x() + GAP / 2, within.getWidth() - width));
        double y = near.y() + GAP + height > within.getHeight() ? near.y() - GAP - height : near.y() + GAP;
        resizeRelocate(snapPositionX(x), snapPositionY(Math.max(0, y)), width, height);
    }

    void hide() {
        setVisible(false);
    }
}
