package org.mimcanvas.app.window;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.panels.inspector.Inspector;
import org.mimcanvas.app.ui.Controls;

/** The column beside the canvas: the inspector, or the examples while nothing is drawn yet. */
final class SideBar extends ScrollPane {
    SideBar(DiagramDocument document, Consumer<Example> opener) {
        getStyleClass().add("side-bar");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        Inspector inspector = new Inspector(document);
        document.valueProperty()
                .map(diagram -> diagram.elements().isEmpty())
                .subscribe(empty -> setContent(empty ? examples(opener) : inspector));
    }

    private static Node examples(Consumer<Example> opener) {
        VBox list = new VBox();
        list.getStyleClass().add("welcome");
        Label title = new Label("Start with an example");
        title.getStyleClass().add("side-title");
        list.getChildren().add(title);
        String group = "";
        for (Example example : Example.all()) {
            if (!example.group().equals(group)) {
                group = example.group();
                list.getChildren().add(Controls.heading(group));
            }
            Hyperlink link = new Hyperlink(example.title());
            link.setWrapText(true);
            link.setOnAction(event -> opener.accept(example));
            list.getChildren().add(link);
        }
        return list;
    }
}
