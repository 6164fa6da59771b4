package org.mimcanvas.app.panels.whatif;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay.Forecast;
import org.mimcanvas.app.effects.EffectFigures;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;
import org.mimcanvas.translator.analysis.prediction.Prediction;
import org.mimcanvas.translator.analysis.prediction.Predictor;

/** What the changes in force are predicted to do; or, while there are none, the offer to make one. */
public final class EffectsPanel implements Panel {
    private static final int MANY_SPECIES = 10;

    private final WhatIfSession session;
    private final DiagramDocument document;
    private final BooleanProperty answered = new SimpleBooleanProperty();

    public EffectsPanel(WhatIfSession session) {
        this.session = session;
        document = session.document();
    }

    /** Whether a map has no rates, so that a time course would tell nothing, and is too large to be a first sketch. */
    public static boolean opensOn(Diagram map) {
        return map.species().size() >= MANY_SPECIES && Predictor.hasNoRates(map);
    }

    @Override
    public Node createView() {
        Label summary = new Label();
        summary.setId("effects-summary");
        ListView<NodeEffect> list = list();
        Label fault = Controls.note("");
        VBox answer = new VBox(list, selectionBar(), new LegendView(session.inks()));
        VBox.setVgrow(list, Priority.ALWAYS);
        StackPane middle =
                new StackPane(Controls.showWhen(answer, answered), Controls.showWhen(offer(fault), answered.not()));
        middle.setMinHeight(0);
        VBox.setVgrow(middle, Priority.ALWAYS);
        Button export = Controls.button("Export…", "Save the coloured map as a figure", this::export);
        export.disableProperty().bind(answered.not());
        HBox bar = Controls.bar(
                summary, Controls.spacer(), new JobBar(session.prediction()), new ExperimentMenu(session), export);
        VBox view = new VBox(bar, comparison(), middle, new AssumptionsNote(session));
        view.getStylesheets().add(Controls.stylesheet(EffectsPanel.class, "what-if.css"));
        session.prediction().whenEnded(() -> show(summary, list, fault));
        return view;
    }

    private Node offer(Label fault) {
        Label title = new Label("Click a protein or a site to knock it out");
        title.getStyleClass().add("side-title");
        fault.getStyleClass().setAll("label", "fault");
        VBox offer = new VBox(
                title,
                Controls.note("The map then shows what rises and what falls. It needs no rates. Right-click anything on"
                        + " it for other changes, such as a phosphomimetic."),
                Controls.button(
                        "Try every knock-out",
                        "Knock out each species and site in turn",
                        () -> session.workbench().show(ScreenPanel.class)),
                fault);
        offer.setId("what-if-offer");
        offer.getStyleClass().add("offer");
        return offer;
    }

    private ListView<NodeEffect> list() {
        ListView<NodeEffect> list = new ListView<>();
        list.setId("effects");
        list.setAccessibleText("What rises and what falls");
        list.getStyleClass().addAll("effects", Tweaks.EDGE_TO_EDGE);
        list.getProperties().put("selectFirstRowByDefault", false);
        list.setMinHeight(26);
        list.setPlaceholder(Controls.note("Nothing else moves by more than 1 %."));
        list.setCellFactory(unused -> new EffectCell(session.inks()));
        session.inks().subscribe(list::refresh);
        list.getSelectionModel().selectedItemProperty().subscribe((before, node) -> {
            if (node != null && !session.selected().equals(Optional.of(node))) {
                document.reveal(List.of(node.id()));
            }
        });
        document.selectionProperty().subscribe(() -> follow(list));
        return list;
    }

    private void follow(ListView<NodeEffect> list) {
        int row = session.selected().map(list.getItems()::indexOf).orElse(-1);
        if (row < 0) {
            list.getSelectionModel().clearSelection();
        } else if (row != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().select(row);
            list.scrollTo(Math.max(0, row - 2));
        }
    }

    /** With several changes, the last can be judged against a map that has the others. */
    private Node comparison() {
        CheckBox last = new CheckBox("Show only what the last change adds to the others");
        Runnable choose = () -> session.givenCountProperty()
                .set(last.isSelected() ? Math.max(0, session.changes().size() - 1) : 0);
        last.selectedProperty().subscribe(choose);
        document.valueProperty().subscribe(choose);
        return Controls.showWhen(
                Controls.bar(last),
                document.valueProperty().map(map -> session.changes().size() > 1));
    }

    private Node selectionBar() {
        Label sentence = Controls.note("");
        sentence.setId("effect-selected");
        Button instead = Controls.button(
                "Knock out instead", "Restore the map, and knock this out", () -> session.tryOnly(knockOuts()));
        Button too = Controls.button(
                "Knock out too", "Add this knock-out to the others", () -> document.putInForce(knockOuts()));
        Runnable update = () -> {
            Optional<NodeEffect> node = session.selected().filter(each -> !session.isChanged(each.id()));
            sentence.setText(node.map(each -> each.sentence()
                            + (each.direction() == Trend.SAME ? "" : " The green lines carry the effect."))
                    .orElse("Select what moved, to see the lines that carry the effect."));
            for (Button button : List.of(instead, too)) {
                button.setVisible(node.isPresent());
                button.setManaged(node.isPresent());
            }
        };
        document.selectionProperty().subscribe(update);
        session.prediction().whenEnded(update);
        HBox buttons = new HBox(6, instead, too);
        BorderPane bar = new BorderPane(sentence);
        BorderPane.setAlignment(sentence, Pos.CENTER_LEFT);
        Controls.isNarrow(bar).subscribe(narrow -> {
            bar.getChildren().remove(buttons);
            (narrow ? bar.bottomProperty() : bar.rightProperty()).set(buttons);
        });
        bar.getStyleClass().addAll("panel-bar", "selection");
        return bar;
    }

    private List<Change> knockOuts() {
        return session.selected().stream()
                .map(node -> Change.knockOut(node.id()))
                .toList();
    }

    private void show(Label summary, ListView<NodeEffect> list, Label fault) {
        Prediction result = session.prediction().result();
        Throwable failure = session.prediction().failureProperty().get();
        fault.setText(failure == null ? "" : Failures.message(failure));
        answered.set(result != null && !result.changes().isEmpty());
        if (result == null || !answered.get()) {
            summary.setText("");
            return;
        }
        list.getItems()
                .setAll(Stream.of(Trend.UP, Trend.DOWN, Trend.UNSURE)
                        .flatMap(trend -> result.going(trend).stream())
                        .filter(node -> !result.isKnockedOut(node.id()))
                        .toList());
        long unsure = count(list, Trend.UNSURE);
        summary.setText(count(list, Trend.UP) + " up, " + count(list, Trend.DOWN) + " down"
                + (unsure == 0 ? "" : ", " + unsure + " unsure"));
        follow(list);
    }

    private static long count(ListView<NodeEffect> list, Trend trend) {
        return list.getItems().stream()
                .filter(node -> node.direction() == trend)
                .count();
    }

    private void export() {
        Diagram map = document.value();
        Forecast forecast = document.forecastProperty().get();
        Prediction result = session.prediction().result();
        if (result != null) {
            session.workbench()
                    .export(
                            "Export the prediction",
                            document.stem() + "-prediction",
                            ScreenPanel.FIGURES,
                            (out, extension, progress) -> out.write(Pictures.bytes(
                                    EffectFigures.map(map, forecast, result.predictor(), progress), extension)));
        }
    }

    @Override
    public void setShowing(boolean showing) {
        session.setShowing(showing);
    }
}
