package org.mimcanvas.app.panels.network;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Problem;

/** Says why a network is truncated or cannot be listed, points at the lines to blame, and offers the cure. */
final class BlowUpBanner extends HBox {
    private final Document<?> document;

    BlowUpBanner(Document<?> document) {
        this.document = document;
        getStyleClass().add("blow-up");
        setId("network-blow-up");
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void show(@Nullable Problem cause) {
        setVisible(cause != null);
        getChildren().clear();
        if (cause == null) {
            return;
        }
        Label message = Controls.describe(new Label(cause.message()), cause.message());
        message.setWrapText(true);
        message.setMaxWidth(Double.MAX_VALUE);
        message.setMinHeight(Region.USE_PREF_SIZE);
        HBox.setHgrow(message, Priority.ALWAYS);
        getChildren().addAll(new FontIcon(Feather.ALERT_TRIANGLE), message);
        if (document instanceof DiagramDocument drawn && !cause.ids().isEmpty()) {
            getChildren()
                    .add(Controls.button(
                            "Show lines", "Select these lines on the map", () -> drawn.reveal(cause.ids())));
            Problem.Fix fix = cause.fix();
            if (fix != null) {
                Button mend = Controls.button(
                        fix.label(),
                        "This changes the map, and can be undone.",
                        () -> drawn.edit(fix.label(), fix.edit()));
                mend.getStyleClass().add(Styles.ACCENT);
                getChildren().add(mend);
            }
        }
    }
}
