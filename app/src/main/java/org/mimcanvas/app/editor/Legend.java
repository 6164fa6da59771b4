package org.mimcanvas.app.editor;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.drawing.Icon;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.editor.canvas.SymbolView;
import org.mimcanvas.app.ui.Controls;

/** What each symbol means. */
final class Legend extends VBox {
    Legend(ObservableValue<Inks> inks, Runnable close) {
        VBox rows = new VBox();
        rows.getStyleClass().add("legend-rows");
        for (ToolKind kind : ToolKind.values()) {
            if (kind.icon != null && kind != ToolKind.LABEL) {
                rows.getChildren().add(row(new SymbolView(kind.icon, inks), kind.title, kind.description));
            }
        }
        rows.getChildren()
                .addAll(
                        row(
                                new SymbolView(Icon.COPY, inks),
                                "Drawn twice",
                                "The same species has another box elsewhere."),
                        row(
                                new SymbolView(Icon.SITE, inks),
                                "Site",
                                "It holds one bond and one state at a time. ×2 means two like sites."),
                        row(
                                new SymbolView(Icon.CASES, inks),
                                "Cases",
                                "The line has so many contexts, each with its own rates."),
                        row(
                                new SymbolView(Icon.INERT, inks),
                                "No effect",
                                "A line that never fires, or that could not be given a meaning."));
        ScrollPane scroller = new ScrollPane(rows);
        scroller.setFitToWidth(true);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.heading("Legend"),
                                Controls.spacer(),
                                Controls.iconButton(Feather.X, "Close the legend", close)),
                        scroller);
        getStyleClass().addAll("floating", "legend");
    }

    private static Node row(Node glyph, String title, String description) {
        return new HBox(10, glyph, new VBox(new Label(title), Controls.note(description)));
    }
}
