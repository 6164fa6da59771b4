package org.mimcanvas.app.panels.whatif;

import java.util.List;
import java.util.Objects;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;

/**
 * Names the changes that are in force. They then leave the map, since an experiment is run on top of whatever is in
 * force.
 */
final class ExperimentDialog extends Dialog<ButtonType> {
    private final DiagramDocument document;
    private final Workbench workbench;
    private final TextField name = new TextField();
    private final TextField until = new TextField();
    private final CheckBox settle = new CheckBox("First let the map settle, without the timed changes");
    private final Label remark = Controls.note("");

    ExperimentDialog(DiagramDocument document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        Diagram map = document.value();
        initOwner(workbench.window());
        setTitle("Save as an experiment");
        setHeaderText("Name the changes that are in force");
        Double end = pastChanges(document.runSettings().until(), map.settings().changes());
        until.setText(end == null ? "" : TypedNumbers.print(end));
        until.setPromptText("as the Simulate panel says");
        name.setPrefColumnCount(24);
        name.textProperty()
                .subscribe(text -> remark.setText(
                        map.settings().experiments().stream()
                                        .anyMatch(each -> each.name().equals(text.strip()))
                                ? "This replaces the experiment of that name."
                                : ""));
        name.setText(ChangeTargets.describe(map, map.settings().changes()));
        remark.setMinHeight(36);
        GridPane grid = new GridPane(10, 10);
        grid.addRow(0, new Label("Name"), Controls.describe(name, "The experiment's name"));
        grid.addRow(1, new Label("Run until"), Controls.describe(until, "The time at which its time course ends"));
        grid.add(settle, 0, 2, 2, 1);
        grid.add(remark, 0, 3, 2, 1);
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().setContent(grid);
        getDialogPane().getButtonTypes().addAll(save, ButtonType.CANCEL);
        getDialogPane().lookupButton(save).addEventFilter(ActionEvent.ACTION, this::save);
        Controls.focusWhenShown(name);
    }

    /** A run that ended before the last change would show nothing of it, so it lasts twice that long instead. */
    static @Nullable Double pastChanges(@Nullable Double end, List<Change> changes) {
        double last = changes.stream()
                .mapToDouble(change -> Objects.requireNonNullElse(change.at(), 0.0))
                .max()
                .orElse(0);
        return last > 0 && (end == null || end <= last) ? Double.valueOf(2 * last) : end;
    }

    private void save(ActionEvent event) {
        try {
            String chosen = name.getText().strip();
            if (chosen.isEmpty()) {
                throw new InputException("Give it a name.");
            }
            RunSettings run = document.runSettings()
                    .withUntil(until.getText().isBlank() ? null : TypedNumbers.nonNegative(until.getText()));
            SavedExperiment experiment = SavedExperiment.of(
                            chosen, document.value().settings().changes())
                    .withRun(run)
                    .withSettle(settle.isSelected() ? SavedExperiment.UNTIL_STEADY : 0);
            document.edit(
                    "Save experiment", map -> Experiments.save(map, experiment).withChanges(List.of()));
            workbench.tell("Saved \"" + chosen
                    + "\" and restored the map. Choose it under Experiments, in What if or in Simulate.");
        } catch (InputException e) {
            remark.setText(e.getMessage());
            event.consume();
        }
    }
}
