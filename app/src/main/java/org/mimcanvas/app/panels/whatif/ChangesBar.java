package org.mimcanvas.app.panels.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;

/** Stands over the tab for as long as any change is in force, so that none is forgotten. One click takes one back. */
public final class ChangesBar extends FlowPane {
    private final DiagramDocument document;
    private final Workbench workbench;

    public ChangesBar(DiagramDocument document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        setId("changes");
        getStyleClass().addAll("panel-bar", "changes-bar");
        getStylesheets().add(Controls.stylesheet(ChangesBar.class, "what-if.css"));
        Controls.showWhen(
                this,
                document.valueProperty().map(map -> !map.settings().changes().isEmpty()));
        document.valueProperty()
                .map(map -> map.settings().changes().stream()
                        .map(change -> ChangeTargets.describe(map, change))
                        .toList())
                .subscribe(this::show);
    }

    private void show(List<String> words) {
        getChildren().setAll(new Label("In force:"));
        for (int i = 0; i < words.size(); i++) {
            int index = i;
            Button chip = Controls.button(words.get(i), "Take this change back", () -> {
                Change change = document.value().settings().changes().get(index);
                document.edit("Restore", map -> Experiments.takeBack(map, change::equals));
            });
            chip.setGraphic(new FontIcon(Feather.X));
            chip.setContentDisplay(ContentDisplay.RIGHT);
            chip.setMinWidth(0);
            chip.setMaxWidth(420);
            chip.getStyleClass().add("change");
            getChildren().add(chip);
        }
        if (words.size() > 1) {
            addLink(
                    "Restore all",
                    "Take every change back",
                    () -> document.edit("Restore all", map -> map.withChanges(List.of())));
        }
        addLink(
                "Save as an experiment…",
                "Name these changes, to use or compare them later",
                () -> new ExperimentDialog(document, workbench).show());
    }

    private void addLink(String text, String description, Runnable action) {
        Button link = Controls.button(text, description, action);
        link.getStyleClass().addAll(Styles.FLAT, Styles.ACCENT);
        getChildren().add(link);
    }
}
