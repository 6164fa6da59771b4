package org.mimcanvas.app.panels.timecourse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.translator.analysis.experiment.RunRequest;

/** Ticks the saved experiments that are run and compared. It shows only if the map has any. */
final class ExperimentChooser extends MenuButton {

    private final Document<?> document;
    private final Consumer<List<SavedExperiment>> onChoice;
    private final CheckMenuItem panels = new CheckMenuItem("Compare in small panels");

    /** Names; the empty one is the map as it is. */
    private final Set<String> ticked = new HashSet<>(Set.of(""));

    ExperimentChooser(Document<?> document, BooleanProperty inPanels, Consumer<List<SavedExperiment>> onChoice) {
        this.document = document;
        this.onChoice = onChoice;
        setId("course-experiments");
        setMnemonicParsing(false);
        setMaxWidth(170);
        panels.selectedProperty().bindBidirectional(inPanels);
        managedProperty().bind(visibleProperty());
        Controls.describe(this, "The experiments to run. Tick several to compare them.");
        document.valueProperty().subscribe(value -> fill());
    }

    private List<SavedExperiment> all() {
        List<SavedExperiment> all = new ArrayList<>(List.of(RunRequest.NO_EXPERIMENT));
        if (document instanceof DiagramDocument map) {
            all.addAll(map.value().settings().experiments());
        }
        return all;
    }

    /** Never none. */
    List<SavedExperiment> chosen() {
        List<SavedExperiment> chosen =
                all().stream().filter(each -> ticked.contains(each.name())).toList();
        return chosen.isEmpty() ? List.of(RunRequest.NO_EXPERIMENT) : chosen;
    }

    /** Ticks just these, without running. */
    void choose(Collection<String> names) {
        ticked.clear();
        ticked.addAll(names);
        fill();
    }

    private void fill() {
        List<SavedExperiment> all = all();
        setVisible(all.size() > 1);
        getItems().setAll(all.stream().map(this::item).toList());
        MenuItem every = new MenuItem("Compare all");
        every.setOnAction(event -> {
            choose(all.stream().map(SavedExperiment::name).toList());
            onChoice.accept(chosen());
        });
        getItems().addAll(new SeparatorMenuItem(), every, panels);
        retitle();
    }

    private void retitle() {
        List<SavedExperiment> chosen = chosen();
        String only = chosen.get(0).name();
        setText(chosen.size() > 1 ? chosen.size() + " experiments" : only.isEmpty() ? "Experiments" : only);
    }

    private MenuItem item(SavedExperiment experiment) {
        CheckMenuItem item = new CheckMenuItem(Plot.title(experiment.name()));
        item.setMnemonicParsing(false);
        item.setSelected(ticked.contains(experiment.name()));
        item.setOnAction(event -> {
            if (item.isSelected()) {
                ticked.add(experiment.name());
            } else {
                ticked.remove(experiment.name());
            }
            retitle();
            onChoice.accept(chosen());
        });
        return item;
    }
}
