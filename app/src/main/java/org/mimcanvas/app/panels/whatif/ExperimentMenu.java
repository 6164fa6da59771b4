package org.mimcanvas.app.panels.whatif;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.Experiments;

/** The saved experiments: choosing one puts its changes in force. */
final class ExperimentMenu extends MenuButton {
    private final WhatIfSession session;
    private final DiagramDocument document;

    ExperimentMenu(WhatIfSession session) {
        super("Experiments");
        this.session = session;
        document = session.document();
        setId("what-if-experiments");
        setMinWidth(USE_PREF_SIZE);
        Controls.describe(this, "Put the changes of a saved experiment in force");
        Controls.showWhen(
                this,
                document.valueProperty()
                        .map(map -> !map.settings().experiments().isEmpty()));
        document.valueProperty().map(map -> map.settings().experiments()).subscribe(this::fill);
    }

    private void fill(List<SavedExperiment> experiments) {
        Menu delete = new Menu("Delete");
        getItems().clear();
        for (SavedExperiment experiment : experiments) {
            String name = experiment.name();
            getItems().add(item(name, () -> use(name)));
            delete.getItems()
                    .add(item(name, () -> document.edit("Delete experiment", map -> Experiments.remove(map, name))));
        }
        getItems().addAll(new SeparatorMenuItem(), delete);
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private void use(String name) {
        try {
            SavedExperiment experiment = Experiments.named(document.value(), name);
            if (experiment.after() != null) {
                throw new InputException("It starts where \"" + experiment.after() + "\" ends. Choose it in Simulate.");
            }
            session.tryOnly(experiment.changes());
        } catch (InputException e) {
            session.workbench().showError("The experiment cannot be used here", Failures.message(e));
        }
    }
}
