package org.mimcanvas.app.panels.network;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Names;

/** The Network panel's filters, its figures and its progress. */
final class NetworkBar {
    private NetworkBar() {}

    static HBox of(NetworkModel model, Document<?> document) {
        TextField text =
                Controls.describe(new TextField(), "Show only the species and reactions that have all of these words");
        text.setId("network-filter");
        text.setPromptText("Filter");
        text.setMinWidth(110);
        text.textProperty().bindBidirectional(model.textProperty());
        ObservableValue<@Nullable Inventory> inventory = model.listing().resultProperty();
        Label summary = new Label();
        summary.setId("network-summary");
        summary.getStyleClass().add(Styles.TEXT_MUTED);
        summary.textProperty().bind(inventory.map(Inventory::summary).orElse(""));
        HBox bar = Controls.bar(text, Controls.spacer(), summary, new JobBar(model.listing()));
        if (document instanceof DiagramDocument drawn) {
            CheckBox compare = box(
                    "Compare", "Show what the combinatorial reading adds to the explicit one", model.compareProperty());
            CheckBox added =
                    box("Only what is added", "Hide what the explicit network has too", model.onlyAddedProperty());
            Controls.showWhen(
                    compare,
                    drawn.valueProperty()
                            .map(diagram -> diagram.settings().interpretation() != Interpretation.HEURISTIC));
            Controls.showWhen(added, inventory.map(Inventory::compared).orElse(false));
            bar.getChildren().addAll(1, List.of(compare, added, selection(drawn)));
        }
        return bar;
    }

    private static CheckBox box(String text, String description, BooleanProperty checked) {
        CheckBox box = Controls.describe(new CheckBox(text), description);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(checked);
        return box;
    }

    /** Says that the lists follow the map's selection, and ends that. */
    private static Button selection(DiagramDocument drawn) {
        Button button = Controls.button(
                "",
                "Only what is selected on the map is listed. Click to list everything.",
                () -> drawn.select(Set.of()));
        button.setId("network-selection");
        button.setGraphic(new FontIcon(Feather.X));
        button.setContentDisplay(ContentDisplay.RIGHT);
        button.setMinWidth(60);
        button.setMaxWidth(300);
        button.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_OUTLINED, Styles.ROUNDED);
        button.textProperty()
                .bind(drawn.selectionProperty()
                        .map(ids -> ids.size() == 1
                                ? Names.of(drawn.value(), ids.iterator().next())
                                : ids.size() + " selected"));
        return Controls.showWhen(button, drawn.selectionProperty().map(ids -> !ids.isEmpty()));
    }
}
