package org.mimcanvas.app.window;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.panels.inspector.Inspector;
import org.mimcanvas.app.panels.problems.ProblemsPanel;
import org.mimcanvas.app.panels.values.ValuesPanel;
import org.mimcanvas.app.ui.Controls;

/** The column beside the canvas, about the map itself: the inspector, the values and the problems. */
final class SideBar {
    private static final double WIDTH = 272;
    private static final double VALUES_WIDTH = 480;

    private final PanelTabs tabs = new PanelTabs();
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private boolean active;

    SideBar(DiagramDocument document, Consumer<Example> opener) {
        tabs.add("Inspector", () -> inspector(document, opener));
        Tab values = tabs.add("Values", new ValuesPanel(document));
        ProblemsPanel problems = new ProblemsPanel(document);
        tabs.add("Problems", problems).graphicProperty().bind(problems.badge());
        TabPane view = tabs.view();
        view.getStyleClass().add("side-bar");
        view.setMinWidth(WIDTH);
        view.prefWidthProperty()
                .bind(Bindings.when(values.selectedProperty())
                        .then(VALUES_WIDTH)
                        .otherwise(WIDTH));
        Controls.showWhen(view, shown);
        shown.subscribe(() -> setActive(active));
    }

    PanelTabs tabs() {
        return tabs;
    }

    BooleanProperty shownProperty() {
        return shown;
    }

    /** Whether the document is the one in view. */
    void setActive(boolean now) {
        active = now;
        tabs.setActive(now && shown.get());
    }

    /** While nothing is drawn, the examples stand in its place. */
    private static Node inspector(DiagramDocument document, Consumer<Example> opener) {
        ScrollPane scroll = new ScrollPane();
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Inspector inspector = new Inspector(document);
        document.valueProperty()
                .map(diagram -> diagram.elements().isEmpty())
                .subscribe(empty -> scroll.setContent(empty ? examples(opener) : inspector));
        return scroll;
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
